import type { GateLevel, ProjectSection, QaSection } from '../../../policy/sections/qa.js';
import { commandsOf } from '../../../project/automation/commands.js';
import type { Project } from '../../../project/project.js';
import { commandText } from '../../../stacks/task.js';
import { areEndToEnd } from '../gate-steps.js';
import { gateSetting, type QaSettings, settingAt } from '../settings.js';
import { type GateStep, isNamed, type QaPlan } from '../step.js';
import { runsUnitTests, type SortedJob } from './jobs.js';

interface Evidence {
  project: Project;
  /** With the carried commands in it. */
  plan: QaPlan;
  policy: QaSettings;
  jobs: readonly SortedJob[];
}

/** What qa would infer and the repository's CI has never run is not required, but for the tests. */
export async function withUntriedLowered(section: QaSection, evidence: Evidence): Promise<QaSection> {
  const { plan, policy } = evidence;
  let result = section;
  for (const step of plan.steps) {
    const { gate, stack } = step;
    const isDecided =
      policy.strict || policy.lockedProjects?.[gate] !== undefined || settingAt(policy, gate, step).level !== undefined;
    const level = isDecided || isNamed(step) || step.fault ? undefined : await levelOf(step, evidence);
    if (level && stack) result = withLevel(result, step, level);
  }
  return result;
}

/** Sets a step's gate for its whole stack, but `tests` only for its project, as the others may have tests that do run. */
export function withLevel(section: QaSection, { gate, stack, project, folder }: GateStep, level: GateLevel): QaSection {
  const set = <Section extends ProjectSection>(each: Section): Section =>
    stack
      ? { ...each, stacks: { ...each.stacks, [stack]: { ...each.stacks?.[stack], [gate]: level } } }
      : { ...each, gates: { ...each.gates, [gate]: { ...gateSetting(each, gate), level } } };
  const key = (project ?? folder) || '.';
  return gate === 'tests'
    ? { ...section, projects: { ...section.projects, [key]: set(section.projects?.[key] ?? {}) } }
    : set(section);
}

async function levelOf(step: GateStep, { project, plan, jobs }: Evidence): Promise<GateLevel | undefined> {
  const { gate, stack = '', required } = step;
  const hasOtherTests = plan.steps.some((each) => each.gate === 'tests' && each !== step && !each.fault);
  // These need a running system, which only their own job knows how to start.
  if (gate === 'tests') return hasOtherTests && (await areEndToEnd(project, [step], step.folder)) ? 'off' : undefined;
  // An image takes minutes to build, which is too much for a warning.
  const level = stack === 'docker' ? 'off' : required ? 'warning' : undefined;
  if (!required) return level;
  // Without its tests, what was read is not the repository's real CI, and says nothing of what has been tried.
  if (jobs.some(({ runs }) => runs.some(runsUnitTests)) || (plan.steps.some(isNamed) && !hasOtherTests)) return level;
  // Where the real CI cannot be read, it most likely runs the repository's own scripts, and compiles what it tests.
  const isOwnScript = (await commandsOf(project, commandText(step.run), step.folder)).some(
    ({ calls }) => calls.length > 0,
  );
  return jobs.some(({ unread }) => unread.length > 0) && !isOwnScript && gate !== 'types' ? level : undefined;
}
