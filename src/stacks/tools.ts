import { lazy } from '../base/collections.js';
import { STACKS } from './stacks.js';
import type { StackTools } from './tool-table.js';
import type { StackId } from './vocabulary.js';

/** The tools of every stack that has gates. */
export const allTools = lazy((): Promise<(StackTools & { stack: StackId })[]> =>
  Promise.all(
    Object.values(STACKS).flatMap(({ id, qa }) => qa?.tools().then(({ tools }) => ({ ...tools, stack: id })) ?? []),
  ),
);
