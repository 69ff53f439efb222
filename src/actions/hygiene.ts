import { exitCodeOfHygiene } from '../features/hygiene/hygiene.js';
import { HYGIENE_OPTIONS } from '../features/hygiene/options.js';
import { hygieneSummary, hygieneText } from '../features/hygiene/report.js';
import { runHygiene } from '../features/hygiene/run.js';
import { tally } from '../findings/finding.js';
import type { Annotation } from '../report/annotation.js';
import { annotationsOf } from '../report/annotations.js';
import { PLAIN } from '../report/style.js';
import { defineAction, output } from './action.js';
import { baseFor } from './change-base.js';
import { BASE_INPUT, PATH_INPUT, SOURCE_TOKEN_INPUT, tokenInput } from './inputs.js';
import { openWorkspace } from './workspace.js';

const RESULT_OF_EXIT_CODE = ['passed', 'failed', 'error'] as const;

export const action = defineAction({
  description: "Lints a checkout's Markdown, shell scripts and workflows, and checks its links.",
  inputs: {
    path: PATH_INPUT,
    ...HYGIENE_OPTIONS,
    base: BASE_INPUT,
    token: tokenInput('Fetches the base'),
    'source-token': SOURCE_TOKEN_INPUT,
  },
  outputs: {
    result: output('`passed`, `failed`, or `error` when the checks could not run', 'error'),
    errors: output('The number of errors'),
    warnings: output('The number of warnings'),
  },
  async run({ inputs, host, log }) {
    const workspace = await openWorkspace(inputs.path, host);
    const report = await runHygiene(workspace.checkout, host, {
      only: inputs.only,
      skip: inputs.skip,
      failOn: inputs['fail-on'],
      externalLinks: inputs['external-links'],
      base: await baseFor(workspace, inputs, host),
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
