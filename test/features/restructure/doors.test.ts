import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { runAction } from '../../support/action.js';
import { pullsOf } from '../../support/github/areas/pulls.js';
import { startGitHub } from '../../support/github/index.js';
import { governance, run, STOCK_SUITE } from '../../support/process.js';
import { createRepository, TestFolder } from '../../support/repository.js';
import { branchEvent, runWorkflow, starter } from '../../support/workflow/index.js';
import { MESSY, messyRepository, review, stateOf } from './setup.js';

const github = await startGitHub();
const layout = ({ root }, ...args) => governance(['layout', ...args], { cwd: root });

test('review, apply and rollback', async () => {
  const repository = messyRepository();
  const before = stateOf(repository);
  const { changes } = (await layout(repository, 'review', '--format', 'json')).json;
  expect(changes[0]).toMatchObject({ op: 'move', from: 'GUIDE.md', to: 'docs/GUIDE.md', reversible: true });
  expect(await layout(repository, 'apply')).toMatchObject({ code: 0, stderr: expect.stringContaining('--approve') });
  const ids = changes.map(({ id }) => id).join(',');
  expect((await layout(repository, 'apply', '--dry-run')).stdout).toMatch(
    /\+Read \[the guide\]\(docs\/GUIDE[^]*rename to archive\/old\/notes.md[^]*planned archive/,
  );
  expect(stateOf(repository)).toEqual(before);

  const { code, json } = await layout(repository, 'apply', '--approve', ids, '--format', 'json');
  expect(code).toBe(0);
  expect(repository.read('README.md')).toContain('(docs/GUIDE.md#start)');
  expect(repository.read('docs/GUIDE.md')).toBe('# Guide\r\n\r\nBack to [the top](../README.md).\r\n');
  expect(repository.read('src/main.js')).toBe("import './load-data.js';\n");
  expect(repository.read(json.changes[2].backup)).toBe('old\n');
  expect(repository.read('ARCHIVE_INDEX.md')).toContain('| `old` | `archive/old` |');
  expect(repository.git('status', '--short')).not.toMatch(/^.\S/m);
  expect((await review(repository)).changes).toEqual([]);

  expect((await layout(repository, 'rollback', '--dry-run')).stdout).toContain('+Read [the guide](GUIDE.md#start).');
  expect((await layout(repository, 'rollback')).stdout).toContain(`undone ${changes[0].id}`);
  expect(stateOf(repository)).toEqual(before);
});

test('a move that review left out is refused, with the place that stands in its way', async () => {
  const repository = messyRepository().write({ 'main.py': "open('GUIDE.md')" });
  const [{ id }] = (await review(repository)).refused;
  expect(await layout(repository, 'apply', '--approve', id)).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('main.py:1'),
  });
  expect(repository.git('status', '--short')).toBe('?? main.py');
});

