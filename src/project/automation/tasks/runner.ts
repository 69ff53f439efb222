import { resolveInside } from '../../../base/paths.js';
import type { Sources } from '../../../stacks/sources.js';

/** What a call of a task runner leads to. */
export interface Expansion {
  /** The tasks that were asked for. Their names are a hint where their commands tell nothing. */
  names: string[];
  scripts: { text: string; folder: string; args?: string[] }[];
}

/** Undefined for a command of another program. `words` start with the program's bare name. */
export type TaskRunner = (words: string[], folder: string, sources: Sources) => Promise<Expansion | undefined>;

/** The values of those flags, as `-e a`, `-e=a` or `--env a`, and the arguments that are not flags. */
export function readFlags(args: readonly string[], flags: RegExp): { values: Map<string, string[]>; rest: string[] } {
  const values = new Map<string, string[]>();
  const rest: string[] = [];
  for (let index = 0; index < args.length && args[index] !== '--'; index++) {
    const word = args[index] ?? '';
    const [flag = '', attached] = word.split(/=(.*)/s);
    if (flags.test(flag)) values.set(flag, [...(values.get(flag) ?? []), attached ?? args[++index] ?? '']);
    else if (!word.startsWith('-')) rest.push(word);
  }
  return { values, rest };
}

export const valuesOf = (values: Map<string, string[]>, ...flags: string[]): string[] =>
  flags.flatMap((flag) => values.get(flag) ?? []);

export const moveTo = (folder: string, target = '.'): string => resolveInside(folder, target) ?? folder;

/** `names` and all that they depend on, dependencies first. */
export function withDependencies(names: readonly string[], dependenciesOf: (name: string) => string[]): string[] {
  const seen = new Set<string>();
  const visit = (name: string): string[] =>
    seen.has(name) || seen.size > 500 ? [] : (seen.add(name), [...dependenciesOf(name).flatMap(visit), name]);
  return names.flatMap(visit);
}
