import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { runBuiltin } from '../../../src/features/applied/builtins.js';
import { governanceInProcess } from '../../support/in-process.js';
import { run, STOCK_SUITE } from '../../support/process.js';
import { createGitServer, createRepository, TestFolder } from '../../support/repository.js';
import { CONFIG, conventions, listing, scripts, subjects } from './setup.js';

const inProcess: typeof conventions = ({ root }, args, env) =>
  governanceInProcess(['conventions', ...args], { cwd: root, env });

describe('conventions apply', () => {
  test("commits for each convention, keeps a script's own commits, and joins neighbours with one message", async () => {
    const same = { commit: { message: 'Same' } };
    const app = createRepository({
      ...scripts({
        a: 'echo a > a',
        b: 'echo b > b',
        own: 'test -f c || { touch c; git add c; git commit -qm Own; }; touch d',
        idle: '',
      }),
      [CONFIG]: listing([{ path: './a', ...same }, './idle', { path: './b', ...same }, './own', './files']),
      '.github/files/convention.yml': 'files: [docs, { src: keep, dest: a, mode: seed }]',
      '.github/files/docs/x.md': 'x',
      '.github/files/keep': 'seed',
    });
    const { json, code } = await conventions(app, ['apply', '--format', 'json']);
    expect(code).toBe(0);
    expect(json.conventions.map(({ status }) => status)).toEqual([
      'changed',
      'unchanged',
      'changed',
      'changed',
      'changed',
    ]);
    expect(subjects(app)).toEqual(['First commit', 'Same', 'Own', 'Apply convention own', 'Apply convention files']);
    expect([app.read('a'), app.read('docs/x.md'), app.git('status', '--porcelain')]).toEqual(['a\n', 'x', '']);
  });

  test('undoes the convention that fails, and neither commits nor removes local files, even if their ignore rule goes', async () => {
    const app = createRepository({
      '.gitignore': '.env\ncache/\nlocal\n',
      kept: 'kept',
      ...scripts({
        good: 'touch good; sed -i.old /local/d .gitignore; rm .gitignore.old',
        next: 'touch next',
        bad: 'rm kept .gitignore; git add -A; git commit -qm Bad; git checkout -qb side; mkdir -p new/deep; echo x > new/.gitignore; touch new/deep/x; echo why >&2; exit 3',
        later: 'touch later',
      }),
    }).write({ '.env': 'mine', 'cache/a': 'mine', local: 'mine' });
    const result = await conventions(app, ['apply']);
    expect(result).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/why[^]*bad failed and was undone.*code 3/),
    });
    expect(subjects(app)).toEqual(['First commit', 'Apply convention good', 'Apply convention next']);
    expect(readdirSync(app.root).sort()).toEqual([
      '.env',
      '.git',
      '.github',
      '.gitignore',
      'cache',
      'good',
      'kept',
      'local',
      'next',
    ]);
    expect([app.git('status', '--porcelain', '--branch'), app.read('cache/a')]).toEqual(['## main\n?? local', 'mine']);
  });

  test.each([
    ['touch x; sleep 60 & wait', ['--timeout', '1'], 'timed out after 1 second'],
    ['touch x; kill -INT $PPID; sleep 60', [], 'interrupted'],
    ['touch x; git add x; git commit -q --amend -m Other', [], 'rewrote earlier commits'],
  ])('undoes `%s`', async (script, args, reason) => {
    const app = createRepository(scripts({ a: script }));
    expect(await conventions(app, ['apply', ...args])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(reason),
    });
    expect([app.exists('x'), subjects(app)]).toEqual([false, ['First commit']]);
  });

  test('runs nothing in a dirty tree or from a broken plan, but previews uncommitted conventions', async () => {
    const app = createRepository(scripts({ a: 'echo old > a' }));
    app.write({ [CONFIG]: listing(['./a', './absent']) });
    expect(await inProcess(app, ['apply'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(`${CONFIG}:1:`),
    });
    app.write(scripts({ a: 'echo new > a' }));
    expect(await inProcess(app, ['apply'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('must be clean'),
    });
    const status = app.git('status', '--porcelain');
    const temp = new TestFolder();
    const preview = await inProcess(app, ['apply', '--dry-run', '--temp', temp.root]);
    expect(preview).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('+++ b/a\n@@ -0,0 +1 @@\n+new\n1 convention would make 1 commit'),
    });
    expect([app.git('status', '--porcelain'), subjects(app), readdirSync(temp.root)]).toEqual([
      status,
      ['First commit'],
      [],
    ]);
  });

  test('runs nothing over an edit that git was told to overlook, as undoing would lose it', async () => {
    const app = createRepository({ ...scripts({ a: 'exit 1' }), edited: 'old', untouched: 'old' });
    app.git('update-index', '--assume-unchanged', 'edited', 'untouched');
    const { code, stderr } = await inProcess(app.write({ edited: 'mine' }), ['apply']);
    expect([code, app.read('edited')]).toEqual([1, 'mine']);
    expect(stderr).toContain('overlook the edits in edited.');
  });

  test('--verify-idempotent names the convention that changes files again, and undoes that', async () => {
    const app = createRepository(scripts({ steady: 'touch a', growing: 'echo x >> log' }));
    const result = await inProcess(app, ['apply', '--verify-idempotent']);
    expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining('Not idempotent: growing changed') });
    expect(app.read('log')).toBe('x\n');
  });

  test('obeys commit hooks unless told not to', async () => {
    const app = createRepository(scripts({ a: 'cp "$1" input.json' })).write({
      '.git/hooks/pre-commit': { executable: '#!/bin/sh\nexit 1\n' },
    });
    expect(await inProcess(app, ['apply'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('--git-no-verify'),
    });
    expect((await inProcess(app, ['apply', '--git-no-verify'])).code).toBe(0);
    expect(JSON.parse(app.read('input.json'))).toEqual({ settings: null, git: { noVerify: true } });
  });

  test('gives scripts no credentials, in the environment or in git config', async () => {
    const app = createRepository(scripts({ a: 'env > seen; git config --list >> seen' }));
    const home = new TestFolder().write({
      config:
        '[user]\nname = "dev #1"\n[credential]\nhelper = hidden-helper\n[url "http://x:hidden@127.0.0.1/"]\ninsteadOf = gh:\n',
      included: '[http "http://127.0.0.1/"]\nextraheader = AUTHORIZATION: basic hidden\n',
    });
    app.git('config', `includeIf.gitdir:${app.path('.git')}.path`, home.path('included'));
    app.git('remote', 'add', 'origin', 'http://x:hidden@127.0.0.1/acme/api');
    const secrets = [
      'GITHUB_TOKEN',
      'GH_TOKEN',
      'GOVERNANCE_SOURCE_TOKEN',
      'ACTIONS_RUNTIME_TOKEN',
      'INPUT_X',
      'GITHUB_ENV',
      'COPY',
      'SSH_AUTH_SOCK',
    ];
    const env = {
      ...Object.fromEntries(secrets.map((name) => [name, 'hidden-value'])),
      GIT_CONFIG_GLOBAL: home.path('config'),
      PLAIN: 'shown',
    };
    expect((await conventions(app, ['apply'], env)).code).toBe(0);
    expect(app.read('seen')).toContain('PLAIN=shown');
    expect(app.read('seen')).not.toContain('hidden');
    expect(app.git('log', '-1', '--format=%an %s')).toBe('dev #1 Apply convention a');
  });

  test('runs a remote convention.ps1 through pwsh, with its whole source, and checks for pwsh first', async () => {
    const server = createGitServer();
    server.add('acme/rules', { 'licence/convention.ps1': '', 'shared/text': 'shared' });
    const app = createRepository({
      ...scripts({ a: '' }),
      '.github/a/convention.mjs': 'import fs from "node:fs"; fs.writeFileSync("a", "")',
    });
    app.commit({ [CONFIG]: listing(['./a', { path: 'acme/rules/licence', settings: { holder: 'Acme' } }]) });
    const bin = new TestFolder();
    symlinkSync((await run('sh', ['-c', 'command -v git'])).stdout.trim(), bin.path('git'));
    const bare = { ...server.env, PATH: bin.root };
    expect(await inProcess(app, ['validate'], bare)).toMatchObject({
      stdout: expect.stringContaining('Validated 2 conventions, 2 with scripts.'),
      stderr: expect.stringContaining('acme/rules is not pinned'),
    });
    expect(await inProcess(app, ['apply'], bare)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('pwsh was not found'),
    });
    expect(app.exists('a')).toBe(false);

    const standIn = `#!/bin/sh
      [ "$# $1 $2 \${3##*/}" = '4 -NoProfile -File convention.ps1' ] || exit 9
      cat "$4" "\${3%/*}/../shared/text" > out`;
    bin.write({ pwsh: { executable: standIn } });
    expect((await inProcess(app, ['apply'], { ...bare, PATH: `${bin.root}:${process.env.PATH}` })).code).toBe(0);
    expect(app.read('out')).toBe('{"settings":{"holder":"Acme"},"git":{"noVerify":false}}shared');
  });
});

