import { isDeepStrictEqual } from 'node:util';
import { groupBy, unique } from '../../../base/collections.js';
import type { CommandEntry, CommandSetting, GateSetting, ProjectSection } from '../../../policy/sections/qa.js';
import type { Variables } from '../../../project/automation/ci-job.js';
import { type Gate, GATES, type RuntimeId } from '../../../stacks/vocabulary.js';
import { homeRunner, MATRIX_GATES, runnerName, systemOf, USUAL_RUNNER } from '../placement.js';
import type { Carried } from './commands.js';
import { differences, versionsIn, type Where } from './machines.js';
import { type CarriedProject, sharedBy } from './project.js';

// Writes a carried project as a policy would, saying each thing once.

/** Set for a build or for the tests, it would also change what the install and the other gates do. */
const MODES = /^(NODE_ENV|NODE_OPTIONS|RUSTFLAGS|GOOS|GOARCH|CGO_ENABLED)$/;

export function sectionOf(carried: CarriedProject): ProjectSection {
  const { commands, runners, versions, declared } = carried;
  const env = projectVariables(carried);
  const setupOf = (slot: 'before' | 'install' | 'setup'): CommandEntry[] | undefined => {
    const entries = commands
      .filter((each) => each.slot === slot)
      .map((each) => entryOf(each, carried, { ...setupConditions(each, carried), env: without(each.env, env) }));
    return entries.length > 0 ? entries.map(shortened) : undefined;
  };
  const gates = GATES.flatMap((gate) =>
    commands.some(({ slot }) => slot === gate) ? [[gate, gateOf(gate, carried, env)] as const] : [],
  );
  return withoutEmpty({
    versions: Object.fromEntries(
      Object.entries(versions).filter(([id, list]) => list.length > 0 && !declared.includes(id as RuntimeId)),
    ),
    runners: runners.map(runnerName).join() === USUAL_RUNNER ? undefined : runners,
    env,
    before: setupOf('before'),
    install: setupOf('install') ?? (carried.installsNothing ? [] : undefined),
    setup: setupOf('setup'),
    gates: Object.fromEntries(gates),
  });
}

/** The variables of the tests' job, and those that several commands agree on. */
function projectVariables({ commands, env }: CarriedProject): Variables {
  const values = groupBy(
    [...Object.entries(env), ...commands.flatMap((each) => Object.entries(each.env))],
    ([name]) => name,
  );
  const shared = [...values].flatMap(([name, pairs]) => {
    const distinct = unique(commands.filter((each) => name in each.env).map(({ run }) => run));
    const isAgreed = pairs.every(([, value]) => value === pairs[0][1]) && (name in env || distinct.length > 1);
    const isEverywhere = name in env && commands.every((each) => each.env[name] === env[name]);
    return isEverywhere || (isAgreed && !MODES.test(name)) ? [pairs[0]] : [];
  });
  return Object.fromEntries(shared);
}

const without = (env: Variables, known: Variables): Variables =>
  Object.fromEntries(Object.entries(env).filter(([name, value]) => known[name] !== value));

/** Setup runs on every machine, so it needs conditions only where some machine went without it. */
function setupConditions({ placements }: Carried, { commands }: CarriedProject): Where {
  const all = commands.flatMap((each) => each.placements);
  const [own, every] = [versionsIn(placements), versionsIn(all)];
  const systemsOf = (list: typeof placements): string[] => unique(list.map(({ runner }) => systemOf(runner)));
  const runners = [...groupBy(placements, ({ runner }) => systemOf(runner)).values()].map(([{ runner }]) => runner);
  return {
    versions: Object.fromEntries(
      Object.entries(own).filter(([id, list]) => list.length < (every[id as RuntimeId]?.length ?? 0)),
    ),
    runners: systemsOf(placements).length < systemsOf(all).length ? runners : undefined,
  };
}

function gateOf(gate: Gate, carried: CarriedProject, env: Variables): GateSetting {
  const { runners, versions } = carried;
  const usual = MATRIX_GATES.includes(gate)
    ? { runners, versions }
    : {
        runners: [homeRunner(runners, USUAL_RUNNER)],
        versions: Object.fromEntries(Object.entries(versions).map(([id, list]) => [id, list.slice(0, 1)])),
      };
  const commands = carried.commands.filter(({ slot }) => slot === gate);
  const own = without(sharedBy(commands.map((each) => each.env)), env);
  const entries = commands.flatMap((each) => {
    // A linter says the same on every version, so once is enough where the main one is among them.
    const wheres = differences(each.placements, usual);
    const isOnMain =
      !MATRIX_GATES.includes(gate) &&
      each.placements.some((placement) => isDeepStrictEqual(differences([placement], usual), [{}]));
    return (isOnMain ? [{}] : wheres).map((where) =>
      entryOf(each, carried, { ...where, env: without(each.env, { ...env, ...own }) }),
    );
  });
  const [{ versions: sameVersions, runners: sameRunners } = {}] = entries;
  const isUniform = entries.every((each) =>
    isDeepStrictEqual([each.versions, each.runners], [sameVersions, sameRunners]),
  );
  const run = entries.map((each) =>
    shortened(isUniform ? withoutEmpty({ ...each, versions: undefined, runners: undefined }) : each),
  );
  const [only] = run;
  return withoutEmpty({
    run: run.length === 1 && typeof only === 'string' ? only : run,
    env: own,
    ...(isUniform && { versions: sameVersions, runners: sameRunners }),
  });
}

const entryOf = (
  { run, folder }: Carried,
  project: CarriedProject,
  rest: Omit<CommandSetting, 'run'>,
): CommandSetting => withoutEmpty({ run, folder: folder === project.folder ? undefined : folder || '.', ...rest });

const shortened = (command: CommandSetting): CommandEntry =>
  Object.keys(command).length === 1 ? command.run : command;

/** An empty list stays, since `install: []` says something. */
export function withoutEmpty<Fields extends object>(fields: Fields): Fields {
  const isEmpty = (value: unknown): boolean => value === undefined || isDeepStrictEqual(value, {});
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => !isEmpty(value))) as Fields;
}
