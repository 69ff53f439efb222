import { delimiter, dirname } from 'node:path';
import { expect, test } from '@jest/globals';
import { startGitHub } from '../support/github/index.js';
import { run } from '../support/process.js';
import { TestFolder } from '../support/repository.js';
import { expectWholePackage, npmSettings, organizationsCopy } from './copy.js';

const github = await startGitHub();
const api = github.addRepository('acme/api', { 'README.md': '# API\n\nDRAFT\n' });
github.addRepository('acme/template', { 'sync-manifest.yml': 'files: [shared.txt]\n', 'shared.txt': 'Shared\n' });

async function npm(home: TestFolder, ...args: string[]) {
  const result = await run('npm', args, { cwd: home.root, env: npmSettings(home) });
  if (result.code !== 0) throw new Error(`npm ${args.join(' ')} failed:\n${result.stderr}`);
  return result.stdout.trim();
}

// The quickstart's test installs from a git URL.
test('installed from `npm pack`, it checks, adopts, repairs and syncs', async () => {
  const home = new TestFolder();
  await npm(home, 'install', '--global', home.path(await npm(home, 'pack', '--silent', organizationsCopy().root)));
  expectWholePackage(home);

  const repository = api.git.clone();
  const env = { ...github.env, PATH: [dirname(process.execPath), process.env.PATH].join(delimiter) };
  const governance = (...args: string[]) => run(home.path('bin/governance'), args, { cwd: repository.root, env });

  expect(await governance('check')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('error[custom/no-drafts]'),
  });

  expect(await governance('init')).toMatchObject({ code: 0 });
  expect(repository.read('.github/workflows/qa.yml')).toContain('/governance/.github/workflows/qa.yml@v1');

  expect(await governance('fix', '--only', 'community/contributing')).toMatchObject({ code: 0 });
  expect(repository.read('CONTRIBUTING.md')).toMatch(/^# Contributing/);

  repository.write({
    '.github/governance.yml': 'extends: [pack:typescript]\nsync: [{ repository: acme/template, ref: main }]\n',
  });
  expect(await governance('sync')).toMatchObject({ code: 0 });
  expect(repository.read('shared.txt')).toBe('Shared\n');
});
