import { costOf } from '../engine/score-tables.js';
import { type Finding, isNew, SEVERITIES } from '../findings/finding.js';

/** A fault that costs this much is read about before anything milder is repaired. */
const GRAVE = 12;
const COMMAND = /\b[Rr]un `(governance [\w -]+)`/;

/** The most severe first, and among those the ones that cost most. */
export const byImportance = (a: Finding, b: Finding): number =>
  SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
  costOf(b.rule, b.severity) - costOf(a.rule, a.severity);

export interface NextStepOptions {
  /** What a command needs after it to run on the same checkout. */
  directory?: string;
  /** The command that opens the folded findings, where there is one. */
  verboseCommand?: string;
}

/** The one command that helps most, in a sentence. `open` are the findings that the reader was shown in full. */
export function nextStepOf(
  open: readonly Finding[],
  { directory, verboseCommand }: NextStepOptions = {},
): string | undefined {
  const ranked = open.filter(isNew).sort(byImportance);
  const [worst] = ranked;
  if (!worst) return verboseCommand && `Next: \`${verboseCommand}\` opens the suggestions.`;
  const chosen =
    // Every day that a credential stays valid counts, and no other repair is lost by waiting.
    ranked.find(({ rule, severity }) => rule === 'artifacts/credentials' && severity !== 'info') ??
    ranked
      .filter(({ severity }) => severity === worst.severity)
      .find(({ rule, severity, fix }) => COMMAND.test(fix) || costOf(rule, severity) >= GRAVE) ??
    worst;
  const command = COMMAND.exec(chosen.fix)?.[1];
  const place = directory === undefined ? '' : ` ${directory}`;
  return command
    ? `Next: \`${command}${place}\`, for ${chosen.rule}.`
    : `Next: \`governance explain ${chosen.rule}${place}\` says why it matters and what to do.`;
}
