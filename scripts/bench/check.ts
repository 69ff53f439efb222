// npm run bench -- [--files N]… [--rounds N] [DIR…]
// Times `governance check` beside repolinter and the floor, on generated trees or given checkouts.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { columns } from '../../src/report/style.js';
import { generateTree } from './generated-tree.js';
import { race } from './measure.js';

const PEER = 'repolinter@0.12.0';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { files: { type: 'string', multiple: true }, rounds: { type: 'string', default: '11' } },
});

// The peer is no dependency of the project, so it is installed beside it on first use.
const peerFolder = join(tmpdir(), `governance-bench-${PEER}`);
const peer = join(peerFolder, 'node_modules/repolinter/bin/repolinter.js');
if (!existsSync(peer)) execFileSync('npm', ['install', '--silent', '--prefix', peerFolder, PEER], { stdio: 'inherit' });

const scratch = mkdtempSync(join(tmpdir(), 'governance-bench-'));
try {
  const sizes = values.files ?? (positionals.length > 0 ? [] : ['200', '2000', '20000']);
  const generated = sizes.map((size) => {
    const folder = join(scratch, `generated-${size}`);
    generateTree(folder, Number(size));
    return folder;
  });
  const rows = [...generated, ...positionals.map((folder) => resolve(folder))].map(measure);
  const headings = ['Repository', 'Files', 'Floor', 'governance', 'Without its cache', 'repolinter', 'Faster by'];
  console.log(columns([headings, ...rows]));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

function measure(folder: string): string[] {
  const node = process.execPath;
  const check = [node, resolve('dist/index.js'), 'check'];
  const results = race(
    [
      {
        name: 'floor',
        commands: [
          [node, '-e', '0'],
          ['git', 'ls-files'],
          ['git', 'grep', '-c', 'no such text anywhere'],
        ],
      },
      { name: 'governance', commands: [check], env: { XDG_CACHE_HOME: join(scratch, 'cache') } },
      // As on a runner, where compiled code is neither found nor kept.
      { name: 'uncached', commands: [check], env: { GITHUB_ACTIONS: 'true' } },
      { name: 'repolinter', commands: [[node, peer, 'lint', '.', '--dryRun']] },
    ],
    folder,
    Number(values.rounds),
  );
  const [, ours = NaN, uncached = NaN, theirs = NaN] = results.map(({ medianMs }) => medianMs);
  const files =
    execFileSync('git', ['ls-files', '-z'], { cwd: folder, encoding: 'utf8', maxBuffer: Infinity }).split('\0').length -
    1;
  const cells = results.map(
    ({ medianMs, peakMiB }) => `${medianMs.toFixed(0)} ms${peakMiB === undefined ? '' : `, ${peakMiB.toFixed(0)} MiB`}`,
  );
  return [
    basename(folder),
    String(files),
    ...cells,
    `${(theirs / ours).toFixed(1)}× (${(theirs / uncached).toFixed(1)}×)`,
  ];
}
