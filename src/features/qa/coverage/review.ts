import { join } from 'node:path';
import { unique } from '../../../base/collections.js';
import { isInside } from '../../../base/paths.js';
import type { ProjectSection } from '../../../policy/sections/qa.js';
import { isWithin } from '../../../project/units.js';
import { scratchOf } from '../execute.js';
import type { StepResult } from '../result.js';
import type { QaSession } from '../session.js';
import { projectsOf } from '../settings.js';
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
    ...[[plan.scope, settings] as const, ...projectsOf(settings)].flatMap(([folder, { coverage }]) =>
      (coverage?.files ?? []).map((glob) => [join(root, folder), glob] as const),
    ),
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
  const changed = files.size > 0 ? base && (await changedLines(base.git, base.commit, project.snapshot)) : undefined;
  const measureIn = (folder: string): Coverage | undefined => {
    const own = new Map([...files].filter(([path]) => isInside(path, folder)));
    return own.size === 0 ? undefined : measure(own, changed);
  };
  const coverage = measureIn('');
  const tested = projectsOf(settings).filter(([folder]) =>
    steps.some((step) => isWithin(step, folder) || isWithin({ folder }, step.folder)),
  );
  const results = [[plan.scope, settings] as const, ...tested].flatMap(([folder, section]) =>
    verdictsOn(section.coverage ?? {}, () => (section === settings ? coverage : measureIn(folder)), {
      notes,
      faults,
    }).map(({ passed, reason }): StepResult => {
      const required = steps.some((step) => step.required);
      return {
        gate: 'tests',
        folder: folder || '.',
        required,
        status: passed ? 'passed' : required ? 'failed' : 'warned',
        reason,
      };
    }),
  );
  const isTold = results.some(({ reason = '' }) => faults.every((fault) => reason.includes(fault)));
  return { coverage, results, notes: isTold ? notes : [...faults, ...notes] };
}

function verdictsOn(
  { floor, changed }: NonNullable<ProjectSection['coverage']>,
  measured: () => Coverage | undefined,
  { notes, faults }: Omit<Reading, 'files'>,
): { passed: boolean; reason: string }[] {
  if (floor === undefined && changed === undefined) return [];
  const coverage = measured();
  const hasFloor = Boolean(floor) || Boolean(changed);
  if (hasFloor && faults.length > 0)
    return [{ passed: false, reason: `The coverage floor cannot be checked. ${faults.join(' ')}` }];
  const none = `The policy sets a coverage floor, and the tests wrote no coverage report${notes.length > 0 ? ' that could be used' : ''}. Have them write lcov or Cobertura, and name it in \`qa.coverage.files\` if it is not in \`coverage/\`.`;
  if (hasFloor && !coverage) return [{ passed: false, reason: none }];
  const hold = (name: string, share: Share | undefined, least: number | undefined) =>
    share && least !== undefined
      ? [
          {
            passed: share.covered * 100 >= least * share.total,
            reason: `The tests cover ${share.percent}% of ${name}; the floor is ${least}%.`,
          },
        ]
      : [];
  return [...hold('lines', coverage?.lines, floor), ...hold('changed lines', coverage?.changed, changed)];
}
