import { unique } from '../../../base/collections.js';
import { GovernanceError } from '../../../base/errors.js';
import { choiceHint } from '../../../base/words.js';
import type { Rule } from '../../../engine/rule.js';
import { type Policy, selects } from '../../../policy/policy.js';
import { SETTINGS_RULES } from '../../../rules/settings/rules.js';
import { fixableRules } from '../../fix/index.js';
import { PLACEHOLDER_SUITE, renderStarter } from '../../init/index.js';
import { isNarrowable, kindFor } from './by-rule.js';
import { REPAIR_KINDS, type RepairKind } from './repair-report.js';

/** What `--only` names. */
export interface RepairScope {
  /** Empty leaves it to the policy. */
  kinds: RepairKind[];
  /** The ids to which `files` and `fixes` are narrowed. */
  rules: string[] | undefined;
  /** Those to which `settings` is. */
  settingRules: string[] | undefined;
}

/** A rule narrows the kind that repairs it, and stands for that kind. `fixes` repairs what `files` does, too. */
export function scopeOf(only: readonly string[], deep = false): RepairScope {
  const named = REPAIR_KINDS.filter((kind) => only.includes(kind));
  const rules = only.filter((each) => each.includes('/')).flatMap((selector) => rulesNamedBy(selector, deep));
  const idsOf = (...kinds: (RepairKind | undefined)[]): string[] | undefined => {
    const ids = rules.flatMap((rule) => (kinds.includes(kindFor(rule)) ? rule.id : []));
    return ids.length > 0 ? ids : undefined;
  };
  const implied = rules
    .flatMap((rule) => kindFor(rule) ?? [])
    .filter((kind) => kind !== 'files' || !named.includes('fixes'));
  return { kinds: unique([...named, ...implied]), rules: idsOf('files', 'fixes'), settingRules: idsOf('settings') };
}

function rulesNamedBy(selector: string, deep: boolean): Rule[] {
  const all = [...fixableRules(), ...SETTINGS_RULES].filter(kindFor);
  const rules = all.filter(({ id }) => selects(selector, id));
  const [whole] = rules.flatMap((rule) => kindFor(rule) ?? []).filter((kind) => !isNarrowable(kind));
  if (rules.length === 0) {
    throw new GovernanceError(`"${selector}" is not a rule or family that has a repair.`, {
      hint: choiceHint(
        selector,
        all.map(({ id }) => id),
      ),
    });
  }
  if (whole) throw new GovernanceError(`The ${whole} cannot be repaired for one rule.`, { hint: `Name \`${whole}\`.` });
  if (deep || rules.some(({ needs }) => needs !== 'tree')) return rules;
  throw new GovernanceError(`The fixes of \`${selector}\` need every path of a repository.`, {
    hint: 'Add `--deep`; in a workflow, `deep: true`.',
  });
}

/** Throws for a starter or a fix that does not exist, before any budget is spent. */
export function checkRepairPolicy({ layers }: Policy, suiteRoot: string): void {
  const settings = layers.flatMap(({ data: { health } }) => [health, ...(health?.repositories ?? [])]);
  const policies = settings.flatMap((each) => each?.repair ?? []);
  for (const name of unique(policies.flatMap(({ onboard = [] }) => onboard)))
    renderStarter(suiteRoot, name, { suite: PLACEHOLDER_SUITE, defaultBranch: 'main' });
  fixableRules(policies.flatMap(({ fixes }) => (Array.isArray(fixes) ? fixes : [])));
}
