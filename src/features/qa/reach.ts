import { foldersUpFrom } from '../../base/paths.js';
import type { Effect } from '../../project/automation/purposes.js';
import { isWithin } from '../../project/units.js';
import type { StackId } from '../../stacks/vocabulary.js';

// Which projects a command works on, told from the tools that it leads to.

interface Located {
  stack: StackId | undefined;
  folder: string;
}

/** It may do anything: only a name tells of it, or a container hides it. */
const isOpaque = ({ isGuessed, purpose, stack }: Effect): boolean =>
  isGuessed === true || purpose === 'unknown' || (stack === 'docker' && purpose === 'tests');

/** The nearest of `all` of a stack at or above a folder. */
export function ownerOf<Each extends Located>(all: readonly Each[], { stack, folder }: Located): Each | undefined {
  const ofStack = all.filter((each) => each.stack === stack);
  return foldersUpFrom(folder).flatMap((above) => ofStack.filter((each) => each.folder === above))[0];
}

/** A tool works on the project that it starts in and on those that it names, or else on all below it. */
export function reaches(effect: Effect, target: Located, all: readonly Located[]): boolean {
  if (isOpaque(effect))
    return isWithin(target, effect.folder) || ownerOf(all, { ...effect, stack: target.stack }) === target;
  if (effect.stack !== target.stack) return false;
  const owner = ownerOf(all, { stack: effect.stack, folder: effect.folder });
  if (owner === target) return true;
  const words = effect.line.split(/[\s=]+/).map((word) => `${word.replace(/^\.\//, '')}/`);
  const isNamed = ({ folder }: Located): boolean =>
    folder !== effect.folder &&
    words.some((word) => word.startsWith(`${folder.slice(effect.folder ? effect.folder.length + 1 : 0)}/`));
  const below = all.filter((each) => each.stack === effect.stack && isWithin(each, effect.folder));
  return isWithin(target, effect.folder) && (isNamed(target) || (!owner && !below.some(isNamed)));
}
