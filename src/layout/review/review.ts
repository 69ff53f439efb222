import { isDefined } from '../../base/collections.js';
import type { Finding } from '../../findings/finding.js';
import type { Git } from '../../git/git.js';
import type { Project } from '../../project/project.js';
import { BACKUP_FOLDER, isAtOrBelow, type LayoutChange, type SCOPES, subjectOf, withId } from '../change.js';
import { searchFor } from '../references/search.js';
import { filesTouched, type Planning, planStep } from '../step.js';
import { type Anatomy, anatomyOf } from './anatomy.js';
import { type Candidate, candidateOf, isOldEnough, retirementOf } from './candidates.js';
import { readHistory } from './history.js';
import { inOrder, proposalsFor } from './proposals.js';
import { suspectsIn } from './suspects.js';

export interface Limits {
  scope?: (typeof SCOPES)[number];
  maxChanges?: number;
  maxFiles?: number;
}

export interface Survey {
  project: Project;
  git: Git | undefined;
  /** Of the layout and naming rules, without those that are waived. */
  findings: Finding[];
  now: Date;
}

export type PlannedChange = LayoutChange & {
  reversible: true;
  reversal: string;
  /** How many files it moves or edits. */
  files: number;
  /** The files whose text it edits. */
  updates: string[];
  cautions: string[];
};

export interface Review {
  version: 1;
  anatomy: Anatomy;
  /** Why the age of files could not be told, if so. */
  ageUnknown: string | null;
  candidates: Candidate[];
  changes: PlannedChange[];
  refused: (LayoutChange & { obstacles: string[] })[];
  /** How many changes the limits left out. */
  omitted: number;
}

/** Reads only. `offered` is all that can be approved by its id, whatever the limits. */
export async function reviewLayout(
  survey: Survey,
  limits: Limits,
): Promise<{ review: Review; offered: LayoutChange[] }> {
  const { project, git, now } = survey;
  const inScope = (path = ''): boolean => limits.scope !== 'top-level' || !path.includes('/');
  const findings = survey.findings.filter(({ path }) => inScope(path));
  const all = (await suspectsIn(project)).filter(({ path }) => inScope(path));
  const history = await readHistory(
    git,
    all.map(({ path }) => path),
  );
  const suspects = all.filter((suspect) => isOldEnough(suspect, history));
  const wanted = await proposalsFor(project, findings);
  const search = await searchFor(project, [...suspects.map(({ path }) => path), ...wanted.map(subjectOf)]);
  const planning = { project, search, now };

  const judged = await Promise.all(suspects.map((suspect) => candidateOf(planning, suspect, history)));
  const retiring = suspects.filter((_, index) => judged[index]);
  // Age alone is too little to put a file in the plan.
  const named = retiring.filter(({ kind }) => kind !== 'stale');
  const kept = wanted.filter((proposal) => !named.some(({ path }) => isAtOrBelow(subjectOf(proposal), path)));
  const proposed = inOrder(project, [...kept, ...named.map(retirementOf)].map(withId));
  const review: Review = {
    version: 1,
    anatomy: await anatomyOf(project, findings),
    ageUnknown: history.known ? null : history.reason,
    candidates: judged.filter(isDefined),
    ...(await planWithin(planning, proposed, limits)),
  };
  return { review, offered: inOrder(project, [...kept, ...retiring.map(retirementOf)].map(withId)) };
}

async function planWithin(
  planning: Planning,
  proposed: readonly LayoutChange[],
  { maxChanges = Infinity, maxFiles = Infinity }: Limits,
): Promise<Pick<Review, 'changes' | 'refused' | 'omitted'>> {
  const plan: Pick<Review, 'changes' | 'refused' | 'omitted'> = { changes: [], refused: [], omitted: 0 };
  let touched = new Set<string>();
  for (const change of proposed) {
    const step = await planStep(planning, change);
    const rival = plan.changes.find(({ to }) => to !== null && to === change.to);
    const obstacles = rival ? [`${rival.id} takes the same path`] : step.obstacles;
    const files = filesTouched(step);
    const total = new Set([...touched, ...files]);
    if (obstacles.length > 0) plan.refused.push({ ...change, obstacles });
    else if (plan.changes.length >= maxChanges || total.size > maxFiles) plan.omitted++;
    else {
      touched = total;
      plan.changes.push({
        ...change,
        reversible: true,
        reversal: change.op === 'delete' ? `by rollback, or from ${BACKUP_FOLDER}/` : 'by rollback',
        files: files.length,
        updates: change.op === 'create' ? [] : step.edits.filter(({ op }) => op === 'write').map(({ path }) => path),
        cautions: step.cautions,
      });
    }
  }
  return plan;
}
