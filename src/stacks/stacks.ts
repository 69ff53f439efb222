import { extensionOf } from '../base/paths.js';
import { dotnet } from './dotnet/index.js';
import { go } from './go/index.js';
import { node } from './node/index.js';
import { python } from './python/index.js';
import { rust } from './rust/index.js';
import type { Stack } from './stack.js';
import type { StackId } from './vocabulary.js';

// A BUILD file alone is no evidence: other tools use that name.
const bazel: Stack = {
  id: 'bazel',
  title: 'Bazel',
  extensions: ['.bzl'],
  manifests: [],
  markers: ['MODULE.bazel', 'WORKSPACE', 'WORKSPACE.bazel'],
};

export const STACKS: Record<StackId, Stack> = { node, python, go, rust, dotnet, bazel };

const BY_EXTENSION = new Map(
  Object.values(STACKS).flatMap((stack) => stack.extensions.map((extension) => [extension, stack.id])),
);

const OTHER_CODE =
  /^\.(sh|bash|zsh|ps1|psm1|c|cc|cpp|h|hpp|java|kt|scala|rb|php|swift|m|dart|exs?|erl|hs|lua|pl|r|jl|zig|clj|tf|sql)$/;

/** The stack whose language a file is written in. */
export const stackOfFile = (path: string): StackId | undefined => BY_EXTENSION.get(extensionOf(path));

/** In any programming language, with a stack or without. */
export function isCode(path: string): boolean {
  const extension = extensionOf(path);
  return BY_EXTENSION.has(extension) || OTHER_CODE.test(extension);
}
