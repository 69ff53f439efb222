import { groupBy, unique } from '../../base/collections.js';
import { isInside } from '../../base/paths.js';
import type { Project } from '../../project/project.js';
import type { Observation, CodeStyle } from '../../rules/brief/signals/detector.js';
import { type DetectorEvidence, type ObservedFile, surveyCode } from './survey.js';

export interface Thresholds {
  /** The fewest files that must follow a style. */
  minFiles: number;
  /** The least share of the files that made a choice, in percent. */
  minShare: number;
}

export const DEFAULT_THRESHOLDS: Thresholds = { minFiles: 5, minShare: 80 };

/** A convention of one package. Files are counted, so that one long file cannot outvote the rest. */
export interface Signal extends DetectorEvidence {
  style: CodeStyle;
  matched: number;
  total: number;
  /** Each with only the observations that break the style. */
  outliers: ObservedFile[];
  /** The generated files and folders that break it. */
  exempt: string[];
}

/** A package with enough files to judge, in which no style prevails. */
export interface MixedStyles extends DetectorEvidence {
  /** The number of files that use each style, largest first. */
  counts: [value: string, files: number][];
}

export interface LearnedConventions {
  signals: Signal[];
  mixed: MixedStyles[];
}

/** The conventions that the repository's own code follows. */
export async function learn(project: Project, thresholds = DEFAULT_THRESHOLDS): Promise<LearnedConventions> {
  const learned: LearnedConventions = { signals: [], mixed: [] };
  for (const evidence of await surveyCode(project)) {
    const signal = signalIn(evidence, thresholds);
    const counts = countsOf(evidence.files);
    const decided = evidence.files.filter(({ observations }) => observations.some(({ value }) => value !== undefined));
    if (signal) learned.signals.push(signal);
    else if (decided.length >= thresholds.minFiles && counts.length > 1) learned.mixed.push({ ...evidence, counts });
  }
  return learned;
}

/** What was learned of the packages that have code in any of `folders`. */
export function learnedWithin({ signals, mixed }: LearnedConventions, folders: readonly string[]): LearnedConventions {
  const isAsked = ({ files }: DetectorEvidence): boolean =>
    files.some(({ path }) => folders.some((folder) => isInside(path, folder)));
  return { signals: signals.filter(isAsked), mixed: mixed.filter(isAsked) };
}

function signalIn(evidence: DetectorEvidence, { minFiles, minShare }: Thresholds): Signal | undefined {
  const { files, generated, detector } = evidence;
  const prevails = ({ matched, total }: Tally): boolean => matched * 100 >= minShare * total;
  // Imports such as `./x` fit several styles, and must not outweigh the few files that show a real choice.
  const firm = files.filter(({ observations }) => observations.some(({ alsoFits }) => !alsoFits));
  for (const style of detector.styles) {
    const all = tally(files, style.value);
    if (all.matched < minFiles || !prevails(all)) continue;
    if (firm.length >= minFiles && !prevails(tally(firm, style.value))) continue;
    return {
      ...evidence,
      style,
      ...all,
      exempt: unique(tally(generated, style.value).outliers.map(({ path }) => path)),
    };
  }
  return undefined;
}

type Tally = Pick<Signal, 'matched' | 'total' | 'outliers'>;

function tally(files: readonly ObservedFile[], wanted: string): Tally {
  const breaks = ({ value, alsoFits }: Observation): boolean => value !== wanted && !alsoFits?.includes(wanted);
  const outliers: ObservedFile[] = [];
  let matched = 0;
  for (const { path, observations } of files) {
    if (observations.some(breaks)) outliers.push({ path, observations: observations.filter(breaks) });
    else if (observations.some(({ value }) => value === wanted)) matched++;
  }
  return { matched, total: matched + outliers.length, outliers };
}

function countsOf(files: readonly ObservedFile[]): MixedStyles['counts'] {
  const values = files.flatMap(({ observations }) => unique(observations.flatMap(({ value }) => value ?? [])));
  return [...groupBy(values, (value) => value)]
    .map(([value, uses]): [string, number] => [value, uses.length])
    .sort(([, a], [, b]) => b - a);
}

/** `87 of 92 files are kebab-case`. */
export const describeSignal = ({ matched, total, style, detector }: Signal): string =>
  `${matched} of ${total} ${detector.id.startsWith('test-') ? 'test files' : 'files'} ${style.claim}`;
