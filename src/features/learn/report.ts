import { groupBy } from '../../base/collections.js';
import { count, listOf } from '../../base/words.js';
import * as md from '../../report/markdown.js';
import { compare, type Comparison, type NamedLearned } from './compare.js';
import { describeSignal, type MixedStyles, type Signal, type Thresholds } from './signals.js';
import type { DetectorEvidence, ObservedFile } from './survey.js';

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
