import { ownProject } from '../check/own-project.js';
import { FAIL_ON, tally } from '../findings/finding.js';
import { checkHygiene, exitCodeOfHygiene } from '../hygiene/hygiene.js';
import { hygieneSummary, hygieneText } from '../hygiene/report.js';
import { PolicyLoader } from '../policy/load.js';
import type { Annotation } from '../report/annotation.js';
import { annotationsOf } from '../report/annotations.js';
import { PLAIN } from '../report/style.js';
import { defineAction } from './action.js';
import { input } from './inputs.js';
import { openWorkspace } from './workspace.js';

const RESULT_OF_EXIT_CODE = ['passed', 'failed', 'error'] as const;

const INPUTS = {
  path: input.text('.'),
  only: input.list(),
  skip: input.list(),
  'external-links': input.flag(false),
  'fail-on': input.choice(FAIL_ON, 'error'),
  'source-token': input.text(),
};

export const action = defineAction({
  inputs: INPUTS,
  outputs: { result: 'error', errors: '', warnings: '' },
  async run({ inputs, host, log }) {
    const { checkout } = await openWorkspace(inputs.path, host);
    const policy = await new PolicyLoader(host, inputs['source-token']).load(checkout.snapshot);
    const project = await ownProject(checkout, policy);
    const report = await checkHygiene(
      { project, root: checkout.root, env: host.env, externalLinks: inputs['external-links'] },
      { only: inputs.only, skip: inputs.skip, failOn: inputs['fail-on'] },
    );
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
