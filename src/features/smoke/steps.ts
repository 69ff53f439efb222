import { tryJson } from '../../base/attempt.js';
import { isRecord } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';

/** The entries of `toJSON(steps)` or `toJSON(needs)`. */
export function parseContext(text: string | undefined, name: string): [string, Record<string, unknown>][] {
  const value = tryJson(text ?? '');
  if (isRecord(value) && Object.keys(value).length > 0)
    return Object.entries(value).map(([id, entry]) => [id, isRecord(entry) ? entry : {}]);
  throw new GovernanceError(`The input "${name}" holds no ${name}.`, { hint: `Pass \`toJSON(${name})\`.` });
}

export interface StepVerdict {
  step: string;
  works: boolean;
  detail: string;
}

/** An action that reports findings counts as working. One that could not do its job counts as failed. */
export function judgeSteps(steps: readonly [string, Record<string, unknown>][]): StepVerdict[] {
  const started = steps.filter(([, { outcome }]) => outcome !== 'skipped');
  return started.map(([step, { outcome, outputs }]) => {
    const result = isRecord(outputs) && typeof outputs.result === 'string' ? outputs.result : undefined;
    const works = result !== 'error' && (outcome === 'success' || (outcome === 'failure' && result === 'failed'));
    return { step, works, detail: works ? (result ?? 'ran') : `${String(outcome)}: see the step's log` };
  });
}
