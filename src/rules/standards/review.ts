import { isDefined, unique } from '../../base/collections.js';
import type { Policy } from '../../policy/policy.js';
import { detectionOf } from '../../project/detection.js';
import type { Project } from '../../project/project.js';
import { STACKS } from '../../stacks/stacks.js';
import { STACK_IDS, type StackId } from '../../stacks/vocabulary.js';
import { assess, type Assessment, fits, scopesOf, stacksToAssess } from './assess.js';
import { adviceFor, type CiSystem, type ChecklistItem } from './checklist.js';
import checklist from './checklist.generated.cjs';
import { minimumOf, standardsRuleId, STANDARDS_RULES } from './rules.js';

export interface ReviewedItem
  extends Partial<Assessment>, Pick<ChecklistItem, 'id' | 'title' | 'level' | 'stage' | 'why'> {
  rule: string;
  /** Absent for an item about the whole repository. */
  stack?: StackId;
  tools: string[];
  run?: string;
  ciHint?: string;
  bazelHint?: string;
}

/** The checklist for some stacks. An item has a `status` if the repository has code of its stack to judge. */
export interface StandardsReview {
  stacks: StackId[];
  ci: CiSystem;
  items: ReviewedItem[];
  /** The adoption path; `items` are the ids that are still to do. */
  stages: { title: string; advice: string; items: string[] }[];
}

export async function reviewStandards(
  project: Project,
  policy: Policy,
  wanted: { stacks?: StackId[]; ci?: CiSystem } = {},
): Promise<StandardsReview> {
  const [detection, assessed] = await Promise.all([detectionOf(project), stacksToAssess(project)]);
  const stacks = wanted.stacks ?? assessed ?? STACK_IDS.filter((stack) => stack !== 'bazel' && !STACKS[stack].supports);
  const ci = wanted.ci ?? ciOf(project);
  const usesBazel = [...stacks, ...detection.stacks].includes('bazel');
  const review = async (item: ChecklistItem, stack: StackId | undefined): Promise<ReviewedItem | undefined> => {
    const { id, title, level, stage, why } = item;
    const rule = STANDARDS_RULES.find((each) => each.id === standardsRuleId(item));
    const minimum = minimumOf(rule ? policy.settingFor(rule).options : {});
    const { tools, run } = adviceFor(project, item, { stack, minimum });
    const isJudged = assessed && (stack === undefined || assessed.includes(stack));
    if (isJudged && !(await fits(project, item, stack))) return undefined;
    return {
      ...{ id, rule: standardsRuleId(item), title, level, stage, stack, why, tools },
      run,
      ciHint: item.ci?.[ci],
      bazelHint: usesBazel ? item.bazel : undefined,
      ...(isJudged && (await assess(project, item, { stack, minimum }))),
    };
  };
  const reviewed = await Promise.all(
    checklist.items.flatMap((item) => scopesOf(item, stacks).map((stack) => review(item, stack))),
  );
  const items = reviewed.filter(isDefined);
  const stages = checklist.stages.map((stage, index) => {
    const open = items.filter((item) => item.stage === index + 1 && item.status !== 'met');
    return { ...stage, items: unique(open.map(({ id }) => id)) };
  });
  return { stacks, ci, items, stages };
}

function ciOf({ snapshot }: Project): CiSystem {
  const hasPipelines = ['azure-pipelines.yml', '.azure-pipelines', '.azuredevops'].some((path) =>
    snapshot.exists(path),
  );
  return hasPipelines && !snapshot.hasFolder('.github/workflows') ? 'azure-devops' : 'github-actions';
}
