import type { ActionInputs, StackTools } from '../tool-table.js';

const cargo = (commands: string): RegExp => new RegExp(`^(cargo|cross)( \\+\\S+| --?\\S+)* (${commands})( |$)`);
const words = (list = ''): string =>
  list
    .split(/[\s,]+/)
    .filter(Boolean)
    .join(' ');

/** qa.yml installs rustfmt and clippy with every toolchain. */
function additions({ components, targets, target }: ActionInputs): string[] {
  const extra = words(components?.replace(/\b(rustfmt|clippy)\b/g, ''));
  const platforms = words(targets ?? target);
  return [
    ...(extra ? [`rustup component add ${extra}`] : []),
    ...(platforms ? [`rustup target add ${platforms}`] : []),
  ];
}

export const tools: StackTools = {
  purposes: {
    install: cargo('fetch'),
    tool: /^(rustup (component|target) |cargo (install|binstall) )/,
    runtime: /^rustup (update|install|toolchain|set|self)\b(?!.* (-c|--component)\b)/,
    version: /^rustup (default|override set) \S+$/,
    repin: cargo('update|generate-lockfile|minimal-versions'),
    lint: cargo('fmt|clippy|doc|machete|sort'),
    types: cargo('check|hack( \\S+)* check'),
    tests: cargo('test|nextest|llvm-cov|tarpaulin|hack( \\S+)* test'),
    security: cargo('audit|deny'),
    package: cargo('build|package'),
    deploy: /^cargo publish(?!.*--dry-run)/,
  },
  actions: {
    'dtolnay/rust-toolchain': additions,
    'actions-rs/toolchain': additions,
    'actions-rust-lang/setup-rust-toolchain': additions,
    'swatinem/rust-cache': () => [],
    'actions-rs/cargo': ({ command = '', args = '' }) => [`cargo ${command} ${args}`.trim()],
  },
};
