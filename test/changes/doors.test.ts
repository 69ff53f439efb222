import { expect, test } from '@jest/globals';
import { governance } from '../support/process.js';
import { setUp } from './setup.js';

test("the bundled CLI delivers from a shallow clone to its origin, with the policy's options under its flags", async () => {
  const policy = 'pullRequest:\n  labels: [chore]\n  draft: true\n';
  const files = { 'package.json': '{"name":"app"}\n', 'index.js': '', '.github/governance.yml': policy };
  const { app, github, pulls, writes } = await setUp({ files });
  const clone = app.git.clone('--depth=1');
  github.addRepository('acme/template', { a: '' });
  clone.git('remote', 'add', 'upstream', `${github.env.GITHUB_SERVER_URL}/acme/template`);
  const env = { ...github.env, GOVERNANCE_API_PACING: 'off' };
  const fix = () => governance(['fix', '--open-pr', '--no-draft'], { cwd: clone.root, env });

  expect(await fix()).toMatchObject({ code: 0, stdout: expect.stringContaining('Opened pull request 1') });
  expect(pulls()).toMatchObject([{ head: 'governance/fix', base: 'trunk', labels: ['chore'], draft: false }]);
  github.requests.length = 0;
  expect(await fix()).toMatchObject({ code: 0, stdout: expect.stringContaining('Nothing new') });
  expect([writes(), clone.git('status', '--porcelain')]).toEqual([[], '']);
});
