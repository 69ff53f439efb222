import { EXIT } from '../base/errors.js';
import { option } from '../base/options.js';
import { parseRepositoryName } from '../base/repository-name.js';
import { probePlatform } from '../features/smoke/probes.js';
import { judgeSteps, parseContext } from '../features/smoke/steps.js';
import { createGitHubClient } from '../github/client.js';
import * as md from '../report/markdown.js';
import { defineAction, output } from './action.js';
import { tokenInput } from './inputs.js';

const STATUS = { holds: '✅ holds', broken: '❌ does not hold', seen: 'ℹ️ seen', 'not-tested': '➖ not tested' };

export const action = defineAction({
  description: 'Ends the smoke test. It judges the steps before it, and probes what the suite assumes of GitHub.',
  inputs: {
    steps: option.text('JSON', 'The value of `toJSON(steps)`'),
    needs: option.text('JSON', 'The value of `toJSON(needs)`'),
    token: tokenInput('Reads the run and the commit, which takes `actions: read`, `checks: read` and `contents: read`'),
  },
  outputs: { result: output('`passed`, `failed`, or `error` when it could not run', 'error') },
  async run({ inputs, host: { env, progress } }) {
    const exercises = judgeSteps(parseContext(inputs.steps, 'steps'));
    const facts = await probePlatform({
      repository: parseRepositoryName(env.GITHUB_REPOSITORY ?? ''),
      sha: env.GITHUB_SHA ?? '',
      runId: Number(env.GITHUB_RUN_ID),
      actionRepository: env.GITHUB_ACTION_REPOSITORY,
      results: Object.fromEntries(parseContext(inputs.needs, 'needs').map(([id, { result }]) => [id, String(result)])),
      client: createGitHubClient({ env, token: inputs.token, progress }),
    });
    const faults = [
      ...exercises.filter(({ works }) => !works).map(({ step, detail }) => ({ title: step, message: detail })),
      ...facts
        .filter(({ status }) => status === 'broken')
        .map(({ fact, detail }) => ({ title: fact, message: detail })),
    ];
    const passed = faults.length === 0;
    return {
      exitCode: passed ? EXIT.passed : EXIT.failed,
      summary: md.blocks(
        passed ? '## ✅ The smoke test passed' : '## ❌ The smoke test failed',
        md.table(
          ['Step', 'Works', 'Result'],
          exercises.map(({ step, works, detail }) => [md.code(step), works ? '✅' : '❌', md.text(detail)]),
        ),
        md.table(
          ['Fact', 'Status', 'Detail'],
          facts.map(({ fact, status, detail }) => [md.prose(fact), STATUS[status], md.prose(detail)]),
        ),
      ),
      annotations: faults.map((fault) => ({ level: 'error', ...fault })),
      outputs: { result: passed ? 'passed' : 'failed' },
    };
  },
});
