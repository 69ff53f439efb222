import { dotnet } from './dotnet/gates.js';
import { go } from './go/gates.js';
import { node } from './node/gates.js';
import { python } from './python/gates.js';
import type { QaStack } from './recipe.js';
import { rust } from './rust/gates.js';
import type { StackId } from './vocabulary.js';

export const QA_STACKS: Partial<Record<StackId, QaStack>> = { node, python, go, rust, dotnet };

export function howToInstall(program: string): string {
  const hints = Object.values(QA_STACKS).flatMap(({ prerequisites }) => Object.entries(prerequisites));
  return hints.find(([name]) => name === program)?.[1] ?? 'Run `governance qa setup`.';
}
