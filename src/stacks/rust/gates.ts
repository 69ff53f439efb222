import { join } from 'node:path';
import type { Machine, QaStack, Recipe } from '../recipe.js';
import type { Install } from '../task.js';
import type { Unit } from '../unit.js';

const component = (name: string, program: string): Install[] => [
  { run: ['rustup', 'component', 'add', name], unlessFound: program },
];

async function recipe(unit: Unit, { tools }: Machine): Promise<Recipe> {
  const locked = unit.has('Cargo.lock') ? ['--locked'] : [];
  const cargo = (name: string, ...rest: string[]): string[] => ['cargo', name, '--workspace', ...locked, ...rest];
  const home = join(tools, 'cargo');
  const manifest = await unit.data('Cargo.toml');
  const clippyLevels = manifest?.get('lints', 'clippy') ?? manifest?.get('workspace', 'lints', 'clippy');
  // A repository that sets each lint's level has said which ones fail.
  const denial = clippyLevels ? [] : ['--', '-D', 'warnings'];
  const cargoAudit = {
    run: ['cargo', 'install', '--locked', '--root', home, 'cargo-audit'],
    unlessFound: 'cargo-audit',
  };
  return {
    setup: [{ run: ['cargo', 'fetch', ...locked] }],
    path: [join(home, 'bin')],
    gates: {
      lint: [
        {
          run: ['cargo', 'fmt', '--all', '--check'],
          fix: ['cargo', 'fmt', '--all'],
          tool: 'rustfmt',
          installs: component('rustfmt', 'rustfmt'),
          configured: unit.has('rustfmt.toml', '.rustfmt.toml') || (await unit.automates(/\bcargo (\+\S+ )?fmt\b/)),
        },
        {
          run: cargo('clippy', '--all-targets', ...denial),
          fix: cargo('clippy', '--all-targets', '--fix', '--allow-dirty', '--allow-staged', '--allow-no-vcs'),
          tool: 'cargo-clippy',
          installs: component('clippy', 'cargo-clippy'),
          configured:
            clippyLevels !== undefined ||
            unit.has('clippy.toml', '.clippy.toml') ||
            (await unit.automates(/\bclippy\b.*(-D ?|--deny[ =])warnings/)),
        },
      ],
      types: [{ run: cargo('check'), configured: true }],
      tests: [{ run: cargo('test'), configured: true }],
      security: [{ run: ['cargo', 'audit'], tool: 'cargo-audit', configured: false, installs: [cargoAudit] }],
      package: [{ run: cargo('build', '--release'), configured: true }],
    },
  };
}

const INSTALL_RUST = 'Install Rust: https://rustup.rs';

export const rust: QaStack = {
  runtime: 'rust',
  recipe,
  prerequisites: { cargo: INSTALL_RUST, rustup: INSTALL_RUST },
  versions: { newest: 'stable', prerelease: () => 'beta' },
};
