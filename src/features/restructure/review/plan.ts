import { compareText } from '../../../base/collections.js';
import { baseName, folderOf, joinPath } from '../../../base/paths.js';
import type { FileChange } from '../../../changes/change.js';
import type { Finding } from '../../../findings/finding.js';
import { detectionOf } from '../../../project/detection.js';
import type { Project } from '../../../project/project.js';
import {
  BACKUP_FOLDER,
  changedPathOf,
  isAtOrBelow,
  type LayoutChange,
  OPS,
  type ProposedChange,
  type SCOPES,
} from '../change.js';
import { planningAfter, type PlanningTree } from '../planning.js';
import { changesOf, filesTouched, planStep, updatesOf } from '../step.js';
import { type Risk, riskOf } from './risk.js';

export interface PlanLimits {
  scope?: (typeof SCOPES)[number];
  maxChanges?: number;
  maxFiles?: number;
}

export type PlannedChange = LayoutChange &
  Risk & {
    reversible: true;
    reversal: string;
    /** How many files it moves or edits. */
    files: number;
    /** The files whose text it edits. */
    updates: string[];
    cautions: string[];
  };

export interface LayoutPlan {
  changes: PlannedChange[];
  refused: (LayoutChange & { obstacles: string[] })[];
  /** How many changes the limits left out. */
  omitted: number;
}

/** A change enters the plan if it works both alone and after those before it. */
export async function planWithin(
  planning: PlanningTree,
  proposed: readonly LayoutChange[],
  { maxChanges = Infinity, maxFiles = Infinity }: PlanLimits,
): Promise<LayoutPlan> {
  const plan: LayoutPlan = { changes: [], refused: [], omitted: 0 };
  const made: FileChange[] = [];
  let touched = new Set<string>();
  for (const change of proposed) {
    const alone = await planStep(planning, change);
    // Only changes that meet in a file need to be tried together.
    const own = new Set(changesOf(alone).map(({ path }) => path.toLowerCase()));
    const isMet = ({ path }: FileChange): boolean =>
      own.has(path.toLowerCase()) || isAtOrBelow(path, changedPathOf(change));
    const meets = alone.obstacles.length === 0 && made.some(isMet);
    const rival = meets ? plan.changes.find(({ from }) => from !== null && from === change.from) : undefined;
    if (rival) {
      plan.refused.push({ ...change, obstacles: [`${rival.id} moves it first; review again once that is applied`] });
      continue;
    }
    const step = meets ? await planStep(await planningAfter(planning, made), change) : alone;
    const obstacles = step.obstacles.map((each) => (meets ? `after the changes before it, ${each}` : each));
    const total = new Set([...touched, ...filesTouched(alone)]);
    if (obstacles.length > 0) plan.refused.push({ ...change, obstacles });
    else if (plan.changes.length >= maxChanges || total.size > maxFiles) plan.omitted++;
    else {
      touched = total;
      made.push(...changesOf(step));
      plan.changes.push({
        ...change,
        ...riskOf(planning.project.snapshot, change, alone),
        reversible: true,
        reversal: change.op === 'delete' ? `by rollback, or from ${BACKUP_FOLDER}/` : 'by rollback',
        files: filesTouched(alone).length,
        updates: updatesOf(change, alone),
        cautions: alone.cautions,
      });
    }
  }
  return plan;
}

/** The move or creation that would settle a finding, if it takes no person's choice. */
export async function proposalFor(project: Project, finding: Finding): Promise<ProposedChange | undefined> {
  const { rule, path, identity, message: reason } = finding;
  const to = rule === 'naming/spaces' && path !== undefined ? withoutSpaces(project, path) : finding.moveTo;
  if (path !== undefined && to !== undefined)
    return { op: folderOf(path) === folderOf(to) ? 'rename' : 'move', from: path, to, reason };
  const folder = folderOf(path ?? '');
  const own = (await detectionOf(project)).packageOf(folder);
  const about = own?.data?.get('description')?.text;
  const content = {
    'README.md': `# ${own?.name ?? baseName(folder)}\n${about ? `\n${about}\n` : ''}`,
    'CHANGELOG.md': '# Changelog\n\n## Unreleased\n',
  }[identity];
  if (rule !== 'layout/required' || typeof content !== 'string') return undefined;
  return { op: 'create', from: null, to: joinPath(folder, identity), content, reason };
}

function withoutSpaces({ snapshot }: Project, path: string): string {
  const isPython = [{ path }, ...snapshot.filesBelow(path)].some((file) => file.path.endsWith('.py'));
  const name = baseName(path)
    .trim()
    .replace(/\s+(?=\.\w+$)/, '');
  return joinPath(folderOf(path), name.replace(/[_-]?\s[\s_-]*/g, isPython ? '_' : '-'));
}

/** Files go before folders, and inner folders before outer ones, so that no change takes away a later one's path. */
export function inOrder<Change extends ProposedChange>({ snapshot }: Project, changes: readonly Change[]): Change[] {
  const rank = (change: Change): number => {
    const path = changedPathOf(change);
    return snapshot.hasFolder(path) ? 1000 - path.split('/').length : OPS.indexOf(change.op);
  };
  return changes.toSorted((a, b) => rank(a) - rank(b) || compareText(changedPathOf(a), changedPathOf(b)));
}
