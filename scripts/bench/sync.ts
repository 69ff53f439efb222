// npm run bench:sync -- [--files N] [--changed N] [--rounds N]
// Times `governance sync` beside cloning the template and copying its files. Exits 1 past three times as long.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { columns } from '../../src/report/style.js';
import { race } from './measure.js';

const TARGET_RATIO = 3;

const { values } = parseArgs({
  options: {
    files: { type: 'string', default: '1000' },
    changed: { type: 'string', default: '100' },
    rounds: { type: 'string', default: '7' },
  },
});
const [total, changed] = [Number(values.files), Number(values.changed)];

const scratch = mkdtempSync(join(tmpdir(), 'governance-bench-'));
const at = (path: string): string => join(scratch, path);
const [template, app] = [at('acme/template'), at('app')];
const env = { GITHUB_SERVER_URL: pathToFileURL(scratch).href, XDG_CACHE_HOME: at('cache') };
const cli = [resolve('dist/index.js'), 'sync', app];

const git = (cwd: string, ...args: string[]): Buffer =>
  execFileSync('git', ['-c', 'user.name=dev-1', '-c', 'user.email=dev-1@example.com', ...args], { cwd });

function commit(root: string, files: [path: string, text: string][]): void {
  for (const [path, text] of files) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  git(root, 'init', '--quiet');
  git(root, 'add', '--all');
  git(root, 'commit', '--quiet', '--message', 'Change files');
}

/** The first `amount` files, of 40 lines each, with one line changed. */
const files = (amount: number, editedLine?: number): [string, string][] =>
  Array.from({ length: amount }, (_, file) => [
    `area-${file % 20}/file-${file}.yml`,
    Array.from({ length: 40 }, (_, line) => `key-${file}-${line}: ${line === editedLine ? 'new' : 'value'}\n`).join(''),
  ]);

function resetTo(revision: string): void {
  git(app, 'reset', '--quiet', '--hard', revision);
  for (const folder of ['cache', 'clone']) rmSync(at(folder), { recursive: true, force: true });
}

function syncOnce(expected: string): void {
  const output = execFileSync(process.execPath, cli, { env: { ...process.env, ...env }, encoding: 'utf8' });
  if (!output.includes(expected)) throw new Error(`The sync did not report "${expected}":\n${output}`);
}

try {
  commit(template, files(total));
  commit(app, [['.github/governance.yml', 'sync:\n  - repository: acme/template\n']]);
  syncOnce('added');
  commit(app, []);
  git(app, 'tag', 'unedited');
  commit(app, files(changed, 2));
  git(app, 'tag', 'edited');
  commit(template, files(changed, 30));
  syncOnce('merged');
  commit(app, []);
  git(app, 'tag', 'current');

  const contender = (name: string, revision: string, commands = [[process.execPath, ...cli]]) => ({
    name,
    commands,
    env,
    reset: () => {
      resetTo(revision);
    },
  });
  const results = race(
    [
      contender('git clone --depth=1, then cp', 'unedited', [
        ['git', 'clone', '--quiet', '--depth=1', pathToFileURL(template).href, at('clone')],
        ['sh', '-c', 'cp -R "$0"/* "$1"', at('clone'), app],
      ]),
      contender('sync', 'unedited'),
      contender('sync, each changed file edited here too', 'edited'),
      contender('sync, nothing new', 'current'),
    ],
    scratch,
    Number(values.rounds),
  );
  const ratios = results.map(({ medianMs }) => medianMs / (results[0]?.medianMs ?? NaN));
  const rows = results.map(({ name, medianMs }, index) => [
    name,
    `${medianMs.toFixed(0)} ms`,
    `${ratios[index]?.toFixed(2) ?? ''}×`,
  ]);
  console.log(`${total} files, ${changed} changed, empty cache, median of ${values.rounds}\n${columns(rows, '  ')}`);
  if (ratios.some((ratio) => ratio > TARGET_RATIO)) process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
