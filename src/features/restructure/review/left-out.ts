import type { Finding } from '../../../findings/finding.js';
import type { LayoutPlan } from './plan.js';

export interface LeftOutFinding extends Pick<Finding, 'rule' | 'path' | 'message'> {
  /** The id of the change that would have settled it. */
  change: string | null;
  reason: string;
}

const NEEDS_NAME = 'only a person can choose the new name';
const NEEDS_EDIT = 'it takes an edit to the settings, and no file has to move';
const UNCLEAR_WORDS = 'only a person can tell where the acronym in its name ends';

/** Why a finding of each rule may have no change. The other rules always name one. */
export const WHY_NO_CHANGE: Readonly<Record<string, string>> = {
  'layout/required': 'only a person can write what it should hold',
  'layout/test-folders': 'the two folders hold different languages, each with its own runner',
  'layout/large-folders': 'only a person can tell which files belong together',
  'layout/grouped-by-type': 'only a person can tell which files make up a feature',
  'layout/vsix-contents': NEEDS_EDIT,
  'layout/node-files': NEEDS_EDIT,
  'layout/node-engines': NEEDS_EDIT,
  'layout/pyproject': NEEDS_EDIT,
  'naming/case-collisions': 'only a person can tell which of the two to keep',
  'naming/windows': NEEDS_NAME,
  'naming/vague-folders': NEEDS_NAME,
};

/** The findings that `plan` does not settle. `changeOf` has the id of the change that would. */
export function leftOutOf(
  findings: readonly Finding[],
  changeOf: ReadonlyMap<Finding, string>,
  plan: LayoutPlan,
  inScope: (finding: Finding) => boolean,
): LeftOutFinding[] {
  return findings.flatMap((finding) => {
    const { rule, path, message } = finding;
    const change = changeOf.get(finding) ?? null;
    if (plan.changes.some(({ id }) => id === change)) return [];
    const obstacle = plan.refused.find(({ id }) => id === change)?.obstacles[0];
    const unproposed = inScope(finding) ? (WHY_NO_CHANGE[rule] ?? UNCLEAR_WORDS) : 'it is outside the scope';
    const reason = change === null ? unproposed : (obstacle ?? 'it is past the limits of the plan');
    return { rule, path, message, change, reason };
  });
}