test('conventions add checks a path before it writes, then writes, commits or applies', async () => {
  const app = createRepository({ 'a/convention.sh': 'touch made', 'b/convention.sh': '', 'c/convention.sh': '' });
  const elsewhere = new TestFolder();
  expect(await inProcess(app, ['add', '/a', '/absent'])).toMatchObject({ code: 2 });
  expect(app.exists(CONFIG)).toBe(false);
  await conventions(elsewhere, ['add', '/a', '--commit', '--repo', app.root]);
  expect([subjects(app).at(-1), app.exists('made')]).toEqual(['Add convention /a', false]);
  await inProcess(elsewhere, ['add', '/a', '../b', app.root, '--apply']);
  expect(subjects(app).slice(2)).toEqual(['Add convention ../b', 'Apply convention a']);
  await inProcess(app, ['add', '/c', '--config', 'other/list.yml']);
  expect(app.git('status', '--porcelain')).toBe('?? other/');
  const { json } = await inProcess(app, ['validate', '--config', 'other/list.yml', '--format', 'json']);
  expect(json.conventions).toMatchObject([{ name: 'c', path: '/c', script: 'convention.sh' }]);
});

test('the built-in conventions keep what the repository has, and are idempotent', async () => {
  const app = createRepository({
    [CONFIG]: listing(['builtin:baseline', { path: 'builtin:node-version', settings: { version: 24 } }]),
    '.gitignore': 'dist\n.env',
    '.gitattributes': '*.csv -text\n',
    '.nvmrc': '22\n',
    '.node-version': 'v24.1.0\n',
    'a.txt': 'a\r\n',
    'a.csv': 'a\r\n',
  });
  expect(await conventions(app, ['apply', '--verify-idempotent'])).toMatchObject({ code: 0 });
  expect(subjects(app)).toHaveLength(3);
  expect(app.read('.gitignore')).toMatch(/^dist\n\.env\n\.env\.local\n/);
  expect(app.read('.editorconfig')).toContain('root = true');
  expect(app.git('ls-files', '--eol', 'a.*')).toMatch(/^i\/crlf.*a\.csv\ni\/lf.*a\.txt$/);
  expect([app.read('.nvmrc'), app.read('.node-version')]).toEqual(['24\n', 'v24.1.0\n']);
});

