// npm run bench:learn -- [--rounds N] DIR…
// Times `governance conventions learn` beside `governance check`, and exits 1 if it takes over three times as long.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { columns } from '../../src/report/style.js';
import { race } from './measure.js';

const MOST_TIMES_CHECK = 3;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '11' } },
});
if (positionals.length === 0) throw new Error('Name a checkout to measure, such as one of babel/babel.');

const cache = mkdtempSync(join(tmpdir(), 'governance-bench-'));
try {
  const rows = positionals.map((folder) => measure(resolve(folder)));
  console.log(columns([['Repository', 'check', 'learn', 'Ratio'], ...rows]));
} finally {
  rmSync(cache, { recursive: true, force: true });
}

function measure(folder: string): string[] {
  const contenders = [['check'], ['conventions', 'learn']].map((words) => ({
    name: words.join(' '),
    commands: [[process.execPath, resolve('dist/index.js'), ...words]],
    env: { XDG_CACHE_HOME: cache },
  }));
  const results = race(contenders, folder, Number(values.rounds));
  const [check = NaN, learn = NaN] = results.map(({ medianMs }) => medianMs);
  if (learn > MOST_TIMES_CHECK * check) process.exitCode = 1;
  const cells = results.map(({ medianMs, peakMiB }) => `${medianMs.toFixed(0)} ms, ${peakMiB?.toFixed(0) ?? '?'} MiB`);
  return [basename(folder), ...cells, `${(learn / check).toFixed(1)}×`];
}
