export const STACK_IDS = [
  'node',
  'python',
  'go',
  'rust',
  'dotnet',
  'java',
  'ruby',
  'php',
  'terraform',
  'docker',
  'helm',
  'bazel',
] as const;
export type StackId = (typeof STACK_IDS)[number];

/** A runtime goes by the id of its stack. */
export type RuntimeId = Exclude<StackId, 'docker' | 'helm' | 'bazel'>;

export const PACKAGE_KINDS = ['app', 'library', 'template', 'docs-only'] as const;
export type PackageKind = (typeof PACKAGE_KINDS)[number];

export const KINDS = [...PACKAGE_KINDS, 'monorepo'] as const;
export type Kind = (typeof KINDS)[number];

export const LAYOUT_IDS = [
  'vscode-extension',
  'node-package',
  'shell-tool',
  'static-site',
  'web-app',
  'python-project',
  'monorepo',
  'github-action',
] as const;
export type LayoutId = (typeof LAYOUT_IDS)[number];

export const NAME_CASES = ['kebab-case', 'snake_case', 'camelCase', 'PascalCase', 'UPPER_CASE'] as const;
export type NameCase = (typeof NAME_CASES)[number];

export const IMPORT_STYLES = [
  'relative',
  'alias',
  'absolute',
  'barrel',
  'direct',
  'with-extension',
  'without-extension',
  'grouped',
] as const;
export type ImportStyle = (typeof IMPORT_STYLES)[number];

export const GATES = ['lint', 'types', 'tests', 'security', 'spelling', 'package'] as const;
export type Gate = (typeof GATES)[number];

/** Those that publish.yml publishes to. */
export const REGISTRIES = ['npm', 'pypi'] as const;
export type Registry = (typeof REGISTRIES)[number];
