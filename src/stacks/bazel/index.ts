import type { Stack } from '../stack.js';

export const bazel: Stack = {
  id: 'bazel',
  title: 'Bazel',
  languages: ['starlark'],
  manifests: [],
  // A BUILD file alone is no evidence: other tools use that name.
  markers: ['MODULE.bazel', 'WORKSPACE', 'WORKSPACE.bazel'],
  naming: { files: ['snake_case'], folders: ['snake_case', 'kebab-case'] },
};
