import { groupBy } from '../../base/collections.js';
import type { Install } from '../../stacks/task.js';
import type { Member, Plan } from './plan.js';
import type { QaSettings } from './settings.js';
import type { Step } from './step.js';

/** Installs what the planned steps need and no more. An install is required only if a required step needs it. */
export function planSetup({ members, steps, scope }: Plan, settings: QaSettings): Step[] {
  if (steps.length === 0) return [];
  const isRequired = (users: readonly Step[]): boolean => users.some(({ required }) => required);
  const ofMembers = members.flatMap((member) => {
    const users = steps.filter((step) => uses(step, member));
    if (users.length === 0) return [];
    const { stack, folder } = member.unit;
    const place = { gate: 'setup' as const, stack, folder, path: member.path ?? [] };
    return [
      ...[...(member.bootstrap ?? []), ...member.setup].map((install, index): Step => ({
        ...place,
        ...install,
        env: { ...member.env, ...install.env },
        required: isRequired(users),
        follows: index > 0 || undefined,
      })),
      ...toolsFor(users.filter((step) => step.stack)).map((tool): Step => ({ ...place, ...tool })),
    ];
  });
  const whole = steps.filter((step) => !step.stack);
  const place = {
    gate: 'setup' as const,
    folder: scope,
    path: [...members, ...whole].flatMap(({ path = [] }) => path),
  };
  return [
    ...ofMembers,
    ...toolsFor(whole).map((tool) => ({ ...place, ...tool })),
    ...(settings.setup ?? []).map((run) => ({ ...place, run, required: isRequired(steps) })),
  ];
}

/** A policy's command for the whole repository may use any project. */
function uses({ stack, folder, run }: Step, { unit }: Member): boolean {
  if (stack === undefined) return typeof run === 'string';
  return stack === unit.stack && [unit, ...unit.packages].some((each) => each.folder === folder);
}

function toolsFor(steps: readonly Step[]): (Install & { required: boolean })[] {
  const wanted = steps.flatMap(({ installs = [], required }) => installs.map((install) => ({ ...install, required })));
  return [...groupBy(wanted, ({ run, folder }) => JSON.stringify([run, folder])).values()].map((same) => ({
    ...same[0],
    required: same.some(({ required }) => required),
  }));
}
