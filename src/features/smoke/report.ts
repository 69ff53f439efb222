import type { Annotation } from '../../report/annotation.js';
import * as md from '../../report/markdown.js';
import type { ProbeResult } from './probes.js';
import type { StepVerdict } from './steps.js';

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
