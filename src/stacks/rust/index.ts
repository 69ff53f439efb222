import { joinPath } from '../../base/paths.js';
import type { Description } from '../package.js';
import type { Manifest, Stack } from '../stack.js';
import { cargo } from './dependencies.js';
import { runtime } from './runtime.js';

function describe({ data, has }: Manifest): Description {
  const crate = data?.get('package');
  const publish = crate?.get('publish');
  const isLibrary = crate !== undefined && !has('src/main.rs') && (has('src/lib.rs') || data?.get('lib') !== undefined);
  const isWithheld = publish?.scalar === false || (publish?.kind === 'list' && publish.items.length === 0);
  return {
    name: crate?.get('name')?.text,
    kind: isLibrary ? 'library' : 'app',
    // crates.io refuses a crate without a description.
    published: !isWithheld && crate?.get('description') !== undefined,
  };
}

const INSTALL_RUST = 'Install Rust: https://rustup.rs';

export const rust: Stack = {
  id: 'rust',
  title: 'Rust',
  languages: ['rust'],
  testFiles: /(^|\/)(tests\/.*|tests?)\.rs$/,
  manifests: [/^Cargo\.toml$/],
  describe,
  versionIn({ data, root }) {
    const own = data?.get('package', 'version');
    const isShared = !data?.get('package') || own?.get('workspace');
    return (isShared ? (root ?? data)?.get('workspace', 'package', 'version') : own)?.text;
  },
  async membersAt(project, folder) {
    const workspace = (await project.data(joinPath(folder, 'Cargo.toml')))?.get('workspace');
    // Cargo adds path dependencies by itself, and refuses a crate below that is neither a member nor excluded.
    const excluded = workspace?.get('exclude')?.texts.flatMap((path) => [`!${path}`, `!${path}/**`]) ?? [];
    return workspace && ['**', ...excluded, ...(workspace.get('members')?.texts ?? [])];
  },
  runtime,
  naming: {
    files: ['snake_case'],
    folders: ['snake_case', 'kebab-case'],
    // Each of these is a program, and is named like a command.
    exception: (path) =>
      /(^|\/)(bin\/[^/]+$|tests\/|benches\/)/.test(path) ? ['snake_case', 'kebab-case'] : undefined,
  },
  codeql: { language: 'rust' },
  ecosystems: [cargo],
  qa: {
    load: () => import('./gates.js'),
    tools: () => import('./tools.js'),
    prerequisites: { cargo: INSTALL_RUST, rustup: INSTALL_RUST },
    versionCommand: ['rustc', '--version'],
    versions: { usual: 'stable', prerelease: () => 'beta' },
  },
};
