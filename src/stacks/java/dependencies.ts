import { joinPresent } from '../../base/words.js';
import { blankComments } from '../../formats/code/spans.js';
import type { DataNode } from '../../formats/data-node.js';
import { type Declared, readMatches, tableOf, usualConstraintOf } from '../dependency.js';
import { type Ecosystem, fromData, fromText } from '../ecosystem.js';

function readPom(text: string): Declared[] {
  const xml = blankComments(text, 'pom.xml');
  const properties = new Map([...xml.matchAll(/<([\w.-]+)>([^<]*)<\//g)].map(([, name, value]) => [name, value]));
  const element = /<(?:dependency|plugin|parent)>(?:\s*<\w+>[^<]*<\/\w+>){1,8}/g;
  return readMatches(xml, element, ([body]) => {
    const fields = new Map([...body.matchAll(/<(\w+)>([^<]*)<\//g)].map(([, name, value]) => [name, value?.trim()]));
    const written = fields.get('version') ?? '';
    return {
      name: joinPresent(':', [fields.get('groupId'), fields.get('artifactId')]),
      version: properties.get(/^\$\{(.*)\}$/.exec(written)?.[1]) ?? written,
      group: body.startsWith('<dependency') && fields.get('scope') !== 'test' ? 'runtime' : 'dev',
    };
  });
}

const GRADLE_DEPENDENCY =
  /\b(\w{1,60})[ (]{1,3}(?:["']([\w.-]+:[\w.-]+)(?::([^"':@\n]{1,80}))?[^"'\n]{0,40}["']|group ?[:=] ?["']([\w.-]+)["'], ?name ?[:=] ?["']([\w.-]+)["'], ?version ?[:=] ?["']([^"'\n]{1,80})["'])/g;
/** React Native's build takes these from node_modules, so their `+` is the version that npm installed. */
const FROM_NODE_MODULES = /^(com\.facebook\.react:|org\.webkit:android-jsc)/;
const GRADLE_CONFIGURATION = /(implementation|api|compile|runtime|only|classpath|processor|kapt|ksp|platform)$/i;

const readGradle = (text: string, path: string): Declared[] =>
  readMatches(blankComments(text, path), GRADLE_DEPENDENCY, (match) => {
    const [, configuration = '', coordinates, version, owner = '', artifact = '', named] = match;
    if (!GRADLE_CONFIGURATION.test(configuration)) return undefined;
    const group = /test|classpath/i.test(configuration) ? 'dev' : 'runtime';
    const name = coordinates ?? `${owner}:${artifact}`;
    return { name, version: version ?? named ?? '', group, local: FROM_NODE_MODULES.test(name) };
  });

const readVersionCatalog = (root: DataNode): Declared[] => [
  ...tableOf(root.get('versions'), 'indirect'),
  ...(root.get('libraries')?.entries ?? []).map(({ name, key, value }): Declared => {
    const [owner, artifact, version] = (value.text ?? value.get('module')?.text ?? '').split(':');
    return {
      name: artifact ? `${owner ?? ''}:${artifact}` : name,
      version: version ?? value.get('version')?.text ?? '',
      group: 'runtime',
      at: key.at,
    };
  }),
];

export const maven: Ecosystem = {
  id: 'maven',
  manifests: [[/^pom\.xml$/, fromText(readPom)]],
  managers: { maven: [] },
  buildRoot: /^pom\.xml$/,
  locks: 'never',
  appVersions: 'locked',
  outputs: [['target/', "Maven's output", 'classes/a.properties']],
};

export const gradle: Ecosystem = {
  id: 'gradle',
  manifests: [
    [/^build\.gradle(\.kts)?$/, fromText(readGradle)],
    [/^libs\.versions\.toml$/, fromData(readVersionCatalog)],
  ],
  managers: { gradle: ['gradle.lockfile'] },
  buildRoot: /^(settings|build)\.gradle(\.kts)?$/,
  locks: 'never',
  constraintOf: (version) => (version.trim().endsWith('+') ? 'unbounded' : usualConstraintOf(version)),
  appVersions: 'locked',
  outputs: [['.gradle/', "Gradle's cache", 'a.lock']],
};