test('an undo keeps the edits, new files, staged versions and commits that it removes, and says where', async () => {
  const work =
    'touch c; git add c; git commit -qm Mine; echo staged > a; git add a; echo edit > a; rm -r dir; echo file > dir';
  const app = createRepository({ a: 'a', 'dir/b': 'b', ...scripts({ bad: `${work}; echo notes > notes; exit 1` }) });
  chmodSync(app.path('a'), 0o600);
  const { stderr } = await inProcess(app, ['apply']);
  const [, folder, ref] = /is kept in (\S+) and the commits of (\S+)\./.exec(stderr);
  const kept = ['files/a', 'staged/a', 'files/dir', 'files/notes'].map((path) => new TestFolder(folder).read(path));
  expect([kept.join(''), subjects(app, ref).at(-1)]).toEqual(['edit\nstaged\nfile\nnotes\n', 'Mine']);
  expect([app.git('status', '--porcelain'), statSync(app.path('a')).mode & 0o777]).toEqual(['', 0o600]);
});

test('a script may run a command that writes, though its own run has the turn', async () => {
  const fix = `"${process.execPath}" "${STOCK_SUITE}/dist/index.js" fix --only artifacts/gitignore`;
  const app = createRepository({ 'package.json': '{"private": true}', ...scripts({ fix }) });
  expect((await inProcess(app, ['apply', '--timeout', '30'])).code).toBe(0);
  expect(app.git('show', 'HEAD:.gitignore')).toContain('.env');
});

test('the built-in conventions keep encodings, and follow a link only inside the repository', async () => {
  const outside = new TestFolder().write({ a: 'theirs' });
  const bare = Buffer.from('a\n', 'utf16le');
  const app = createRepository().write({
    wide: Buffer.from('\uFEFFa\r\n', 'utf16le'),
    page: Buffer.from('é\n', 'latin1'),
    alias: { symlink: 'page' },
    out: { symlink: outside.root },
    bare,
  });
  const ensure = (file) => {
    const input = new TestFolder().write({ input: JSON.stringify({ settings: { file, lines: ['©'] } }) });
    return runBuiltin('ensure-lines', input.path('input'), { cwd: app.root, env: process.env, progress() {} });
  };
  const codes = [];
  for (const file of ['wide', './alias', 'out/a', 'bare', '.git/config']) codes.push(await ensure(file));
  expect(codes).toEqual([0, 0, 1, 1, 1]);
  const read = (path, encoding) => readFileSync(app.path(path), encoding);
  expect([read('wide', 'utf16le'), read('page', 'latin1'), read('bare')]).toEqual(['\uFEFFa\r\n©\r\n', 'é\n©\n', bare]);
  expect(outside.read('a')).toBe('theirs');
});

test('an undo that fails says how to finish it, and loses nothing', async () => {
  const work = 'touch c; git add c; git commit -qm Mine; echo edit > a; touch .git/index.lock; exit 1';
  const app = createRepository({ a: 'a', ...scripts({ bad: work }) });
  const start = app.git('rev-parse', 'HEAD');
  const { code, stderr } = await inProcess(app, ['apply']);
  expect(stderr).toMatch(new RegExp(`could not be undone[^]*index\\.lock[^]*git reset --hard ${start}`));
  const [, ref] = /is kept in the commits of (\S+)\./.exec(stderr);
  expect([code, app.read('a'), subjects(app, ref).at(-1)]).toEqual([1, 'edit\n', 'Mine']);
});
