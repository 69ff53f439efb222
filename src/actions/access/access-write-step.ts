import { join } from 'node:path';
import { EXIT, GovernanceError } from '../../base/errors.js';
import { changeSummary, accessPlanText, totalsOfChange } from '../../features/access/change/output.js';
import type { ChangeRequest } from '../../features/access/change/plan.js';
import { changeAccess } from '../../features/access/change/run.js';
import { countsOf, exitCodeOfChange, type AccessOperation } from '../../features/access/change/step.js';
import { grantRequest } from '../../features/access/options.js';
import { COUNTS_ONLY, type AccessSession } from '../../features/access/session.js';
import * as md from '../../report/markdown.js';
import { PLAIN } from '../../report/style.js';
import { type AccessContext, type AccessResult, reportFolderIn, runningPolicy, selectionIn } from './access-inputs.js';

const RESULTS = { [EXIT.passed]: 'passed', [EXIT.failed]: 'failed', [EXIT.couldNotRun]: 'incomplete' };

export async function runChangeStep(
  operation: AccessOperation,
  context: AccessContext,
  session: AccessSession,
): Promise<AccessResult> {
  const { inputs, host, log } = context;
  const { client, countsOnly } = session;
  const result = await changeAccess(client, await requestOf(operation, context), {
    host,
    confirm: () => inputs.apply,
    adminsOnly: inputs['admins-only'],
    allowOwnersOnly: inputs['allow-owners-only'],
    logFile: join(reportFolderIn(context), `${operation}-${host.now.getTime()}.json`),
  });
  const totals = totalsOfChange(result);
  log(countsOnly ? `${totals}\n${COUNTS_ONLY}` : accessPlanText(result, PLAIN));
  const exitCode = exitCodeOfChange(result);
  return {
    exitCode,
    summary: md.blocks(changeSummary(result, { countsOnly }), countsOnly && md.prose(COUNTS_ONLY)),
    annotations: exitCode === EXIT.passed ? [] : [{ level: 'error', title: `Access ${operation}`, message: totals }],
    // Without the path, a public run does not upload the log.
    outputs: {
      result: RESULTS[exitCode],
      ...countsOf(result),
      'not-read': result.notRead.length,
      'log-file': countsOnly ? '' : (result.logFile ?? ''),
    },
  };
}

async function requestOf(operation: AccessOperation, context: AccessContext): Promise<ChangeRequest> {
  const { inputs, host } = context;
  if (operation === 'undo') {
    if (inputs.log !== undefined) return { operation, file: inputs.log };
    throw new GovernanceError('There is nothing to undo.', { hint: 'Set `log` to the log file of the run.' });
  }
  const selection = selectionIn(context);
  const who = [inputs.who ?? ''];
  if (operation === 'revoke') return { operation, selection, who, removeFromOrg: inputs['remove-from-org'] };
  if (operation === 'grant') return grantRequest(inputs, selection, who);
  if (inputs.apply && /^(pull_request|merge_group)/.test(host.env.GITHUB_EVENT_NAME ?? '')) {
    throw new GovernanceError('A pull request cannot apply access: it could declare its own.', {
      hint: 'Preview here with `apply: false`, and apply once it is merged.',
    });
  }
  return {
    operation,
    selection,
    policy: (await runningPolicy(context)).policy,
    prune: inputs.prune,
    onlyExpired: inputs['only-expired'],
  };
}
