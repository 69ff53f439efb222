import { spawnSync } from 'node:child_process';
import { chmodSync, chownSync, existsSync, mkdirSync, readdirSync, statSync, utimesSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { writeResultFile } from '../../src/base/result-file.js';
import { changeBetween } from '../../src/changes/change.js';
import { withTurn } from '../../src/changes/disk/turn.js';
import { writeChanges } from '../../src/changes/work-tree.js';
import { parseArguments } from '../../src/cli/arguments.js';
import { governanceInProcess } from '../support/in-process.js';
import { governance, run, STOCK_SUITE } from '../support/process.js';
import { createRepository, TestFolder } from '../support/repository.js';

const file = (text) => (text === undefined ? undefined : { kind: 'file', bytes: Buffer.from(text) });
const change = (path, before, after) => changeBetween(path, file(before), file(after));

/** Every entry below a folder, with the text of each file. */
const contentOf = (folder) =>
  Object.fromEntries(
    readdirSync(folder.root, { recursive: true }).map((path) => [
      path,
      statSync(folder.path(path)).isDirectory() ? null : folder.read(path),
    ]),
  );

async function nextRun({ root }) {
  const said = [];
  await withTurn(
    root,
    (line) => said.push(line),
    async () => {},
  );
  return said.join('\n');
}

const BEFORE = { edited: 'mine', 'dir/gone': 'g', file: 'f' };

/** Copies of a folder as a kill would leave it before each call that changes the disk, in a write and in its undo. */
const moments = (() => {
  const [folder, copies] = [new TestFolder().write(BEFORE), new TestFolder()];
  const script = `import fs from 'node:fs';
    import { syncBuiltinESMExports } from 'node:module';
    import { changeBetween } from './src/changes/change.ts';
    import { writeChanges } from './src/changes/work-tree.ts';
    const [root, copies] = process.argv.slice(1);
    let count = 0, isCopying = false;
    for (const name of 'mkdir mkdtemp writeFile appendFile chmod link rename rm rmdir'.split(' ')) {
      const real = fs[name + 'Sync'];
      fs[name + 'Sync'] = (...args) => {
        if (isCopying) return real(...args);
        isCopying = true;
        try {
          fs.cpSync(root, copies + '/' + String(++count).padStart(3, '0'), { recursive: true });
          return real(...args);
        } finally { isCopying = false; }
      };
    }
    syncBuiltinESMExports();
    const file = (text) => text && { kind: 'file', bytes: Buffer.from(text) };
    const plan = (...rows) => rows.flatMap(([path, before, after]) => changeBetween(path, file(before), file(after)));
    const rows = [['edited', 'mine', 'ours'], ['dir/gone', 'g'], ['file', 'f'], ['file/inner', undefined, 'i']];
    await writeChanges({ root }, plan(...rows, ['n'.repeat(300), undefined, 'x'])).catch(() => {});
    await writeChanges({ root }, plan(...rows));`;
  const args = ['--import', 'tsx', '--input-type=module', '-e', script, folder.root, copies.root];
  expect(spawnSync(process.execPath, args).stderr.toString()).toBe('');
  return readdirSync(copies.root).map((name) => new TestFolder(copies.path(name)));
})();

const halfWritten = (moment) =>
  moment.read('edited') === 'ours' &&
  readdirSync(moment.root).some((name) => existsSync(moment.path(`${name}/steps.jsonl`)));
const [editedSince, plannedOn] = moments.filter(halfWritten);

test('after a kill at any step, the next run leaves all of the write or none, and nothing else', async () => {
  const outcomes = new Set();
  for (const moment of moments.filter((each) => each !== editedSince && each !== plannedOn)) {
    expect(moment.read('edited')).toMatch(/^(mine|ours)$/);
    await nextRun(moment);
    outcomes.add(JSON.stringify(Object.entries(contentOf(moment)).sort()));
  }
  expect(moments.length).toBeGreaterThan(40);
  expect([...outcomes].map((outcome) => Object.fromEntries(JSON.parse(outcome)))).toEqual([
    { ...BEFORE, dir: null },
    { edited: 'ours', file: null, 'file/inner': 'i' },
  ]);
});

test('a file that was edited after the kill stays, and each run names its earlier version', async () => {
  const said = await nextRun(editedSince.write({ edited: 'later' }));
  const [, name, holding] = /edited \(earlier version: (old-\d+)\).* kept in (\S+)\. /.exec(said);
  expect([editedSince.read('edited'), new TestFolder(holding).read(name)]).toEqual(['later', 'mine']);
  expect(await nextRun(editedSince)).toContain(holding);
});

test('nothing is written from a plan that was made on half-written files', async () => {
  await expect(writeChanges(plannedOn, change('new', undefined, 'x'))).rejects.toThrow('has been undone');
  expect(contentOf(plannedOn)).toEqual({ ...BEFORE, dir: null });
});

test("an earlier release's leftovers are named and kept, and a log cannot lead out of the work tree", async () => {
  const outside = new TestFolder();
  const steps = ['../escaped', 'link/x', '.git/x'].map((path) => `${JSON.stringify({ op: 'remove', path })}\n`);
  const held = Object.fromEntries(steps.map((_, index) => [`app/.governance-write-forged/old-${index}`, 'x']));
  const parent = new TestFolder().write({
    ...held,
    'app/.governance-write-forged/steps.jsonl': steps.join(''),
    'app/.governance-abc123/1': 'mine',
    'app/link': { symlink: outside.root },
  });
  expect(await nextRun({ root: parent.path('app') })).toContain('.governance-abc123');
  expect([readdirSync(parent.root), contentOf(outside)]).toEqual([['app'], {}]);
  expect(parent.read('app/.governance-abc123/1')).toBe('mine');
});

test('a command that is killed is recovered from by the next, and a full disk leaves nothing', async () => {
  const app = createRepository({ 'package.json': '{"private": true}' }).write({ '.gitignore': 'mine\n' });
  const status = app.git('status', '--porcelain', '--ignored');
  const fix = ['fix', '--only', 'artifacts/gitignore'];
  const limited = ['-c', 'ulimit -f 0; exec "$@"', 'sh', process.execPath, `${STOCK_SUITE}/dist/index.js`, ...fix];
  const full = await run('sh', limited, { cwd: app.root, env: { NODE_V8_COVERAGE: '' } });
  expect([full.code, app.git('status', '--porcelain', '--ignored')]).toEqual([1, status]);

  const killer = new TestFolder().write({
    'kill.cjs': `const fs = require('fs'), { renameSync } = fs;
      fs.renameSync = (from, to) => { renameSync(from, to); if (to.endsWith('.gitignore')) process.kill(process.pid, 'SIGKILL'); };`,
  });
  const env = { NODE_OPTIONS: `--require ${killer.path('kill.cjs')}` };
  expect((await governance(fix, { cwd: app.root, env })).code).toBeNull();
  const next = await governanceInProcess(fix, { cwd: app.root });
  expect(next).toMatchObject({ code: 0, stderr: expect.stringContaining('has been undone') });
  expect(app.read('.gitignore')).toMatch(/^mine\n[^]*\.env/);
  expect(app.git('status', '--porcelain', '--ignored')).toBe(status);
});

test('commands wait for each other, and plan only once it is their turn', async () => {
  const app = createRepository({ 'package.json': '{"private": true}' });
  const signal = () => {
    let send;
    return { sent: new Promise((resolve) => (send = resolve)), send };
  };
  const [taken, waiting] = [signal(), signal()];
  const first = withTurn(app.root, fail, async () => {
    taken.send();
    await waiting.sent;
    await writeChanges({ root: app.root }, change('.gitignore', undefined, 'first\n'));
  });
  await taken.sent;
  const { command } = await import('../../src/cli/commands/fix.js');
  const host = { cwd: app.root, env: process.env, suiteRoot: STOCK_SUITE, now: new Date(), progress: waiting.send };
  const invocation = {
    ...parseArguments('fix', command, ['--only', 'artifacts/gitignore', '--format', 'json'], app.root),
    host,
  };
  expect(await command.run({ ...invocation, terminal: { printJson() {} } })).toBe(0);
  await first;
  expect(await waiting.sent).toContain('Waiting for another run');
  expect(app.read('.gitignore')).toMatch(/^first\n[^]*\.env/);
});

function fail(message) {
  throw new Error(message);
}

test('a run in another container holds its turn for as long as it gives signs of life', async () => {
  const folder = new TestFolder();
  const ticket = folder.path('.governance-turn.elsewhere.1.1.a');
  mkdirSync(ticket);
  await expect(withTurn(folder.root, fail, async () => {})).rejects.toThrow('Waiting');
  utimesSync(ticket, 0, 0);
  expect([await nextRun(folder), contentOf(folder)]).toEqual([expect.stringContaining('did not finish'), {}]);
});

test('owner and mode are kept, and what root creates goes to the owner of its folder', async () => {
  const folder = new TestFolder().write({ a: 'old', result: 'old' });
  const [uid, gid] = process.getuid() === 0 ? [65534, 65534] : [process.getuid(), process.getgid()];
  for (const path of ['.', 'a', 'result']) chownSync(folder.path(path), uid, gid);
  for (const path of ['a', 'result']) chmodSync(folder.path(path), 0o740);
  await writeChanges(folder, [...change('a', 'old', 'new'), ...change('new/b', undefined, 'b')]);
  for (const path of ['result', 'out/result']) writeResultFile(path, 'new', { cwd: folder.root });
  for (const path of Object.keys(contentOf(folder))) expect(statSync(folder.path(path))).toMatchObject({ uid, gid });
  expect(['a', 'result'].map((path) => statSync(folder.path(path)).mode & 0o777)).toEqual([0o740, 0o740]);
});

test('a result file is written whole or not at all, and no link leads it out of the work tree', () => {
  const outside = new TestFolder();
  const app = new TestFolder().write({
    '.git/config': 'git',
    report: 'old',
    alias: { symlink: 'report' },
    out: { symlink: outside.root },
    dead: { symlink: outside.path('new') },
    config: { symlink: '.git/config' },
  });
  const write = (path, content) => () => writeResultFile(path, content, { cwd: app.root });
  function* failing() {
    yield 'half';
    throw new Error('full');
  }
  const names = readdirSync(app.root);
  for (const path of ['report', 'deep/er/report']) expect(write(path, failing())).toThrow('full');
  for (const path of ['out/report', 'dead', 'config']) expect(write(path, 'x')).toThrow('out of the work tree');
  expect([app.read('report'), readdirSync(app.root), contentOf(outside)]).toEqual(['old', names, {}]);
  for (const path of ['alias', '/dev/null', outside.path('named')]) write(path, 'new')();
  expect([app.read('report'), contentOf(outside)]).toEqual(['new', { named: 'new' }]);
});
