import { writeResultFile } from '../base/result-file.js';
import { sarifOf } from '../features/check/sarif.js';
import { exitCodeOfHygiene, runHygiene } from '../features/hygiene/hygiene.js';
import { HYGIENE_OPTIONS } from '../features/hygiene/options.js';
import { hygieneSummary, hygieneText } from '../features/hygiene/report.js';
import { tally } from '../findings/finding.js';
import { type Annotation, annotationsOf } from '../report/annotations.js';
import { jsonText } from '../report/safe-text.js';
import { PLAIN } from '../report/style.js';
import { defineAction, output } from './action.js';
import { baseFor } from './change-base.js';
import { BASE_INPUT, PATH_INPUT, SARIF_INPUT, SOURCE_TOKEN_INPUT, tokenInput } from './inputs.js';
import { openWorkspace } from './workspace.js';

export const action = defineAction({
  description: "Lints a checkout's Markdown, shell scripts and workflows, and checks its links.",
  inputs: {
    path: PATH_INPUT,
    ...HYGIENE_OPTIONS,
    base: BASE_INPUT,
    token: tokenInput('Fetches the base'),
    'source-token': SOURCE_TOKEN_INPUT,
    'sarif-file': SARIF_INPUT,
  },
  outputs: {
    result: output('`passed`, `failed`, or `error` when the checks could not run', 'error'),
    errors: output('The number of errors'),
    warnings: output('The number of warnings'),
  },
  async run({ inputs, host, log }) {
    const workspace = await openWorkspace(inputs.path, host);
    const result = await runHygiene(workspace.checkout, host, {
      only: inputs.only,
      skip: inputs.skip,
      failOn: inputs['fail-on'],
      externalLinks: inputs['external-links'],
      base: await baseFor(workspace, inputs, host),
      sourceToken: inputs['source-token'] ?? inputs.token,
    });
    const { report } = result;
    if (inputs['sarif-file'] !== undefined) writeResultFile(inputs['sarif-file'], jsonText(sarifOf(result)), host);
    log(hygieneText(report, PLAIN));
    const unrun = report.checks
      .filter(({ status }) => status === 'error')
      .map(({ name, reason = '' }): Annotation => ({
        level: 'error',
        title: `${name} could not run`,
        message: reason,
      }));

    const { error, warning } = tally(report.findings);
    return {
      exitCode: exitCodeOfHygiene(report, inputs['fail-on']),
      summary: hygieneSummary(report),
      annotations: [...unrun, ...annotationsOf(report.findings).annotations],
      outputs: { errors: error, warnings: warning },
    };
  },
});
