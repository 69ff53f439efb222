import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { getOrCreate, unique } from '../../../base/collections.js';
import { readableText } from '../../../base/text.js';
import { scratchOf } from '../execute.js';
import type { Outcome } from '../result.js';
import type { QaSession } from '../session.js';
import type { Step } from '../step.js';
import { changedLines } from './changed-lines.js';
import { findReports, locate } from './find.js';
import { type Lines, parseCoverage } from './formats.js';
import { type Coverage, measure, type Share } from './measure.js';

interface Run {
  scratch: string;
  since: number;
}

/** Measures what the `tests` steps covered, and holds it to the policy's floors. */
export async function reviewCoverage(
  session: QaSession,
  steps: readonly Step[],
  run: Run,
): Promise<{ coverage?: Coverage; outcomes: Outcome[] }> {
  if (steps.length === 0) return { outcomes: [] };
  const { base, project, settings, plan } = session;
  const files = await readReports(session, steps, run);
  const coverage =
    files.size === 0
      ? undefined
      : measure(files, base && (await changedLines(base.git, base.commit, project.snapshot)));
  const required = steps.some((step) => step.required);
  const verdict = (passed: boolean, reason: string): Outcome[] => [
    {
      gate: 'tests',
      folder: plan.scope || '.',
      required,
      status: passed ? 'passed' : required ? 'failed' : 'warned',
      reason,
    },
  ];
  const { floor, changed } = settings.coverage ?? {};
  if (!coverage) {
    const reason =
      'The policy sets a coverage floor, and the tests wrote no coverage report. Have them write lcov or Cobertura, and name it in `qa.coverage.files` if it is not in `coverage/`.';
    return { outcomes: floor || changed ? verdict(false, reason) : [] };
  }
  const hold = (name: string, share: Share | undefined, least: number | undefined): Outcome[] =>
    share && least !== undefined
      ? verdict(
          share.covered * 100 >= least * share.total,
          `The tests cover ${share.percent}% of ${name}; the floor is ${least}%.`,
        )
      : [];
  return {
    coverage,
    outcomes: [...hold('lines', coverage.lines, floor), ...hold('changed lines', coverage.changed, changed)],
  };
}

async function readReports(
  session: QaSession,
  steps: readonly Step[],
  { scratch, since }: Run,
): Promise<Map<string, Lines>> {
  const { root, plan, project, settings } = session;
  const packages = plan.members.flatMap(({ unit }) => unit.packages);
  const scope = join(root, plan.scope);
  const folders = unique([...packages, ...steps].map(({ folder }) => join(root, folder)));
  const temps = steps.map((step) => ({ temp: scratchOf(scratch, step), folder: join(root, step.folder) }));
  const globs = [
    ...temps.map(({ temp }): [string, string] => [temp, '**/coverage*.*']),
    ...(settings.coverage?.files ?? []).map((glob): [string, string] => [scope, glob]),
  ];
  const modules = packages
    .flatMap(({ stack, name, folder }): [string, string][] => (stack === 'go' && name ? [[name, folder]] : []))
    .sort(([a], [b]) => b.length - a.length);

  const files = new Map<string, Lines>();
  for (const path of await findReports({ folders, globs, since })) {
    const report = parseCoverage(readableText(readFileSync(path)));
    if (!report) continue;
    const owners = [
      ...temps.filter(({ temp }) => isBelow(path, temp)).map(({ folder }) => folder),
      ...folders.filter((folder) => isBelow(path, folder)).sort((a, b) => b.length - a.length),
    ];
    const bases = [
      ...report.sources.map((source) => resolve(owners[0] ?? scope, source)),
      ...owners,
      dirname(path),
      root,
    ];
    for (const [written, lines] of report.files) {
      const file = locate(written, { root, snapshot: project.snapshot, bases, modules });
      if (file === undefined) continue;
      const merged = getOrCreate(files, file, (): Lines => new Map());
      for (const [line, ran] of lines) merged.set(line, ran || merged.get(line) === true);
    }
  }
  return files;
}

const isBelow = (path: string, folder: string): boolean => path.startsWith(join(folder, '/'));
