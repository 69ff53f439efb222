import { groupBy } from '../base/collections.js';
import { count, joinPresent } from '../base/words.js';
import { onePerCause } from '../findings/causes.js';
import { type FailOn, fails, type Finding, isNew } from '../findings/finding.js';
import type { RepoReport } from '../findings/report.js';
import { byImportance, nextStepOf, type NextStepOptions } from './next-step.js';
import { visible } from './safe-text.js';
import type { Style } from './style.js';
import { detectedOf, isFolded, placeOf, shownAreasOf, totalsOf } from './wording.js';

const MAX_REPEATS = 5;
const SOURCE_WIDTH = 120;
const FOLDED_WIDTH = 96;
const MAX_FOLDED_LINES = 4;
const SEVERITY_COLOR = { error: 'red', warning: 'yellow', info: 'cyan' } as const;
const VERDICT_MARK = { green: '✓', yellow: '!', red: '✗' } as const;

export interface TerminalOptions extends NextStepOptions {
  style: Style;
  failOn: FailOn;
  allRepeats?: boolean;
  /** Folds nothing, and lists baselined and waived findings too. */
  verbose?: boolean;
}

export function renderTerminal(report: RepoReport, options: TerminalOptions): string {
  const { style, failOn, verbose } = options;
  const findings = verbose ? report.findings : onePerCause(report.findings.filter(isNew));
  const folded = verbose ? [] : findings.filter((finding) => isFolded(finding, failOn));
  const shown = verbose ? findings : findings.filter((finding) => !isFolded(finding, failOn));
  const groups = groupBy(shown.toSorted(byImportance), ({ rule, severity, status }) => `${status} ${severity} ${rule}`);
  const changes = (report.policyChanges ?? []).map(({ loosens, description }) =>
    loosens
      ? `${style.yellow('loosens the policy:')} ${visible(description)}`
      : `changes the policy: ${visible(description)}`,
  );
  const unknown = [...groupBy(report.unknown, ({ reason }) => reason)].map(
    ([reason, results]) =>
      `${style.yellow('unknown')}[${visible(results.map(({ rule }) => rule).join(', '))}]: ${visible(reason)}`,
  );
  return joinPresent('\n\n', [
    changes.join('\n'),
    ...[...groups.values()].map((group) => groupAsText(group, options)),
    foldedAsText(folded, options),
    unknown.join('\n'),
    report.notes.map((note) => `${style.dim('note:')} ${visible(note)}`).join('\n'),
    renderClosing(
      report,
      nextStepOf(shown, { ...options, verboseCommand: folded.length > 0 ? options.verboseCommand : undefined }),
      options,
    ),
  ]);
}

/** The rules that have suggestions, in a few lines. */
function foldedAsText(findings: readonly Finding[], { style, verboseCommand }: TerminalOptions): string {
  const names = [...groupBy(findings.toSorted(byImportance), ({ rule }) => rule)].map(([rule, { length }]) =>
    length > 1 ? `${visible(rule)} (${length})` : visible(rule),
  );
  const lines: string[][] = [];
  for (const name of names) {
    const last = lines.at(-1);
    if (last && [...last, name].join(', ').length <= FOLDED_WIDTH) last.push(name);
    else lines.push([name]);
  }
  const cut = lines.splice(MAX_FOLDED_LINES).flat();
  if (cut.length > 0) lines.at(-1)?.push(`and ${cut.length} more`);
  const opener = verboseCommand ? '--verbose opens' : 'the job summary lists';
  const title = `${style.cyan(style.bold('info'))}: ${count(findings.length, 'suggestion')}, which ${opener}`;
  return lines.length > 0 ? `${title}\n  ${lines.map((line) => line.join(', ')).join(',\n  ')}` : '';
}

/** The first finding in full, and each repeat on one line. */
export function groupAsText(
  [first, ...repeats]: [Finding, ...Finding[]],
  { style, verbose, allRepeats = verbose }: TerminalOptions,
): string {
  const paint = isNew(first) ? style[SEVERITY_COLOR[first.severity]] : style.dim;
  const label = isNew(first) ? first.severity : `${first.status} ${first.severity}`;
  const gutter = ' '.repeat(String(first.line ?? 0).length);
  const remark = (title: string, text: string): string =>
    `${gutter} ${style.dim('=')} ${style.bold(title)} ${visible(text)}`.trimEnd();
  const lines = [`${paint(style.bold(`${label}[${visible(first.rule)}]`))}: ${style.bold(visible(first.message))}`];
  if (placeOf(first) !== '') lines.push(`${gutter}${style.dim('-->')} ${visible(placeOf(first))}`);
  if (first.source?.trim()) {
    const { text, underline } = excerpt(first.source, first);
    lines.push(`${style.dim(`${first.line ?? ''} |`)} ${text}`);
    if (underline) lines.push(`${gutter} ${style.dim('|')} ${paint(underline)}`);
  }
  lines.push(first.reason === undefined ? remark('fix:', first.fix) : remark('reason:', first.reason));
  if (repeats.length === 0) return lines.join('\n');

  lines.push(remark(`${repeats.length} more:`, ''));
  const listed = allRepeats || repeats.length === MAX_REPEATS + 1 ? repeats : repeats.slice(0, MAX_REPEATS);
  let lastFix = first.fix;
  for (const repeat of listed) {
    lines.push(`${gutter}   ${visible(joinPresent(': ', [placeOf(repeat), repeat.message]))}`);
    if (repeat.fix !== lastFix) lines.push(`${gutter}     ${style.dim(`fix: ${visible((lastFix = repeat.fix))}`)}`);
  }
  if (listed.length < repeats.length)
    lines.push(`${gutter}   ${style.dim(`and ${repeats.length - listed.length} others; --verbose lists them`)}`);
  return lines.join('\n');
}

/** The part of a line around the finding, and the marks to put below it. */
function excerpt(source: string, { column, length = 1 }: Finding): { text: string; underline: string } {
  const start = (column ?? 1) - 1;
  const from = source.length > SOURCE_WIDTH ? Math.max(0, start - SOURCE_WIDTH / 4) : 0;
  const to = from + SOURCE_WIDTH;
  const show = (part: string): string => visible(part).replaceAll('\t', '    ');
  const lead = from > 0 ? '…' : '';
  const marked = show(source.slice(start, Math.min(start + length, to))).length;
  return {
    text: `${lead}${show(source.slice(from, to))}${to < source.length ? '…' : ''}`,
    underline:
      column === undefined
        ? ''
        : ' '.repeat(lead.length + show(source.slice(from, start)).length) + '^'.repeat(Math.max(1, marked)),
  };
}

function renderClosing(report: RepoReport, nextStep: string | undefined, { style, failOn }: TerminalOptions): string {
  const failed = report.findings.some((finding) => fails(finding, failOn));
  const areas = shownAreasOf(report).map(([area, verdict]) => style[verdict](`${VERDICT_MARK[verdict]} ${area}`));
  const facts = [
    report.score !== null && `score ${report.score}`,
    !failed && report.band === 'non-compliant' && report.band,
    report.profile && `${report.profile} profile`,
    report.base && `compared with ${report.base.slice(0, 12)}`,
  ].filter(Boolean);
  const outcome = failed ? style.red(style.bold('failed')) : style.green(style.bold('passed'));
  return joinPresent('\n', [
    report.detected && style.dim(`detected: ${detectedOf(report.detected)}`),
    areas.join('  '),
    `${visible(report.name)} ${outcome}: ${totalsOf(onePerCause(report.findings), report.unknown.length)} (${facts.join(', ')})`,
    nextStep && visible(nextStep),
  ]);
}
