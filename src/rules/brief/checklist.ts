import { groupBy } from '../../base/collections.js';
import { listOf } from '../../base/words.js';
import type { Policy } from '../../policy/policy.js';
import type { Project } from '../../project/project.js';
import { STACKS } from '../../stacks/stacks.js';
import { type ReviewedItem, reviewStandards } from '../standards/review.js';
import { STANDARDS_RULES } from '../standards/rules.js';
import type { BriefGroup, Instruction } from './group.js';

/** What is in place, and what the policy asks for that is not. */
export async function checklistGroups(project: Project, policy: Policy): Promise<BriefGroup[]> {
  const judged = (await reviewStandards(project, policy)).items.filter(({ status }) => status !== undefined);
  const isAskedFor = (item: ReviewedItem): boolean =>
    STANDARDS_RULES.some((rule) => rule.id === item.rule && policy.settingFor(rule).level !== 'off');
  return [...groupBy(judged, ({ stack }) => stack)].map(([stack, items]) => {
    const met = items.filter(({ status }) => status !== 'missing').map(({ title }) => title.toLowerCase());
    return {
      source: 'checklist',
      title: stack ? `Checklist for ${STACKS[stack].title}` : 'Checklist for the repository',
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
