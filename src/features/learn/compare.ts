import { groupBy, unique } from '../../base/collections.js';
import { LANGUAGE_PROFILES } from '../../rules/brief/signals/languages/profiles.js';
import type { LearnedConventions } from './signals.js';

export interface NamedLearned extends LearnedConventions {
  name: string;
}

export interface Comparison {
  language: string;
  detector: string;
  /** Each repository with enough evidence has the same convention, in all its packages. */
  agree: boolean;
  /** The most widespread first. `mixed` stands for a package that has none. */
  values: { value: string; repositories: string[] }[];
}

/** One entry for each detector on which at least two repositories have enough evidence, and one a convention. */
export function compare(repositories: readonly NamedLearned[]): Comparison[] {
  const stands = repositories.flatMap(({ name, signals, mixed }) => [
    ...signals.map(({ detector, style }) => ({ name, detector, value: style.value })),
    ...mixed.map(({ detector }) => ({ name, detector, value: 'mixed' })),
  ]);
  const byDetector = groupBy(stands, ({ detector }) => detector);
  const namesIn = (some: typeof stands): string[] => unique(some.map(({ name }) => name));
  return LANGUAGE_PROFILES.flatMap((language) =>
    language.detectors.flatMap((detector) => {
      const taken = byDetector.get(detector) ?? [];
      if (namesIn(taken).length < 2 || taken.every(({ value }) => value === 'mixed')) return [];
      const values = [...groupBy(taken, ({ value }) => value)]
        .map(([value, alike]) => ({ value, repositories: namesIn(alike) }))
        .sort((a, b) => b.repositories.length - a.repositories.length);
      return { language: language.id, detector: detector.id, agree: values.length === 1, values };
    }),
  );
}
