import { valueOf } from '../../base/fact.js';
import { listOf } from '../../base/words.js';
import { levels, type Problem, type Rule, type RuleInfo } from '../../engine/rule.js';
import type { LabelPolicy } from '../../policy/sections/health.js';
import type { Label } from '../../snapshot/settings.js';
import { settingsRule } from './define.js';

export interface LabelDrift {
  wanted: LabelPolicy;
  /** Under its name, or else under an earlier one. */
  actual?: Label;
  /** Of the keys that the policy declares, those that differ. */
  differs: ('name' | 'color' | 'description')[];
}

/** One entry for each label of the policy. GitHub ignores the case of names and colours, and so does this. */
export function labelDrift(policy: readonly LabelPolicy[], labels: readonly Label[]): LabelDrift[] {
  const byName = new Map(labels.map((label) => [label.name.toLowerCase(), label]));
  const claimed = new Set(policy.map(({ name }) => name.toLowerCase()));
  return policy.map((wanted) => {
    const name = wanted.name.toLowerCase();
    const alias = wanted.aliases
      ?.map((each) => each.toLowerCase())
      .find((each) => byName.has(each) && !claimed.has(each));
    const found = byName.has(name) ? name : (alias ?? name);
    const actual = byName.get(found);
    claimed.add(found);
    if (!actual) return { wanted, differs: [] };
    const same = {
      name: found === name,
      color: (wanted.color ?? actual.color).replace('#', '').toLowerCase() === actual.color.toLowerCase(),
      description: (wanted.description ?? actual.description) === actual.description,
    };
    return { wanted, actual, differs: (['name', 'color', 'description'] as const).filter((key) => !same[key]) };
  });
}

function labelRule(
  info: Omit<RuleInfo, 'options' | 'levels'>,
  problemOf: (drift: LabelDrift) => Problem | undefined,
): Rule {
  return settingsRule({
    ...info,
    levels: levels('off', 'info', 'warning'),
    applies: ({ standard }) => standard.labels.length > 0,
    check({ settings, standard, report }) {
      for (const drift of labelDrift(standard.labels, valueOf(settings.labels))) {
        const problem = problemOf(drift);
        if (problem) report({ subject: drift.wanted.name, ...problem });
      }
    },
  });
}

export const LABEL_RULES = [
  labelRule(
    {
      id: 'labels/missing',
      summary: "The policy's labels exist",
      explanation:
        'Searches and automation across repositories depend on the same labels being everywhere. Other labels are left alone.',
      fix: 'Create the label with `gh label create NAME --repo OWNER/REPO`.',
    },
    ({ wanted, actual }) => (actual ? undefined : { message: `The label \`${wanted.name}\` is missing` }),
  ),
  labelRule(
    {
      id: 'labels/renamed',
      summary: 'No label has an earlier name',
      explanation:
        "A label's `aliases` are its earlier names. Renaming keeps it on its issues, which creating a new one would not.",
      fix: 'Rename the label with `gh label edit OLD --name NEW --repo OWNER/REPO`.',
    },
    ({ wanted, actual, differs }) =>
      actual && differs.includes('name')
        ? { message: `The label \`${actual.name}\` is now called \`${wanted.name}\`` }
        : undefined,
  ),
  labelRule(
    {
      id: 'labels/drift',
      summary: "Labels have the policy's colour and description",
      explanation: 'Only what the policy declares is compared.',
      fix: 'Change the label with `gh label edit NAME --color COLOR --description TEXT --repo OWNER/REPO`.',
    },
    ({ wanted, actual, differs }) => {
      const keys = differs.filter((key) => key !== 'name');
      const changes = keys.map((key) => `the ${key} "${actual?.[key] ?? ''}" in place of "${wanted[key] ?? ''}"`);
      return actual && keys.length > 0 ? { message: `The label \`${actual.name}\` has ${listOf(changes)}` } : undefined;
    },
  ),
];
