import { delimiter, dirname } from 'node:path';
import { expect, test } from '@jest/globals';
import { blocksOf } from '../manual/pages.js';
import { HEALTHY_FILES } from '../support/fixtures.js';
import { rulesetsOf } from '../support/github/areas/rulesets.js';
import { startGitHub } from '../support/github/index.js';
import { run } from '../support/process.js';
import { TestFolder, TestRepository } from '../support/repository.js';
import { expectWholePackage, npmSettings, organizationsCopy } from './copy.js';
import { startGh } from './gh.js';

const github = await startGitHub();
const gh = await startGh(github);

test("the quickstart's commands lead from a clone to a repository that requires the check", async () => {
  const api = github.addRepository('acme/api', HEALTHY_FILES, { visibility: 'private' });
  const upstream = organizationsCopy();
  upstream.git('tag', 'v1');
  const home = new TestFolder();
  const clone = new TestRepository(home.path('work/governance'));
  clone.git('clone', '--quiet', upstream.root, '.');

  const server = github.env.GITHUB_SERVER_URL;
  const script = blocksOf('docs/quickstart.md')
    .flatMap(({ language, text }) => (language === 'sh' ? text : []))
    .join('')
    .replaceAll('https://github.com', server);
  const env = {
    ...github.env,
    ...npmSettings(home),
    ...{ GIT_AUTHOR_NAME: 'dev-1', GIT_COMMITTER_NAME: 'dev-1', EMAIL: 'dev-1@example.com' },
    // The command has to ask gh for it.
    GITHUB_TOKEN: '',
    PATH: [gh.folder, home.path('bin'), process.env.PATH, dirname(process.execPath)].join(delimiter),
  };
  const done = await run('bash', ['-euxc', script], { cwd: clone.root, env });
  if (done.code !== 0) throw new Error(`${done.stdout}${done.stderr}`);

  expectWholePackage(home);
  expect(gh.dispatched).toEqual(['acme/governance smoke.yml']);
  expect(api.git.git('diff', '--name-only', 'HEAD^', 'HEAD').split('\n')).toEqual(
    ['governance.yml', 'workflows/health-audit.yml', 'workflows/qa.yml'].map((path) => `.github/${path}`),
  );
  const rules = [api, api.owner].flatMap((holder) => rulesetsOf(holder).flatMap((ruleset) => ruleset.rules));
  expect(rules.map(({ type }) => type).sort()).toEqual([
    'deletion',
    'non_fast_forward',
    'pull_request',
    'required_linear_history',
    'required_status_checks',
  ]);
  expect(JSON.stringify(rules)).toContain('"context":"qa / ci-passed"');

  // What `init --org` printed is what was just run.
  for (const command of [/^npm install .*/m, /^gh workflow run .*/m].map((line) => line.exec(script)[0]))
    expect(done.stdout.replaceAll('"', '')).toContain(command.replaceAll('$ORG', 'acme').replaceAll('"', ''));
}, 120_000);
