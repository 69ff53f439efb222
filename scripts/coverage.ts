// tsx scripts/coverage.ts COUNTS LINES
// Fails when the tests run too few of the source lines that are in the bundle, in their own process or through dist/.
// COUNTS is the NODE_V8_COVERAGE folder of a test run, and LINES is from `scripts/bundle.ts --lines`.
// Jest's coverage sees no child process, and c8 needs whole source maps in dist/.
import { readdirSync, readFileSync } from 'node:fs';
import type { Profiler } from 'node:inspector';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { decodedMappings, type EncodedSourceMap, TraceMap } from '@jridgewell/trace-mapping';
import { getOrCreate, groupBy } from '../src/base/collections.js';
import type { SourcePosition } from './build/source-table.js';

const FLOOR = 95;
/** For each folder, so that a new feature cannot hide behind the rest. */
const FOLDER_FLOOR = 85;

interface Counts {
  result: Profiler.ScriptCoverage[];
  'source-map-cache'?: Record<string, { lineLengths: number[]; data: EncodedSourceMap } | undefined>;
}

const [countsFolder = '', linesFile = ''] = process.argv.slice(2);
const chunks = JSON.parse(readFileSync(linesFile, 'utf8')) as Record<string, SourcePosition[]>;
const sourceUrl = `${pathToFileURL('src').href}/`;
const chunkRows = new Map<string, number[]>();
const ran = new Set<string>();

for (const name of readdirSync(countsFolder)) {
  const counts = JSON.parse(readFileSync(join(countsFolder, name), 'utf8')) as Counts;
  for (const script of counts.result) {
    const chunk = /\/dist\/([\w.]+)$/.exec(script.url)?.[1] ?? '';
    const compiled = counts['source-map-cache']?.[script.url];
    if (chunks[chunk]) {
      const rows = getOrCreate(chunkRows, chunk, () =>
        readFileSync(join('dist', chunk), 'utf8')
          .split('\n')
          .map(({ length }) => length),
      );
      record(script, chunks[chunk], rows);
    } else if (compiled && script.url.startsWith(sourceUrl)) {
      const file = `src/${script.url.slice(sourceUrl.length)}`;
      const positions = decodedMappings(new TraceMap(compiled.data)).flatMap((segments, row) =>
        segments.map(([column, , line = 0]) => ({ row, column, file, line })),
      );
      record(script, positions, compiled.lineLengths);
    }
  }
}

const lines = [...new Set(Object.values(chunks).flat().map(keyOf))];
const folders = groupBy(lines, (line) => /^src\/(features\/|rules\/|stacks\/)?([\w-]+\/)?/.exec(line)?.[0] ?? '');
for (const [folder, own] of [...folders].sort(([a], [b]) => a.localeCompare(b))) report(folder, own, FOLDER_FLOOR);
report('All', lines, FLOOR);

function keyOf({ file, line }: SourcePosition): string {
  return `${file}:${line}`;
}

function record({ functions }: Profiler.ScriptCoverage, positions: SourcePosition[], rowLengths: number[]): void {
  const starts = [0];
  for (const length of rowLengths) starts.push((starts.at(-1) ?? 0) + length + 1);
  // V8 lists each range after those that contain it.
  const hasRun = new Uint8Array(starts.at(-1) ?? 0);
  for (const { startOffset, endOffset, count } of functions.flatMap(({ ranges }) => ranges)) {
    hasRun.fill(Math.sign(count), startOffset, endOffset);
  }
  for (const position of positions) if (hasRun[(starts[position.row] ?? 0) + position.column]) ran.add(keyOf(position));
}

function report(name: string, all: string[], floor: number): void {
  const missed = all.filter((line) => !ran.has(line));
  const percent = 100 * (1 - missed.length / all.length);
  console.log(`${percent.toFixed(1).padStart(5)}% of ${String(all.length).padStart(5)} lines  ${name}`);
  if (percent >= floor) return;
  const files = [...groupBy(missed, (line) => line.replace(/:\d+$/, ''))].sort(([, a], [, b]) => b.length - a.length);
  const worst = files.slice(0, 5).map(([file, own]) => `${file} (${own.length})`);
  console.error(`That is below the floor of ${floor}%. Most lines that no test runs are in ${worst.join(', ')}.`);
  process.exitCode = 1;
}
