import { baseName } from '../base/paths.js';
import { languageOfAnyFile } from '../formats/code/languages.js';
import { bazel } from './bazel/index.js';
import { docker } from './docker/index.js';
import { dotnet } from './dotnet/index.js';
import { go } from './go/index.js';
import { helm } from './helm/index.js';
import { java } from './java/index.js';
import { node } from './node/index.js';
import { php } from './php/index.js';
import { python } from './python/index.js';
import { ruby } from './ruby/index.js';
import { rust } from './rust/index.js';
import type { Stack } from './stack.js';
import { terraform } from './terraform/index.js';
import type { StackId } from './vocabulary.js';

export const STACKS: Record<StackId, Stack> = {
  node,
  python,
  go,
  rust,
  dotnet,
  java,
  ruby,
  php,
  terraform,
  docker,
  helm,
  bazel,
};

export const LOCKFILE_NAMES = new Set(
  Object.values(STACKS)
    .flatMap(({ ecosystems = [] }) => ecosystems)
    .flatMap(({ managers }) => Object.values(managers).flat().map(baseName)),
);

const BY_LANGUAGE = new Map<string, StackId>(
  Object.values(STACKS).flatMap(({ id, languages }) => languages.map((name) => [name, id] as const)),
);

/** The stack whose language a file is written in. */
export const stackOfFile = (path: string): StackId | undefined =>
  isCode(path) ? BY_LANGUAGE.get(languageOfAnyFile(path)?.name ?? '') : undefined;

/** In any programming language, with a stack or without. A build's settings are not code. */
export function isCode(path: string): boolean {
  const language = languageOfAnyFile(path);
  return language !== undefined && language.purpose !== 'data' && !language.isBuildScript;
}
