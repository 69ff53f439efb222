import { readFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { getOrCreate } from '../../../base/collections.js';
import { readableText } from '../../../base/text.js';
import { count, listOf } from '../../../base/words.js';
import { locate } from '../locate.js';
import type { QaSession } from '../session.js';
import { FORMAT_NAMES, isCutShort, type Lines, parseCoverage } from './formats.js';

/** A folder that reports are written to, and the package folder that their paths start from. Both are absolute. */
export interface ReportPlace {
  folder: string;
  owner: string;
}

export interface Reading {
  files: Map<string, Lines>;
  /** What is left out and is probably no code of the repository. */
  notes: string[];
  /** What is left out and makes the figures wrong. */
  faults: string[];
}

/** Merges reports by the repository's paths, and says what it leaves out. */
export function readReports(paths: readonly string[], places: readonly ReportPlace[], session: QaSession): Reading {
  const { root, plan, project } = session;
  const modules = plan.members
    .flatMap(({ unit }) => unit.packages)
    .flatMap(({ stack, name, folder }): [string, string][] => (stack === 'go' && name ? [[name, folder]] : []))
    .sort(([a], [b]) => b.length - a.length);
  const reading: Reading = { files: new Map(), notes: [], faults: [] };
  for (const path of paths) {
    const around = places
      .filter(({ folder }) => isBelow(path, folder))
      .sort((a, b) => b.folder.length - a.folder.length);
    const isTemporary = around.some(({ folder, owner }) => folder !== owner);
    const name = `The coverage report ${isTemporary ? basename(path) : relative(root, path).replaceAll('\\', '/')}`;
    const text = readableText(readFileSync(path));
    const report = parseCoverage(text);
    if (isCutShort(text)) reading.faults.push(`${name} is damaged or cut short, and is left out.`);
    else if (!report) reading.notes.push(`${name} is left out: it has no lines in the format of ${FORMAT_NAMES}.`);
    else {
      const bases = [...around.map(({ owner }) => owner), dirname(path), root];
      const sources = report.sources.map((source) => resolve(around[0]?.owner ?? join(root, plan.scope), source));
      const [unknown, unclear]: [string[], string[]] = [[], []];
      for (const [written, lines] of report.files) {
        const [file, ...others] = locate(written, { root, snapshot: project.snapshot, sources, bases, modules });
        if (file === undefined) unknown.push(written);
        else if (others.length > 0)
          unclear.push(`${written} (${listOf([file, ...others], { conjunction: 'or', limit: 5 })})`);
        else {
          const merged = getOrCreate(reading.files, file, (): Lines => new Map());
          for (const [line, ran] of lines) merged.set(line, ran || merged.get(line) === true);
        }
      }
      const leftOut = (items: string[], why: string): string =>
        `${name} has ${count(items.length, 'path')} ${why}, left out: ${listOf(items, { limit: 20 })}.`;
      if (unknown.length > 0) reading.notes.push(leftOut(unknown, 'to no file of the repository'));
      if (unclear.length > 0)
        reading.faults.push(
          `${leftOut(unclear, 'to more than one file')} Have the tests write lcov, as pytest does with \`--cov-report=lcov\`.`,
        );
    }
  }
  return reading;
}

const isBelow = (path: string, folder: string): boolean => path.startsWith(join(folder, '/'));
