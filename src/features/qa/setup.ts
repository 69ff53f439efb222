import { groupBy, unique } from '../../base/collections.js';
import { resolveInside } from '../../base/paths.js';
import type { ProjectSection } from '../../policy/sections/qa.js';
import { isWithin } from '../../project/units.js';
import type { Install } from '../../stacks/task.js';
import { surroundings } from './gate-steps.js';
import { fits, withVersions } from './placement.js';
import { commandsIn, projectAt, projectsOf, type QaSettings, variablesOf } from './settings.js';
import type { QaPlan } from './step.js';
import { type GateStep, keyOf, type Member, type Step } from './step.js';

const isRequired = (users: readonly GateStep[]): boolean => users.some(({ required }) => required);
const has = (list: readonly Member[], member: Member): boolean => list.some((each) => keyOf(each) === keyOf(member));

/** Installs what the planned steps need and no more. An install is required only if a required step needs it. */
export function planSetup(plan: QaPlan, settings: QaSettings): Step[] {
  const steps = plan.steps.filter(({ fault }) => fault === undefined);
  if (steps.length === 0) return [];
  const members = plan.members.filter((member) => steps.some(({ uses }) => has(uses, member)));
  const ofMembers = (installsOf: (member: Member) => (Install & { required?: boolean })[]): Step[] =>
    members.flatMap((member) => {
      const { stack, folder } = member.unit;
      const required = isRequired(steps.filter(({ checks }) => has(checks, member)));
      return installsOf(member).map((install) => ({
        ...{ gate: 'setup', stack, required, path: member.path ?? [], ...install },
        folder: install.folder ?? folder,
        env: variablesOf(member, settings, projectAt(settings, folder), install),
      }));
    });
  const inTurn = (installs: Install[] = []): Install[] =>
    installs.map((install, index) => (index > 0 ? { ...install, follows: true } : install));
  const named = (key: 'before' | 'install' | 'setup'): Step[] => {
    const whole = namedSetup(settings, { key, folder: plan.scope, users: steps }, plan, settings);
    const ofProjects = projectsOf(settings)
      .toSorted(([a], [b]) => Number(b === '') - Number(a === ''))
      .flatMap(([folder, section]) => {
        const users = steps.filter(
          (step) =>
            isWithin(step, folder) || step.project === folder || step.checks.some(({ unit }) => unit.folder === folder),
        );
        return namedSetup(section, { key, folder, users }, plan, settings);
      });
    return key === 'setup' ? [...ofProjects, ...whole] : [...whole, ...ofProjects];
  };
  const loose = steps.filter((step) => step.uses.length === 0);
  const all: Step[] = [
    ...named('before'),
    ...ofMembers(({ bootstrap = [], setup }) => inTurn([...bootstrap, ...setup])),
    ...named('install'),
    ...ofMembers((member) => toolsFor(steps.filter(({ uses }) => has(uses, member)))),
    ...toolsFor(loose).map((tool): Step => ({
      gate: 'setup',
      folder: plan.scope,
      path: loose.flatMap(({ path }) => path),
      ...tool,
    })),
    ...named('setup'),
  ];
  // Two projects may ask for the same preparation.
  const same = groupBy(all, ({ run, folder, env }) =>
    typeof run === 'string' ? JSON.stringify([run, folder, env]) : Symbol(),
  );
  return [...same.values()].map((group) => ({ ...group[0], required: group.some(({ required }) => required) }));
}

function namedSetup(
  section: ProjectSection,
  { key, folder, users }: { key: 'before' | 'install' | 'setup'; folder: string; users: GateStep[] },
  { placement }: QaPlan,
  settings: QaSettings,
): Step[] {
  if (users.length === 0) return [];
  const around = surroundings(unique(users.flatMap(({ uses }) => uses)), folder);
  return commandsIn(section[key])
    .filter((command) => !placement || fits(command, placement))
    .map((command, index) => {
      const step: Step = {
        ...{ gate: 'setup', run: command.run, path: around.path, required: isRequired(users) },
        folder: command.folder === undefined ? folder : (resolveInside('', command.folder) ?? folder),
        env: variablesOf(around, settings, section, command),
        follows: index > 0 || undefined,
      };
      return placement ? withVersions(step, placement) : step;
    });
}

function toolsFor(steps: readonly Step[]): (Install & { required: boolean })[] {
  const wanted = steps.flatMap(({ installs = [], required }) => installs.map((install) => ({ ...install, required })));
  return [...groupBy(wanted, ({ run, folder }) => JSON.stringify([run, folder])).values()].map((same) => ({
    ...same[0],
    required: same.some(({ required }) => required),
  }));
}
