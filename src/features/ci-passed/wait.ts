import { listOf } from '../../base/words.js';
import type { Clock } from '../../github/clock.js';
import { isGitHubError } from '../../github/errors.js';
import { namesWith, tallyText, type GateVerdict } from './verdict.js';

export interface WaitLimits {
  timeoutSeconds: number;
  /** How long a commit may stay without any check. */
  startTimeoutSeconds: number;
  intervalSeconds: number;
  allowNoChecks: boolean;
}

export const DEFAULT_PATIENCE: WaitLimits = {
  timeoutSeconds: 1800,
  startTimeoutSeconds: 120,
  intervalSeconds: 15,
  allowNoChecks: false,
};

interface Surroundings {
  clock: Clock;
  progress: (message: string) => void;
}

/** Looks until a check fails, time is up, or the same checks have passed twice in a row: others may be about to start. */
export async function waitForVerdict(
  look: () => Promise<GateVerdict>,
  patience: WaitLimits,
  { clock, progress }: Surroundings,
): Promise<GateVerdict> {
  const start = clock.now();
  const elapsed = (): number => (clock.now() - start) / 1000;
  let previous: GateVerdict | undefined;
  for (;;) {
    const verdict = await look().catch((error: unknown) => {
      if (!isGitHubError(error, 'unavailable', 'timeout') || elapsed() >= patience.timeoutSeconds) throw error;
      progress(`${error.message} Trying again.`);
      return undefined;
    });
    const isEmpty = verdict?.rows.length === 0;
    const left = Math.min(patience.timeoutSeconds, isEmpty ? patience.startTimeoutSeconds : Infinity) - elapsed();
    if (verdict) {
      if (isEmpty && left <= 0) return withoutChecks(verdict, patience);
      if (left <= 0 || isFinal(verdict, previous)) return verdict;
      if (!previous || statusLine(previous) !== statusLine(verdict)) progress(statusLine(verdict));
    }
    previous = verdict;
    await clock.sleep(Math.max(0, Math.min(patience.intervalSeconds, left)) * 1000);
  }
}

function isFinal({ rows, passed }: GateVerdict, previous: GateVerdict | undefined): boolean {
  if (namesWith('fail', rows).length > 0) return true;
  return passed && rows.length > 0 && JSON.stringify(rows) === JSON.stringify(previous?.rows);
}

function statusLine({ rows, passed }: GateVerdict): string {
  if (rows.length === 0) return 'Waiting for a first check.';
  if (passed) return `${tallyText('checks', rows)}; looking once more for late ones.`;
  return `Waiting for ${listOf(namesWith('wait', rows), { limit: 5 })}.`;
}

function withoutChecks(verdict: GateVerdict, { allowNoChecks }: WaitLimits): GateVerdict {
  const message = allowNoChecks
    ? 'No check appeared, which `allow-no-checks` permits.'
    : 'No check appeared. Look at `include` and `ignore`, or set `allow-no-checks` if path filters can skip them all.';
  return { ...verdict, passed: allowNoChecks, message };
}
