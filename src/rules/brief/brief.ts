import { isDeepStrictEqual } from 'node:util';
import { groupBy } from '../../base/collections.js';
import { listOf } from '../../base/words.js';
import { levels, type Rule } from '../../engine/rule.js';
import { familyOf } from '../../findings/finding.js';
import { declarationsOf } from '../../policy/declarations.js';
import type { Policy } from '../../policy/policy.js';
import { customRuleId } from '../../policy/sections/custom.js';
import { type Detection, detectionOf } from '../../project/detection.js';
import type { Project } from '../../project/project.js';
import { STACKS } from '../../stacks/stacks.js';
import { REGISTRY_PATH } from '../documented/format.js';
import { type ReviewedItem, reviewStandards } from '../standards/review.js';
import { STANDARDS_RULES } from '../standards/rules.js';
import { describeDeclaration, isLearned, learnedGroups } from './declarations.js';
import { type BriefGroup, BUILT_IN_TITLE, CHECKLIST_TITLE, type Instruction, type UndescribedRule } from './group.js';

/**
 * What someone needs to know before changing the repository. It holds no count, date or file list,
 * so that it goes stale only when the rules change. Throws `UnknownFact` if a hub could not be read.
 */
export async function briefOf(project: Project, policy: Policy, builtIn: readonly Rule[]): Promise<BriefGroup[]> {
  const groups = await Promise.all([
    project.snapshot.has(REGISTRY_PATH) ? (await import('./documented.js')).documentedGroups(project, policy) : [],
    policyGroups(project, policy, builtIn),
    checklistGroups(project, policy),
  ]);
  return groups.flat().filter(({ instructions }) => instructions.length > 0);
}

/** The families that have groups of their own. */
const TOLD_ELSEWHERE = ['standards', 'documented'];

/** The rules that cannot apply to every repository. */
const RELEVANCE: [rules: RegExp, applies: (detection: Detection, project: Project) => boolean][] = [
  [/^layout\/vsix-/, ({ layouts }) => layouts.includes('vscode-extension')],
  [/^layout\/node-/, ({ stacks }) => stacks.includes('node')],
  [/^layout\/py/, ({ stacks }) => stacks.includes('python')],
  [/^workflows\//, (_, { snapshot }) => snapshot.hasFolder('.github/workflows')],
];

async function policyGroups(project: Project, policy: Policy, builtIn: readonly Rule[]): Promise<BriefGroup[]> {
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
    { source: 'policy', title: BUILT_IN_TITLE, instructions: relevant.flatMap((rule) => builtInOf(rule, policy)) },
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

/** What is in place, and what the policy asks for that is not. */
async function checklistGroups(project: Project, policy: Policy): Promise<BriefGroup[]> {
  const judged = (await reviewStandards(project, policy)).items.filter(({ status }) => status !== undefined);
  const isAskedFor = (item: ReviewedItem): boolean =>
    STANDARDS_RULES.some((rule) => rule.id === item.rule && policy.settingFor(rule).level !== 'off');
  return [...groupBy(judged, ({ stack }) => stack)].map(([stack, items]) => {
    const met = items.filter(({ status }) => status !== 'missing').map(({ title }) => title.toLowerCase());
    return {
      source: 'checklist',
      title: `${CHECKLIST_TITLE} ${stack ? STACKS[stack].title : 'the repository'}`,
      instructions: [
        ...(met.length > 0 ? [{ text: `In place, so keep it passing: ${listOf(met)}.` }] : []),
        ...items.filter((item) => item.status === 'missing' && isAskedFor(item)).map(stillToDo),
      ],
    };
  });
}

function stillToDo({ title, tools, run }: ReviewedItem): Instruction {
  const command = run === undefined ? '' : `, as in \`${run}\``;
  return { text: `${title}: not set up yet. Use ${listOf(tools, { conjunction: 'or' })}${command}.` };
}
