import { groupBy, unique } from '../../base/collections.js';
import { count, listOf } from '../../base/words.js';
import { previewChanges } from '../../changes/preview.js';
import * as md from '../../report/markdown.js';
import { LANGUAGE_PROFILES } from '../../rules/brief/signals/languages/profiles.js';
import { describeSignal, type LearnedConventions, type MixedStyles, type Signal, type Thresholds } from './signals.js';
import type { DetectorEvidence, ObservedFile } from './survey.js';
import type { Tightening } from './tighten.js';

const MOST_OUTLIERS_SHOWN = 10;

export function learnedJson(repositories: readonly NamedLearned[]): object {
  const whereOf = (repository: string, { detector, language, folder }: DetectorEvidence): object => ({
    detector: detector.id,
    repository,
    package: folder || '.',
    language: language.id,
  });
  return {
    schemaVersion: 1,
    signals: repositories.flatMap(({ name, signals }) =>
      signals.map((signal) => ({
        ...whereOf(name, signal),
        value: signal.style.value,
        matched: signal.matched,
        total: signal.total,
        summary: describeSignal(signal),
        outliers: signal.outliers.map(({ path }) => path),
        places: signal.outliers.flatMap(({ path, observations }) =>
          observations.map(({ line, value }) => ({ path, line, found: value })),
        ),
      })),
    ),
    mixed: repositories.flatMap(({ name, mixed }) =>
      mixed.map((each) => ({ ...whereOf(name, each), counts: Object.fromEntries(each.counts) })),
    ),
    comparison: repositories.length > 1 ? compare(repositories) : undefined,
  };
}

export const learnedMarkdown = (repositories: readonly NamedLearned[], thresholds: Thresholds): string =>
  md.blocks(
    repositories.length > 1 && comparisonMarkdown(repositories),
    ...repositories.map((repository) => repositoryMarkdown(repository, thresholds)),
  );

function repositoryMarkdown({ name, signals, mixed }: NamedLearned, { minFiles, minShare }: Thresholds): string {
  const titleOf = ({ folder, language }: DetectorEvidence): string =>
    folder === '' ? language.title : `${language.title} in ${md.code(folder)}`;
  return md.blocks(
    `# Conventions of ${md.text(name)}`,
    signals.length === 0 &&
      `No convention has enough evidence. One takes ${count(minFiles, 'file')} of TypeScript, JavaScript, Python or Go in a package, and ${minShare}% of those that made a choice.`,
    ...[...groupBy([...signals, ...mixed], titleOf)].map(([title, group]) =>
      md.blocks(`## ${title}`, md.bullets(group.map((each) => ('style' in each ? signalLine(each) : mixedLine(each))))),
    ),
  );
}

function signalLine(signal: Signal): string {
  const placeOf = ({ path, observations: [first] }: ObservedFile): string =>
    md.code(first?.line === undefined ? path : `${path}:${first.line}`);
  const outliers = listOf(signal.outliers.map(placeOf), { limit: MOST_OUTLIERS_SHOWN });
  return `**${signal.detector.id}**: ${describeSignal(signal)}.${outliers && ` Outliers: ${outliers}.`}`;
}

const mixedLine = ({ detector, counts }: MixedStyles): string =>
  `${detector.id}: no convention (${counts.map(([value, files]) => `${md.code(value)} in ${count(files, 'file')}`).join(', ')}).`;

function comparisonMarkdown(repositories: readonly NamedLearned[]): string {
  const all = compare(repositories);
  const rowsOf = ({ language, detector, values }: Comparison): string[][] =>
    values.map(({ value, repositories: names }) => [language, detector, md.code(value), names.map(md.text).join(', ')]);
  const section = (title: string, some: Comparison[]): string =>
    md.blocks(
      `## ${title}`,
      some.length > 0
        ? md.table(['Language', 'Detector', 'Convention', 'Repositories'], some.flatMap(rowsOf))
        : 'Nowhere, by the evidence.',
    );
  return md.blocks(
    `# Across ${repositories.length} repositories`,
    section(
      'Where they agree',
      all.filter(({ agree }) => agree),
    ),
    section(
      'Where they differ',
      all.filter(({ agree }) => !agree),
    ),
  );
}

export interface NamedLearned extends LearnedConventions {
  name: string;
}

interface Comparison {
  language: string;
  detector: string;
  /** Each repository with enough evidence has the same convention, in all its packages. */
  agree: boolean;
  /** The most widespread first. `mixed` stands for a package that has none. */
  values: { value: string; repositories: string[] }[];
}

/** One entry for each detector on which at least two repositories have enough evidence, and one a convention. */
function compare(repositories: readonly NamedLearned[]): Comparison[] {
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

export interface Adoption extends Tightening {
  /** The ids of the new rules. */
  rules: string[];
}

export interface LearnedRepository extends NamedLearned {
  adoption?: Adoption;
}

/** What an adoption does, as Markdown. `verb` starts the sentence. */
export function describeAdoption({ rules, baselined, locked, changes }: Adoption, verb: string): string {
  if (rules.length === 0) return 'There is no new rule to add.';
  const files = listOf(changes.map(({ path }) => md.code(path)));
  return md.blocks(
    `${verb} ${files}: ${count(rules.length, 'new rule')}, with ${count(baselined, 'finding')} baselined.`,
    locked > 0 && `The policy locks these rules, so ${count(locked, 'finding')} cannot be baselined.`,
  );
}

export const adoptionJson = ({ name, adoption }: LearnedRepository): object => ({
  repository: name,
  rules: adoption?.rules,
  baselined: adoption?.baselined,
  locked: adoption?.locked,
  files: adoption?.changes.map(({ path }) => path),
});

export function adoptionMarkdown({ name, adoption }: LearnedRepository, dryRun: boolean): string | undefined {
  if (!adoption) return undefined;
  const { changes } = adoption;
  return md.blocks(
    `# Policy of ${md.text(name)}`,
    describeAdoption(adoption, dryRun ? 'Would write' : 'Wrote'),
    dryRun && changes.length > 0 && md.codeBlock(previewChanges(changes), 'diff'),
  );
}
