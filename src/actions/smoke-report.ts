import { EXIT } from '../base/errors.js';
import { option } from '../base/options.js';
import { parseRepositoryName } from '../base/repository-name.js';
import { probePlatform } from '../features/smoke/probes.js';
import { judgeSteps, parseContext, smokeReport } from '../features/smoke/report.js';
import { createGitHubClient } from '../github/client.js';
import { defineAction, output } from './action.js';
import { tokenInput } from './inputs.js';

export const action = defineAction({
  description: 'Ends the smoke test. It judges the steps before it, and probes what the suite assumes of GitHub.',
  inputs: {
    steps: option.text('JSON', 'The value of `toJSON(steps)`'),
    needs: option.text('JSON', 'The value of `toJSON(needs)`'),
    token: tokenInput('Reads the run and the commit, which takes `actions: read`, `checks: read` and `contents: read`'),
  },
  outputs: { result: output('`passed`, `failed`, or `error` when it could not run', 'error') },
  async run({ inputs, host: { env, progress } }) {
    const steps = judgeSteps(parseContext(inputs.steps, 'steps'));
    const facts = await probePlatform({
      repository: parseRepositoryName(env.GITHUB_REPOSITORY ?? ''),
      sha: env.GITHUB_SHA ?? '',
      runId: Number(env.GITHUB_RUN_ID),
      actionRepository: env.GITHUB_ACTION_REPOSITORY,
      results: Object.fromEntries(parseContext(inputs.needs, 'needs').map(([id, { result }]) => [id, String(result)])),
      client: createGitHubClient({ env, token: inputs.token, progress }),
    });
    const { passed, ...report } = smokeReport(steps, facts);
    return { ...report, exitCode: passed ? EXIT.passed : EXIT.failed, outputs: {} };
  },
});
