import { ignoreUnknown } from '../../base/fact.js';
import { joinPath } from '../../base/paths.js';
import type { Description } from '../package.js';
import type { Manifest, Stack } from '../stack.js';
import { gomod } from './dependencies.js';
import { runtime } from './runtime.js';

async function describe({ text, has, project: { snapshot }, folder }: Manifest): Promise<Description> {
  const name = /^module\s+"?([^\s"]+)/m.exec(text)?.[1];
  // The files of one folder share their package, but for generators that a build tag keeps apart.
  const code = snapshot.filesIn(folder).find(({ path }) => /(?<!_test|\btools|\bdoc)\.go$/.test(path));
  const source = (code && (await snapshot.text(code.path).catch(ignoreUnknown))) ?? '';
  const hasRootCode = code !== undefined && !/^\/\/go:build/m.test(source);
  const isApp = has('main.go') || (hasRootCode ? /^package main\b/m.test(source) : has('cmd'));
  // Only a module whose path starts with a host can be fetched.
  return { name, kind: isApp ? 'app' : 'library', published: !isApp && /^[^/]+\.[^/]+\//.test(name ?? '') };
}

const INSTALL_GO = 'Install Go: https://go.dev/doc/install';

export const go: Stack = {
  id: 'go',
  title: 'Go',
  aliases: ['golang'],
  languages: ['go'],
  testFiles: /_test\.go$/,
  manifests: [/^go\.mod$/],
  describe,
  async membersAt(project, folder) {
    const work = await project.snapshot.text(joinPath(folder, 'go.work'));
    if (work === undefined) return undefined;
    const uses = [...work.replace(/\/\/.*/g, '').matchAll(/^use\s*(?:\(([^)]*)\)|(\S+))/gm)];
    return uses.flatMap(([, block, single]) => (block ?? single ?? '').match(/[^\s"]+/g) ?? []);
  },
  publishing: {
    command: /\b(apidiff|gorelease)\b/,
    install: /(?:\bgo get |pkg\.go\.dev\/(?:badge\/)?|godoc\.org\/)(.{1,200})/g,
  },
  runtime,
  naming: { files: ['snake_case'], folders: ['kebab-case', 'snake_case'] },
  codeql: { language: 'go', built: ['go'] },
  ecosystems: [gomod],
  qa: {
    load: () => import('./gates.js'),
    tools: () => import('./tools.js'),
    prerequisites: { go: INSTALL_GO, gofmt: INSTALL_GO },
    versionCommand: ['go', 'version'],
    versions: { oldest: '1.17', usual: 'stable', installsMinimum: true },
  },
};
