import { exitCodeOfHygiene } from '../features/hygiene/hygiene.js';
import { hygieneSummary, hygieneText } from '../features/hygiene/report.js';
import { runHygiene } from '../features/hygiene/run.js';
import { FAIL_ON, tally } from '../findings/finding.js';
import type { Annotation } from '../report/annotation.js';
import { annotationsOf } from '../report/annotations.js';
import { PLAIN } from '../report/style.js';
import { defineAction } from './action.js';
import { baseFor } from './change-base.js';
import { input } from './inputs.js';
import { openWorkspace } from './workspace.js';

const RESULT_OF_EXIT_CODE = ['passed', 'failed', 'error'] as const;

const INPUTS = {
  path: input.text('.'),
  only: input.list(),
  skip: input.list(),
  'external-links': input.flag(false),
  'fail-on': input.choice(FAIL_ON, 'error'),
  base: input.text('auto'),
  token: input.text(),
  'source-token': input.text(),
};

export const action = defineAction({
  inputs: INPUTS,
  outputs: { result: 'error', errors: '', warnings: '' },
  async run({ inputs, host, log }) {
    const workspace = await openWorkspace(inputs.path, host);
    const report = await runHygiene(workspace.checkout, host, {
      only: inputs.only,
      skip: inputs.skip,
      failOn: inputs['fail-on'],
      externalLinks: inputs['external-links'],
      base: await baseFor(workspace, inputs, host.env),
      sourceToken: inputs['source-token'] ?? inputs.token,
    });
    log(hygieneText(report, PLAIN));
    const unrun = report.checks
      .filter(({ status }) => status === 'error')
      .map(({ name, reason = '' }): Annotation => ({
        level: 'error',
        title: `${name} could not run`,
        message: reason,
      }));
    const exitCode = exitCodeOfHygiene(report);
    const { error, warning } = tally(report.findings);
    return {
      exitCode,
      summary: hygieneSummary(report),
      annotations: [...unrun, ...annotationsOf(report.findings).annotations],
      outputs: { result: RESULT_OF_EXIT_CODE[exitCode], errors: error, warnings: warning },
    };
  },
});
