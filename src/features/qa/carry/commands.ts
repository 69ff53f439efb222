import { isDeepStrictEqual } from 'node:util';
import { memoize, unique } from '../../../base/collections.js';
import { escapeRegExp } from '../../../base/words.js';
import type { Variables } from '../../../project/automation/ci-job.js';
import { RUNTIME_IDS } from '../../../stacks/end-of-life.js';
import type { Gate } from '../../../stacks/vocabulary.js';
import type { Placement } from '../step.js';
import { does, type Line } from './lines.js';

// Gives each line of a run its key in the policy, and merges the lines of many runs.

export type Slot = 'before' | 'install' | 'setup' | Gate;

export interface Carried extends Pick<Line, 'run' | 'folder' | 'effects'> {
  slot: Slot;
  /** The job's and its own. */
  env: Variables;
  placements: Placement[];
}

/** These change only how output looks, or are set anyway. */
const COSMETIC =
  /^(CI|FORCE_COLOR|NO_COLOR|PY_COLORS|CARGO_TERM_COLOR|TERM|PIP_DISABLE_PIP_VERSION_CHECK|FORCE_JAVASCRIPT_ACTIONS_\w+|ACTIONS_\w+)$/;

/** One that was written into a workflow is not copied into a second file. */
const TOKEN = /^(sq[apu]_|gh[pousr]_|github_pat_|glpat-|xox[abp]-|npm_)[\w-]{20,}$/;

export const withoutCosmetics = (env: Variables): Variables =>
  Object.fromEntries(Object.entries(env).filter(([name, value]) => !COSMETIC.test(name) && !TOKEN.test(value)));

/**
 * The lines of the job that runs the tests give the project its install and setup. Another job's preparations stay
 * with its own checks, and its installs come on top.
 */
export function slotted(
  lines: readonly Line[],
  { isMain, replacesInstall }: { isMain: boolean; replacesInstall: boolean },
): [Slot, Line][] {
  const firstCheck = lines.findIndex((line, index) => line.gates.length > 0 && !isBuildForLater(lines, index));
  const head = firstCheck < 0 ? lines : lines.slice(0, firstCheck);
  const [firstInstall, lastInstall] = [
    head.findIndex((line) => does(line, 'install')),
    head.findLastIndex((line) => does(line, 'install')),
  ];
  return lines.flatMap((line, index): [Slot, Line][] => {
    const own = line.gates.map((gate): [Slot, Line] => [gate, line]);
    if (line.gates.length > 0 && !isBuildForLater(lines, index)) return own;
    const isTool = does(line, 'tool') && !does(line, 'install');
    // A program that has to be compiled is for the one check that follows it, and the other machines need not wait for it.
    const isOwnTool =
      isTool && !isMain && line.effects.some((effect) => /^(go|cargo) (install|binstall) /.test(effect.line));
    const isEarly =
      index < firstInstall || (firstInstall < 0 && head.slice(0, index + 1).every((each) => does(each, 'tool')));
    // The package manager is provided after `before`.
    const isManagers = /^(poetry|pdm|pipenv|uv|pnpm|yarn) /.test(line.run);
    if (index < head.length && isEarly && isTool && !isOwnTool && !isManagers) return [['before', line]];
    if (index < firstInstall && isMain && !isManagers) return [['before', line], ...own];
    if (index <= lastInstall && replacesInstall) return [['install', line], ...own];
    if ((isTool && !isOwnTool) || does(line, 'install') || (isMain && index < head.length))
      return [['setup', line], ...own];
    const later = lines.slice(index + 1).flatMap(({ gates }) => gates);
    // The tests run once, for the first of their gates.
    const ofTests = lines.slice(index + 1).find(({ gates }) => gates.includes('tests'))?.gates ?? [];
    const served = unique([...later.slice(0, 1), ...ofTests]);
    return [...(served.length > 0 ? served : ['setup' as const]).map((slot): [Slot, Line] => [slot, line]), ...own];
  });
}

/** The gates run in their own order, with `package` last, so a build that other checks follow must come first. */
const isBuildForLater = (lines: readonly Line[], index: number): boolean =>
  lines[index]?.gates.every((gate) => gate === 'package' || gate === 'types') === true &&
  lines[index].gates.includes('package') &&
  lines.slice(index + 1).some(({ gates }) => gates.some((gate) => gate !== 'package'));

/** Writes `<python>` for the version in a command that a matrix makes anew for each. */
export function withPlaceholders(runs: Carried[][]): Carried[][] {
  const generalize = (command: Carried): Carried => {
    const replace = (text: string): string =>
      RUNTIME_IDS.reduce((current, id) => {
        const version = command.placements[0]?.install[id];
        return version
          ? current.replace(new RegExp(`(?<![\\d.])${escapeRegExp(version)}(?!\\.?\\d)`, 'g'), `<${id}>`)
          : current;
      }, text);
    return {
      ...command,
      run: replace(command.run),
      env: Object.fromEntries(Object.entries(command.env).map(([name, value]) => [name, replace(value)])),
    };
  };
  const written = new Map<string, Set<string>>();
  const general = runs.map((commands) => commands.map((command) => [command, generalize(command)] as const));
  for (const [command, each] of general.flat())
    written.set(keyOf(each), (written.get(keyOf(each)) ?? new Set()).add(keyOf(command)));
  return general.map((pairs) =>
    pairs.map(([command, each]) => ((written.get(keyOf(each))?.size ?? 0) > 1 ? each : command)),
  );
}

export const keyOf = memoize(({ slot, run, folder, env }: Carried): string =>
  JSON.stringify([slot, run, folder, Object.entries(env).sort()]),
);

/** A preparation is the same wherever it stands, and whatever its variables. */
const identityOf = (command: Carried): string =>
  isGate(command.slot) ? keyOf(command) : JSON.stringify([command.run, command.folder]);
const mergedInto = memoize<Carried[], Map<string, Carried>>(() => new Map());

/** Adds the commands of a run, each once, and each new one before the next that is known. */
export function mergeInto(all: Carried[], commands: readonly Carried[]): void {
  const merged = mergedInto(all);
  const lastPositions = new Map(commands.map((command, position) => [keyOf(command), position]));
  let at = -1;
  for (const [position, command] of commands.entries()) {
    const known = merged.get(identityOf(command));
    if (known) {
      known.placements.push(
        ...command.placements.filter((own) => !known.placements.some((each) => isDeepStrictEqual(each, own))),
      );
      at = Math.max(at, all.indexOf(known));
      continue;
    }
    // Past those of other runs, so that the shards of a matrix keep their order.
    at++;
    for (let next = all[at]; next && (lastPositions.get(keyOf(next)) ?? -1) <= position; next = all[at]) at++;
    all.splice(at, 0, command);
    merged.set(identityOf(command), command);
  }
}

export const isGate = (slot: Slot): slot is Gate => !/^(before|install|setup)$/.test(slot);
