import { join } from 'node:path';
import { unique } from '../../../base/collections.js';
import { scratchOf } from '../execute.js';
import type { StepResult } from '../result.js';
import type { QaSession } from '../session.js';
import type { Step } from '../step.js';
import { changedLines } from './changed-lines.js';
import { findReports, USUAL_GLOBS } from './find.js';
import { type Coverage, measure, type Share } from './measure.js';
import { type Reading, readReports } from './read.js';

interface Review {
  coverage?: Coverage;
  results: StepResult[];
  notes: string[];
}

/**
 * Notes the reports that are there before the `tests` steps run. The function that it returns reads those that were
 * written since, and holds them to the policy's floors.
 */
export function watchCoverage(session: QaSession, steps: readonly Step[], scratch: string): () => Promise<Review> {
  if (steps.length === 0) return () => Promise.resolve({ results: [], notes: [] });
  const { root, plan, settings } = session;
  const packages = plan.members.flatMap(({ unit }) => unit.packages);
  const folders = unique([...packages, ...steps].map(({ folder }) => join(root, folder)));
  const temps = steps.map((step) => ({ folder: scratchOf(scratch, step), owner: join(root, step.folder) }));
  const globs = [
    ...folders.flatMap((folder) => USUAL_GLOBS.map((glob) => [folder, glob] as const)),
    ...temps.map(({ folder }) => [folder, '**/{coverage*.*,lcov.info,*.lcov,clover.xml}'] as const),
    ...(settings.coverage?.files ?? []).map((glob) => [join(root, plan.scope), glob] as const),
  ];
  const before = findReports(globs);
  return () => {
    const written = [...findReports(globs)].flatMap(([path, stamp]) => (before.get(path) === stamp ? [] : path));
    const places = [...temps, ...folders.map((folder) => ({ folder, owner: folder }))];
    return review(session, readReports(written, places, session), steps);
  };
}

async function review(session: QaSession, { files, notes, faults }: Reading, steps: readonly Step[]): Promise<Review> {
  const { base, project, settings, plan } = session;
  const coverage =
    files.size === 0
      ? undefined
      : measure(files, base && (await changedLines(base.git, base.commit, project.snapshot)));
  const required = steps.some((step) => step.required);
  const verdict = (passed: boolean, reason: string): StepResult => ({
    gate: 'tests',
    folder: plan.scope || '.',
    required,
    status: passed ? 'passed' : required ? 'failed' : 'warned',
    reason,
  });
  const { floor, changed } = settings.coverage ?? {};
  const hasFloor = Boolean(floor) || Boolean(changed);
  if (hasFloor && faults.length > 0)
    return { coverage, notes, results: [verdict(false, `The coverage floor cannot be checked. ${faults.join(' ')}`)] };
  const none = `The policy sets a coverage floor, and the tests wrote no coverage report${notes.length > 0 ? ' that could be used' : ''}. Have them write lcov or Cobertura, and name it in \`qa.coverage.files\` if it is not in \`coverage/\`.`;
  const hold = (name: string, share: Share | undefined, least: number | undefined): StepResult[] =>
    share && least !== undefined
      ? [
          verdict(
            share.covered * 100 >= least * share.total,
            `The tests cover ${share.percent}% of ${name}; the floor is ${least}%.`,
          ),
        ]
      : [];
  const results =
    hasFloor && !coverage
      ? [verdict(false, none)]
      : [...hold('lines', coverage?.lines, floor), ...hold('changed lines', coverage?.changed, changed)];
  return { coverage, results, notes: [...faults, ...notes] };
}
