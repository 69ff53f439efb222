import { getOrCreate } from '../base/collections.js';
import { ignoreUnknown } from '../base/fact.js';
import { baseName } from '../base/paths.js';
import { SourceText } from '../base/source-text.js';
import { type Finding, isAtLeast, type Severity } from '../findings/finding.js';
import { credentialHider, withoutCredentials } from '../formats/credentials/hide.js';
import type { DatedLevel } from '../policy/levels.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import type { Problem, RuleInfo } from './rule.js';

interface Reporter {
  rule: RuleInfo;
  severity: Severity;
  setting?: Pick<DatedLevel, 'errorFrom'>;
}

/** A file's lines, for the findings in it. */
interface Lines {
  written: (line: number) => string;
  /** With single spaces. It is kept, as one long line may have thousands of findings. */
  squeezed: (line: number) => string;
  /** Takes the file's credentials out of what quotes it. */
  hide: (quote: string) => string;
}
export type SourceReader = (path: string) => Promise<Lines | undefined>;

export function sourceReader(snapshot: Snapshot): SourceReader {
  const sources = new Map<string, Promise<Lines | undefined>>();
  return (path) =>
    getOrCreate(sources, path, async () => {
      const text = await snapshot.text(path).catch(ignoreUnknown);
      if (text === undefined) return undefined;
      const [source, squeezed, hidden] = [new SourceText(text), new Map<number, string>(), new Map<string, string>()];
      const hide = credentialHider(text, path);
      return {
        written: (line: number) => source.line(line),
        squeezed: (line: number) => getOrCreate(squeezed, line, () => source.line(line).trim().replace(/\s+/g, ' ')),
        hide: hide ? (quote: string) => getOrCreate(hidden, quote, () => hide(quote)) : String,
      };
    });
}

export const toFailure = (problem: Problem, enabled: Reporter): Finding => ({
  ...toFinding(problem, enabled),
  unjudged: true,
});

export const withStartDate = (message: string, errorFrom: string | undefined): string =>
  errorFrom === undefined ? message : `${message} (an error from ${errorFrom})`;

const MAX_SURROUNDING = 200;

export function toFinding(problem: Problem, { rule, severity, setting }: Reporter, text?: Lines): Finding {
  const { message, fix = rule.fix, path, line, column, length, subject, atMost = severity, sensitive } = problem;
  const { cause, causeRule = rule.id } = problem;
  const squeezed = (offset: number): string | undefined =>
    line === undefined ? undefined : text?.squeezed(line + offset);
  const hide = text?.hide ?? withoutCredentials;
  const written = sensitive || line === undefined ? undefined : text?.written(line);
  const identity = subject ?? squeezed(0) ?? baseName(path ?? '');
  // Even a hash of a credential would let others test guesses.
  const safeIdentity = hide(identity);
  return {
    rule: problem.code ?? rule.id,
    severity: isAtLeast(severity, atMost) ? atMost : severity,
    status: 'new',
    path,
    line,
    column,
    length,
    repository: problem.repository,
    owner: problem.owner,
    login: problem.login,
    message: withStartDate(hide(message), (problem.atMost ?? 'error') === 'error' ? setting?.errorFrom : undefined),
    fix: hide(fix),
    cause: cause && `${causeRule}: ${hide(cause)}`,
    moveTo: problem.moveTo,
    costPercent: problem.costPercent,
    source: written && hide(written) !== written ? undefined : written,
    identity: safeIdentity,
    formerIdentity: problem.formerSubject ?? (safeIdentity === identity ? undefined : identity),
    surroundings: text && [-3, -2, -1, 1].map((offset) => squeezed(offset)?.slice(0, MAX_SURROUNDING)).join('\n'),
  };
}
