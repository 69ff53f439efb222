import type { StackId } from '../../project/vocabulary.js';
import { dotnet } from './dotnet.js';
import { go } from './go.js';
import { node } from './node.js';
import { python } from './python.js';
import { rust } from './rust.js';
import type { QaStack } from './stack.js';

export const QA_STACKS: Partial<Record<StackId, QaStack>> = { node, python, go, rust, dotnet };

export function howToInstall(program: string): string {
  const hints = Object.values(QA_STACKS).flatMap(({ prerequisites }) => Object.entries(prerequisites));
  return hints.find(([name]) => name === program)?.[1] ?? 'Run `governance qa setup`.';
}
