import { join } from 'node:path';
import type { Env } from '../base/host.js';
import type { Machine, QaSupport, Recipe } from './recipe.js';
import { STACKS } from './stacks.js';
import type { Unit } from './unit.js';
import type { RuntimeId, StackId } from './vocabulary.js';

export interface QaStack extends Omit<QaSupport, 'load' | 'tools'> {
  runtime: RuntimeId;
}

/** The stacks whose gates need a runtime installed. Docker has gates and is not among them. */
export const QA_STACKS: Partial<Record<StackId, QaStack>> = Object.fromEntries(
  Object.values(STACKS).flatMap(({ id, qa, runtime }) => (qa && runtime ? [[id, { ...qa, runtime: id }]] : [])),
);

/** Undefined for a stack that has no gates. */
export const recipeOf = async (unit: Unit, machine: Machine): Promise<Recipe | undefined> =>
  (await STACKS[unit.stack].qa?.load())?.recipe(unit, machine);

/** Undefined unless it is a program that `qa setup` leaves to the user. */
export function howToInstall(program: string): string | undefined {
  const hints = Object.values(STACKS).flatMap(({ qa }) => Object.entries(qa?.prerequisites ?? {}));
  return hints.find(([name]) => name === program)?.[1];
}

/** The variables that point the package managers of some stacks below `folder`. */
export function cacheEnvironment(stacks: readonly StackId[], folder: string): Env {
  const options = stacks.flatMap((id) => {
    const { cacheVariables = [], cacheOptions = {} } = STACKS[id].qa ?? {};
    return [...cacheVariables.map((name) => [name, ''] as const), ...Object.entries(cacheOptions)];
  });
  return Object.fromEntries(options.map(([name, option]) => [name, option + join(folder, name)]));
}