// util-linux's `script` gives the command a terminal.
(process.platform === 'linux' ? test : test.skip)('on a terminal, each change is asked about', async () => {
  const repository = messyRepository();
  const { code, stdout } = await run('script', ['-qec', '"$NODE" "$ENTRY" layout apply', '/dev/null'], {
    cwd: repository.root,
    env: { NODE: process.execPath, ENTRY: `${STOCK_SUITE}/dist/index.js`, SHELL: '/bin/sh', NO_COLOR: '1' },
    input: ['d', 'what', 'y', '', 'p', 'q', ''].join('\n'),
  });
  expect(code).toBe(0);
  expect(stdout).toMatch(
    /\+Read \[the guide\]\(docs\/GUIDE[^]*applied move[^]*skipped rename[^]*applied delete[^]*not reached archive/,
  );
  expect(
    ['docs/GUIDE.md', 'src/load_data.js', 'src/main.js.bak', '.github', 'old'].filter((path) =>
      repository.exists(path),
    ),
  ).toEqual(['docs/GUIDE.md', 'src/load_data.js', 'old']);
});

test('the action reviews, and changes nothing', async () => {
  const repository = createRepository({ ...MESSY, 'x\n::error::<b>.bak': '', 'src/Main.js': '' });
  const before = stateOf(repository);
  const inputs = { mode: 'layout', 'max-changes': 1 };
  const { code, outputs, summary, stdout, annotations } = await runAction('conventions-check', {
    cwd: repository.root,
    inputs,
  });
  expect([code, outputs.result, outputs.planned, annotations]).toEqual([0, 'passed', '1', []]);
  const [{ id }] = JSON.parse(readFileSync(outputs['report-file'], 'utf8')).changes;
  expect(summary).toContain(`| \`${id}\` | \`move GUIDE.md → docs/GUIDE.md\` |`);
  expect(summary).toMatch(/move GUIDE.md.*Risk low: no code or setting refers to it/);
  expect(summary).toMatch(
    /### Tree after the plan\n[^#]*\| `docs\/` \| 1 \| new \|\n\| `docs\/GUIDE.md` \| 1 \| from GUIDE.md \|/,
  );
  expect(summary).toMatch(/### Other findings left out\n[^#]*ain.js.*only a person can tell which of the two to keep/);
  expect(stdout).toMatch(
    /Languages +javascript \(3\)[^]*Smells[^]*Archive candidates[^]*Stale or delete candidates[^]*Plan/,
  );
  expect(stateOf(repository)).toEqual(before);
});

test('the workflow opens a pull request with what is approved, or with nothing if a workflow would break', async () => {
  const app = github.addRepository('acme/api', {
    ...MESSY,
    'deploy.sh': '',
    '.github/workflows/cd.yml': 'on: push\njobs:\n  a:\n    steps:\n      - run: ./deploy.sh\n',
  });
  const { changes } = await review(app.git);
  const idOf = (path) => changes.find(({ from }) => from === path).id;
  const dispatch = (inputs) =>
    runWorkflow(starter('layout'), {
      repository: app.git,
      event: branchEvent(app.git, 'workflow_dispatch'),
      inputs,
      env: { ...github.env, GITHUB_TOKEN: '' },
      token: (permissions) => github.addToken({ permissions }),
    });

  const red = await dispatch({ approve: idOf('deploy.sh') });
  expect([red.checks, pullsOf(app)]).toEqual([{ 'layout / layout': 'failure' }, []]);
  expect(red.log).toContain('cd.yml, which this token may not write');

  const green = await dispatch({ approve: idOf('GUIDE.md'), permanent: idOf('src/main.js.bak') });
  expect(green.checks).toEqual({ 'layout / layout': 'success' });
  expect(pullsOf(app)).toMatchObject([{ body: expect.stringContaining('move GUIDE.md → docs/GUIDE.md') }]);
  expect(app.git.git('diff', '--name-status', '--no-renames', 'main', 'governance/layout').split('\n')).toEqual([
    'D\tGUIDE.md',
    'M\tREADME.md',
    'A\tdocs/GUIDE.md',
    'D\tsrc/main.js.bak',
  ]);

  expect((await dispatch({ scaffold: 'go-module' })).checks).toEqual({ 'layout / layout': 'success' });
  expect(pullsOf(app)).toContainEqual(expect.objectContaining({ body: expect.stringContaining('Keeps `README.md`') }));
  expect(app.git.git('diff', '--name-status', 'main', 'governance/scaffold')).toContain('A\tcmd/api/main.go');
});

test('scaffold adds what is missing, and overwrites nothing', async () => {
  const folder = new TestFolder().write({ 'README.rst': 'mine', '.gitignore': 'mine' });
  const args = ['scaffold', '--type', 'shell-tool', '--name', 'hello', '--owner', 'acme/ops', '--format', 'json'];
  expect((await layout(folder, ...args)).json.kept).toEqual(['README.rst', '.gitignore']);
  expect([folder.read('.gitignore'), folder.read('.github/CODEOWNERS')]).toEqual(['mine', '* @acme/ops\n']);
  expect((await run(folder.path('test/smoke.sh'), [])).code).toBe(0);
});
