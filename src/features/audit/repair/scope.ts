import { unique } from '../../../base/collections.js';
import { GovernanceError } from '../../../base/errors.js';
import type { Policy } from '../../../policy/policy.js';
import { STARTER_RULES } from '../../../rules/community/kinds.js';
import { fixableRules } from '../../fix/index.js';
import { PLACEHOLDER_SUITE, renderStarter } from '../../init/index.js';
import { REPAIR_KINDS, type RepairKind } from './repair-report.js';

/** What `--only` names. */
export interface RepairScope {
  /** Empty leaves it to the policy. */
  kinds: RepairKind[];
  /** The ids to which `files` and `fixes` are narrowed. */
  rules: string[] | undefined;
}

/** Without `files` or `fixes`, a rule stands for the kind that repairs it. Throws for one that has no repair. */
export function scopeOf(only: readonly string[], deep = false): RepairScope {
  const kinds = REPAIR_KINDS.filter((kind) => only.includes(kind));
  const selectors = only.filter((each) => each.includes('/'));
  const needsTree = selectors.find((each) => fixableRules([each]).every(({ needs }) => needs === 'tree'));
  if (needsTree !== undefined && !deep) {
    throw new GovernanceError(`The fixes of \`${needsTree}\` need every path of a repository.`, {
      hint: 'Add `--deep`; in a workflow, `deep: true`.',
    });
  }
  const rules = selectors.length > 0 ? fixableRules(selectors).map(({ id }) => id) : undefined;
  if (!rules || kinds.includes('files') || kinds.includes('fixes')) return { kinds, rules };
  return { kinds: unique([...kinds, ...rules.map((id) => (STARTER_RULES.has(id) ? 'files' : 'fixes'))]), rules };
}

/** Throws for a starter or a fix that does not exist, before any budget is spent. */
export function checkRepairPolicy({ layers }: Policy, suiteRoot: string): void {
  const settings = layers.flatMap(({ data: { health } }) => [health, ...(health?.repositories ?? [])]);
  const policies = settings.flatMap((each) => each?.repair ?? []);
  for (const name of unique(policies.flatMap(({ onboard = [] }) => onboard)))
    renderStarter(suiteRoot, name, { suite: PLACEHOLDER_SUITE, defaultBranch: 'main' });
  fixableRules(policies.flatMap(({ fixes }) => (Array.isArray(fixes) ? fixes : [])));
}
