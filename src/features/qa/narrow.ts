import { groupBy, isRecord } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import type { Gate } from '../../stacks/vocabulary.js';
import { fits, MATRIX_GATES, type PlacementRequest, placementsOf, runnerName, withVersions } from './placement.js';
import { parsePlanned } from './settings.js';
import type { Placement } from './step.js';
import type { QaPlan } from './step.js';
import type { GateStep } from './step.js';

// From all that must pass somewhere to what one machine runs.

/** What a job needs to know of its leg. */
export interface Assignment extends Placement {
  /** Each as `stepId` gives it. */
  steps: string[];
}

/** The minutes that a command may take in qa.yml, unless the policy gives its gate a `timeout`. */
export const USUAL_MINUTES: Record<Gate, number> = {
  lint: 20,
  types: 20,
  tests: 60,
  security: 20,
  spelling: 15,
  package: 45,
};

export const stepId = ({ steps }: QaPlan, step: GateStep): string =>
  `${step.gate} ${steps.filter(({ gate }) => gate === step.gate).indexOf(step)}`;

export const parseAssignment = (json: string): Assignment =>
  parsePlanned(
    json,
    'leg',
    ({ steps, install, runner }) => Array.isArray(steps) && isRecord(install) && runner !== undefined,
  ) as Assignment;

export function forLeg(plan: QaPlan, leg: Assignment, gates: readonly Gate[]): QaPlan {
  const wanted = leg.steps.filter((id) => gates.some((gate) => id.startsWith(`${gate} `)));
  const steps = plan.steps.filter((step) => wanted.includes(stepId(plan, step)));
  if (steps.length !== wanted.length)
    throw new GovernanceError('This job does not find the commands that the plan gave it.', {
      hint: 'Give it the same commit, `path` and `settings` as the plan.',
    });
  const timed = steps.map((step) => ({
    ...step,
    timeoutSeconds: step.timeoutSeconds ?? USUAL_MINUTES[step.gate] * 60,
  }));
  return { ...plan, placement: leg, steps: timed.map((step) => withVersions(step, leg)) };
}

/** Of each gate of each project, the steps for its main version on this system, or else those of its first machine. */
export async function forOneMachine(request: PlacementRequest): Promise<QaPlan> {
  const { plan, runsOn: runner } = request;
  const mainOf = async (step: GateStep): Promise<Placement> =>
    (await placementsOf(step, request))[0] ?? { runner, install: {} };
  const chosen = new Map<GateStep, Placement>();
  for (const steps of groupBy(plan.steps, ({ gate, project, stack }) =>
    JSON.stringify([gate, project, stack]),
  ).values()) {
    const main = { ...(await mainOf({ ...steps[0], versions: undefined })), runner };
    // A linter that CI runs on another version says the same here.
    if (!MATRIX_GATES.includes(steps[0].gate)) main.install = {};
    const here = steps.some((step) => fits(step, main)) ? main : await mainOf(steps[0]);
    for (const step of steps)
      if (fits(step, here))
        chosen.set(step, { ...here, install: { ...(await mainOf(step)).install, ...here.install } });
  }
  const elsewhere = plan.steps.filter((step) => !chosen.has(step));
  const install = Object.assign(
    {},
    ...[...chosen]
      .sort(([a], [b]) => Number(a.gate === 'tests') - Number(b.gate === 'tests'))
      .map(([, each]) => each.install),
  ) as Placement['install'];
  return {
    ...plan,
    placement: { runner, install },
    steps: plan.steps.flatMap((step) => {
      const placement = chosen.get(step);
      return placement ? withVersions(step, placement) : [];
    }),
    skips: [
      ...plan.skips,
      ...elsewhere.map(({ gate, stack, folder, run, runners = [], versions = {} }) => {
        const where = [
          ...Object.entries(versions).map(([id, list]) => `${id} ${list.join(' and ')}`),
          ...runners.map(runnerName),
        ];
        return { gate, stack, folder, reason: `\`${String(run)}\` is only for ${where.join(', ')}.` };
      }),
    ],
  };
}
