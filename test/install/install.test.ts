import { cpSync, readdirSync, statSync } from 'node:fs';
import { delimiter, dirname } from 'node:path';
import { expect, test } from '@jest/globals';
import { startGitHub } from '../support/github/index.js';
import { run, SUITE_ROOT } from '../support/process.js';
import { createRepository, TestFolder } from '../support/repository.js';

const checkout = new TestFolder(SUITE_ROOT);
const { files: SHIPPED } = JSON.parse(checkout.read('package.json'));

const filesOf = (folder: TestFolder, part: string) =>
  statSync(folder.path(part)).isFile()
    ? [part]
    : readdirSync(folder.path(part), { recursive: true }).map((path) => `${part}/${path}`);

/** An organization's repository of the suite, with a rule of its own and no node_modules. */
function organizationsCopy() {
  const copy = createRepository();
  const rootFiles = readdirSync(SUITE_ROOT).filter((name) => name !== '.git' && statSync(checkout.path(name)).isFile());
  for (const part of [...rootFiles, ...SHIPPED]) {
    cpSync(checkout.path(part), copy.path(part), { recursive: true });
  }
  copy.commit({ 'policy.yml': 'custom: [{ id: no-drafts, files: README.md, forbid: DRAFT, level: error }]\n' });
  return copy;
}

const copy = organizationsCopy();
const github = await startGitHub();
const api = github.addRepository('acme/api', { 'README.md': '# API\n\nDRAFT\n' });
github.addRepository('acme/template', { 'sync-manifest.yml': 'files: [shared.txt]\n', 'shared.txt': 'Shared\n' });

/** Offline and with an empty cache, so it fails if npm wants any dependency, as it does for a `prepare` script. */
async function npm(home: TestFolder, ...args: string[]) {
  const offline = ['--offline', '--no-audit', '--no-fund', '--no-update-notifier', '--cache', home.path('cache')];
  const result = await run('npm', [...args, ...offline], { cwd: home.root });
  if (result.code !== 0) throw new Error(`npm ${args.join(' ')} failed:\n${result.stderr}`);
  return result.stdout.trim();
}

test.each([
  ['npm pack', async (home) => home.path(await npm(home, 'pack', '--silent', copy.root))],
  ['a git URL', async () => `git+${copy.url}#main`],
])('installed from %s, it checks, adopts, repairs and syncs', async (_, source) => {
  const home = new TestFolder();
  await npm(home, 'install', '--global', '--prefix', home.root, await source(home));
  // npm drops files such as .gitignore from a package.
  const installed = new TestFolder(home.path('lib/node_modules/governance'));
  for (const part of SHIPPED) expect(filesOf(installed, part).sort()).toEqual(filesOf(checkout, part).sort());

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
