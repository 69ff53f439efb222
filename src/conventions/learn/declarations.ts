import { groupBy } from '../../base/collections.js';
import { pathMatcher } from '../../base/glob.js';
import { joinPath } from '../../base/paths.js';
import type { Level } from '../../policy/levels.js';
import type { Declaration } from '../../policy/sections/custom.js';
import { asList } from '../custom/scope.js';
import type { Signal } from './signals.js';

const prefixOf = ({ language, detector }: Signal): string => `learned-${language.id}-${detector.id}`;

/**
 * One custom rule for each convention, over all the packages that follow it. A package that an earlier run's rule
 * covers gets no second one, whatever that rule now says: people may have edited it.
 */
export function declarationsFor(
  signals: readonly Signal[],
  existing: readonly Declaration[],
  level: Level,
): Declaration[] {
  const taken = new Set(existing.map(({ id }) => id));
  const fresh = signals.filter((signal) => !existing.some((declaration) => covers(declaration, signal)));
  return [...groupBy(fresh, ({ style }) => style)].map(([style, group]) => {
    const [first] = group;
    let id = prefixOf(first);
    for (let number = 2; taken.has(id); number++) id = `${prefixOf(first)}-${number}`;
    taken.add(id);
    const { exclude } = first.detector;
    const files = group.flatMap(globsOf);
    return { id, level, message: style.instruction, files, ...(exclude && { exclude: [...exclude] }), ...style.check };
  });
}

function covers({ id, files }: Declaration, signal: Signal): boolean {
  if (id.replace(/-\d+$/, '') !== prefixOf(signal)) return false;
  const matches = pathMatcher(asList(files));
  return signal.files.some(({ path }) => matches(path));
}

/** Signals are sorted by folder, so a nested package's globs come after the `!` of the one around it, and win. */
const globsOf = ({ folder, foreign, detector }: Signal): string[] => [
  ...detector.names.map((name) => joinPath(literal(folder), `**/${name}`)),
  ...foreign.map((other) => `!${literal(other)}`),
];

const literal = (folder: string): string => folder.replace(/[*?[\]{}]/g, '\\$&').replace(/^!/, './!');
