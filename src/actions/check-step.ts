import { type Env, serverUrl } from '../base/host.js';
import { writeResultFile } from '../base/result-file.js';
import { count } from '../base/words.js';
import { check } from '../features/check/check.js';
import { sarifOf } from '../features/check/sarif.js';
import { FAIL_ON_OPTION, type Finding, tally } from '../findings/finding.js';
import { exitCodeOf } from '../findings/report.js';
import { annotationsOf } from '../report/annotations.js';
import { jsonReport } from '../report/json.js';
import { jsonText } from '../report/safe-text.js';
import { PLAIN } from '../report/style.js';
import { renderSummary } from '../report/summary.js';
import { renderTerminal } from '../report/terminal.js';
import type { Area } from '../rules/catalog.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { type ActionContext, type ActionResult, output, tempPath } from './action.js';
import { baseFor } from './change-base.js';
import { BASE_INPUT, PATH_INPUT, REPORT_FILE_INPUT, SARIF_INPUT, SOURCE_TOKEN_INPUT, tokenInput } from './inputs.js';
import { openWorkspace } from './workspace.js';

// What health-audit and conventions-check share: checking a checkout.

export const CHECK_INPUTS = {
  path: PATH_INPUT,
  'fail-on': FAIL_ON_OPTION,
  base: BASE_INPUT,
  token: tokenInput('Fetches the base. In the modes that write, opens the pull request'),
  'source-token': SOURCE_TOKEN_INPUT,
  'report-file': REPORT_FILE_INPUT,
  'sarif-file': SARIF_INPUT,
};

export const CHECK_OUTPUTS = {
  result: output('`passed`, `failed`, or `error` when the check could not run', 'error'),
  errors: output('The number of new errors'),
  warnings: output('The number of new warnings'),
  score: output('The score of the rules that ran, from 0 to 100; of several repositories, the average'),
  'report-file': output('The path of the JSON report'),
};

type Context = ActionContext<typeof CHECK_INPUTS>;

export async function runCheckStep(
  area: Area,
  title: string,
  context: Context,
): Promise<ActionResult<keyof typeof CHECK_OUTPUTS>> {
  const { inputs, host, log } = context;
  const failOn = inputs['fail-on'];
  const workspace = await openWorkspace(inputs.path, host);
  const result = await check(workspace.checkout, host, {
    areas: [area],
    base: await baseFor(workspace, inputs, host),
    online: area === 'health' && inputs.token !== undefined,
    token: inputs.token,
    sourceToken: inputs['source-token'] ?? inputs.token,
  });
  const { report } = result;
  const { annotations, omitted } = annotationsOf(report.findings);
  const notes =
    omitted > 0
      ? [
          `${count(omitted, 'finding')} got no annotation, as GitHub shows only a few of each severity. The summary lists them.`,
        ]
      : [];
  log(renderTerminal({ ...report, notes: [...report.notes, ...notes] }, { style: PLAIN, failOn, allRepeats: true }));

  const reportPath = inputs['report-file'] ?? tempPath(host, `governance-${area}.json`);
  const reportFile = writeResultFile(reportPath, jsonText(jsonReport([report])), host);
  if (inputs['sarif-file'] !== undefined) writeResultFile(inputs['sarif-file'], jsonText(sarifOf(result)), host);

  const exitCode = exitCodeOf([report], failOn);
  const { error, warning } = tally(report.findings);
  return {
    exitCode,
    annotations,
    summary: renderSummary(report, {
      title,
      failOn,
      notes,
      urlOf: workspace.isOwn ? linker(workspace.checkout.snapshot, host.env) : undefined,
    }),
    outputs: {
      errors: error,
      warnings: warning,
      score: report.score ?? '',
      'report-file': reportFile,
    },
  };
}

function linker(snapshot: Snapshot, env: Env): (finding: Finding) => string | undefined {
  return ({ path, line }) => {
    if (!path || !snapshot.exists(path) || !env.GITHUB_REPOSITORY || !env.GITHUB_SHA) return undefined;
    const file = path.split('/').map(encodeURIComponent).join('/');
    return `${serverUrl(env)}/${env.GITHUB_REPOSITORY}/blob/${env.GITHUB_SHA}/${file}${line === undefined ? '' : `#L${line}`}`;
  };
}
