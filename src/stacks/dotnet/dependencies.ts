import { blankComments } from '../../formats/code/spans.js';
import { type Declared, readMatches } from '../dependency.js';
import { type Ecosystem, fromText } from '../ecosystem.js';

/** A project file, or the Directory.Packages.props that holds the versions for all of them. */
function readMsbuild(text: string): Declared[] {
  const element = /<Package(?:Reference|Version)\s([^<>]*)>(?:\s*<Version>([^<]*))?/g;
  return readMatches(blankComments(text, 'project.xml'), element, ([, attributes = '', nested]) => {
    const name = /\b(?:Include|Update)="([^"]*)"/.exec(attributes)?.[1];
    const version = /\bVersion(?:Override)?="([^"]*)"/.exec(attributes)?.[1] ?? nested ?? '';
    return name ? { name, version, group: /PrivateAssets="all"/i.test(attributes) ? 'dev' : 'runtime' } : undefined;
  });
}

export const nuget: Ecosystem = {
  id: 'nuget',
  manifests: [[/\.(cs|fs|vb)proj$|^Directory\.(Packages|Build)\.props$/, fromText(readMsbuild)]],
  managers: { dotnet: ['packages.lock.json'] },
  buildRoot: /\.slnx?$|^Directory\.Packages\.props$/,
  locks: 'never',
  appVersions: 'locked',
  outputs: [
    ['bin/', "the compiler's output", 'Debug/a.dll'],
    ['obj/', "the compiler's output", 'project.assets.json'],
  ],
};
