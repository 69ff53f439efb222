import { isDeepStrictEqual } from 'node:util';
import { levels, type Rule } from '../../engine/rule.js';
import { familyOf } from '../../findings/finding.js';
import { declarationsOf } from '../../policy/declarations.js';
import type { Policy } from '../../policy/policy.js';
import { customRuleId } from '../../policy/sections/custom.js';
import { type Detection, detectionOf } from '../../project/detection.js';
import type { Project } from '../../project/project.js';
import { describeDeclaration } from './declarations.js';
import type { UndescribedRule, BriefGroup, Instruction } from './group.js';
import { isLearned, learnedGroups } from './learned.js';

/** The families that have groups of their own. */
const TOLD_ELSEWHERE = ['standards', 'documented'];

/** The rules that cannot apply to every repository. */
const RELEVANCE: [rules: RegExp, applies: (detection: Detection, project: Project) => boolean][] = [
  [/^layout\/vsix-/, ({ layouts }) => layouts.includes('vscode-extension')],
  [/^layout\/node-/, ({ stacks }) => stacks.includes('node')],
  [/^layout\/py/, ({ stacks }) => stacks.includes('python')],
  [/^workflows\//, (_, { snapshot }) => snapshot.hasFolder('.github/workflows')],
];

export async function policyGroups(project: Project, policy: Policy, builtIn: readonly Rule[]): Promise<BriefGroup[]> {
  const detection = await detectionOf(project);
  const relevant = builtIn.filter(
    ({ id }) =>
      !TOLD_ELSEWHERE.includes(familyOf(id)) &&
      RELEVANCE.every(([rules, applies]) => !rules.test(id) || applies(detection, project)),
  );
  const custom = customRulesOf(policy);
  const written = custom
    .filter(({ declaration }) => !isLearned(declaration))
    .map(({ declaration, ...checkedBy }) => ({ text: describeDeclaration(declaration), ...checkedBy }));
  return [
    { source: 'custom', title: 'House rules', instructions: written },
    ...learnedGroups(custom.filter(({ declaration }) => isLearned(declaration))),
    { source: 'policy', title: 'Keep these true', instructions: relevant.flatMap((rule) => builtInOf(rule, policy)) },
  ];
}

function customRulesOf(policy: Policy): UndescribedRule[] {
  return declarationsOf(policy).flatMap(({ declaration }) => {
    const [id, declared = 'error'] = [customRuleId(declaration), declaration.level];
    const { level } = policy.settingFor({ id, levels: levels(declared, declared, declared) });
    return level === 'off' ? [] : { declaration, rule: id, level };
  });
}

/** Advice that nobody chose, at `info` with its default options, is left out to keep the brief short. */
function builtInOf(rule: Rule, policy: Policy): Instruction[] {
  const { level, options } = policy.settingFor(rule);
  const chosen = Object.entries(options)
    .filter(([name, value]) => !isDeepStrictEqual(value, rule.options?.[name]?.default))
    .map(([name, value]) => `\`${name}: ${JSON.stringify(value)}\``);
  if (level === 'off' || (level === 'info' && chosen.length === 0)) return [];
  return [{ text: `${rule.summary}${chosen.length > 0 ? `, with ${chosen.join(', ')}` : ''}.`, rule: rule.id, level }];
}
