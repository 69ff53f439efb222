import { groupBy } from '../../base/collections.js';
import { pathMatcher } from '../../base/glob.js';
import { joinPath } from '../../base/paths.js';
import type { Level } from '../../policy/levels.js';
import type { CustomRuleDeclaration } from '../../policy/sections/custom.js';
import { isAbout, prefixOf } from '../../rules/brief/signals/topics.js';
import { asList } from '../../rules/custom/scope.js';
import type { Signal } from './signals.js';

/**
 * One custom rule for each convention, over all the packages that follow it. A package that an earlier run's rule
 * covers gets no second one, whatever that rule now says: people may have edited it.
 */
export function declarationsFor(
  signals: readonly Signal[],
  existing: readonly CustomRuleDeclaration[],
  level: Level,
): CustomRuleDeclaration[] {
  const taken = new Set(existing.map(({ id }) => id));
  const fresh = signals.filter((signal) => !existing.some((declaration) => covers(declaration, signal)));
  return [...groupBy(fresh, ({ style }) => style)].map(([style, group]) => {
    const [first] = group;
    let id = prefixOf(first);
    for (let number = 2; taken.has(id); number++) id = `${prefixOf(first)}-${number}`;
    taken.add(id);
    const exclude = [...(first.detector.exclude ?? []), ...group.flatMap(({ exempt }) => exempt.map(literal))];
    const files = group.flatMap(globsOf);
    return { id, level, message: style.instruction, files, ...(exclude.length > 0 && { exclude }), ...style.check };
  });
}

function covers(declaration: CustomRuleDeclaration, signal: Signal): boolean {
  if (!isAbout(declaration, signal)) return false;
  const globs = asList(declaration.files);
  const matches = pathMatcher(globs);
  // Its tests may all lack the suffix that the rule goes by.
  return ownGlobsOf(signal).some((glob) => globs.includes(glob)) || signal.files.some(({ path }) => matches(path));
}

/** Signals are sorted by folder, so a nested package's globs come after the `!` of the one around it, and win. */
const globsOf = (signal: Signal): string[] => [
  ...ownGlobsOf(signal),
  ...signal.foreign.map((other) => `!${literal(other)}`),
];

const ownGlobsOf = ({ folder, detector: { names, judgesUnmarked, unmarked } }: Signal): string[] =>
  [...names, ...(judgesUnmarked && unmarked ? unmarked.names : [])].map((name) =>
    joinPath(literal(folder), `**/${name}`),
  );

const literal = (folder: string): string => folder.replace(/[*?[\]{}]/g, '\\$&').replace(/^!/, './!');
