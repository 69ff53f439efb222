import { tryJson } from '../../base/attempt.js';
import { isRecord } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import type { Annotation } from '../../report/annotations.js';
import * as md from '../../report/markdown.js';
import type { ProbeResult } from './probes.js';

const STATUS = { holds: '✅ holds', broken: '❌ does not hold', seen: 'ℹ️ seen', 'not-tested': '➖ not tested' };

export function smokeReport(
  steps: readonly StepVerdict[],
  facts: readonly ProbeResult[],
): { passed: boolean; summary: string; annotations: Annotation[] } {
  const faults = [
    ...steps.filter(({ works }) => !works).map(({ step, detail }) => ({ title: step, message: detail })),
    ...facts.filter(({ status }) => status === 'broken').map(({ fact, detail }) => ({ title: fact, message: detail })),
  ];
  const passed = faults.length === 0;
  const summary = md.blocks(
    passed ? '## ✅ The smoke test passed' : '## ❌ The smoke test failed',
    md.table(
      ['Step', 'Works', 'Result'],
      steps.map(({ step, works, detail }) => [md.code(step), works ? '✅' : '❌', md.text(detail)]),
    ),
    md.table(
      ['Fact', 'Status', 'Detail'],
      facts.map(({ fact, status, detail }) => [md.prose(fact), STATUS[status], md.prose(detail)]),
    ),
  );
  return { passed, summary, annotations: faults.map((fault) => ({ level: 'error', ...fault })) };
}

/** The entries of `toJSON(steps)` or `toJSON(needs)`. */
export function parseContext(text: string | undefined, name: string): [string, Record<string, unknown>][] {
  const value = tryJson(text ?? '');
  if (isRecord(value) && Object.keys(value).length > 0)
    return Object.entries(value).map(([id, entry]) => [id, isRecord(entry) ? entry : {}]);
  throw new GovernanceError(`The input "${name}" holds no ${name}.`, { hint: `Pass \`toJSON(${name})\`.` });
}

interface StepVerdict {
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
