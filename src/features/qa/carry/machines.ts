import { groupBy, unique } from '../../../base/collections.js';
import type { Conditions, Runner, VersionLists } from '../../../policy/sections/qa.js';
import type { CiRun } from '../../../project/automation/ci-job.js';
import { releaseLineOf, RUNTIME_IDS } from '../../../stacks/end-of-life.js';
import { compareVersions, numbersOf } from '../../../stacks/versions.js';
import type { RuntimeId } from '../../../stacks/vocabulary.js';
import { homeRunner, runnerName, USUAL_RUNNER } from '../placement.js';
import type { Placement } from '../step.js';

// Turns the machines of many runs into the short `versions` and `runners` of a policy.

export type Where = Pick<Conditions, 'versions' | 'runners'>;

const PLAIN_UBUNTU = /^ubuntu-(latest|slim|\d\d\.\d\d)$/;
const UNFIT_UBUNTU = /^ubuntu-(slim|1\d\.04|20\.04)$/;

export const isPlainUbuntu = (runner: Runner = USUAL_RUNNER): boolean => PLAIN_UBUNTU.test(runnerName(runner));

export const usableRunner = (runner: Runner = USUAL_RUNNER): Runner =>
  UNFIT_UBUNTU.test(runnerName(runner)) ? USUAL_RUNNER : runner;

/** Where a run takes place. Its Ubuntu and its patch release become those of the tests, which saves a job. */
export function placementOf(
  run: CiRun,
  home: { runner: Runner; versions: VersionLists },
  declared: Placement['install'],
): Placement {
  const versions = RUNTIME_IDS.flatMap((id) => {
    const written = run.versions[id] === null ? declared[id] : run.versions[id];
    if (written === undefined) return [];
    const known = home.versions[id] ?? [];
    const isSameLine = (other: string): boolean =>
      releaseLineOf(id, other) !== undefined &&
      releaseLineOf(id, other) === releaseLineOf(id, written) &&
      /^[\d.]+$/.test(other + written);
    return [[id, known.includes(written) ? written : (known.find(isSameLine) ?? written)] as const];
  });
  const runner = isPlainUbuntu(run.runner) && isPlainUbuntu(home.runner) ? home.runner : usableRunner(run.runner);
  return { runner, install: Object.fromEntries(versions) };
}

/** The main one first: `preferred` if it is among them, else the newest plain release. */
export function inOrder(versions: readonly string[], preferred: readonly (string | undefined)[]): string[] {
  const plain = versions
    .filter((version) => /^[\d.]+$/.test(version))
    .toSorted((a, b) => compareVersions(b, a) || numbersOf(a).length - numbersOf(b).length);
  const candidates = [...preferred, 'stable'].flatMap((wanted) =>
    versions.filter(
      (each) =>
        each === wanted || (/^\d/.test(each) && /^\d/.test(wanted ?? '') && compareVersions(each, wanted ?? '') === 0),
    ),
  );
  return unique([candidates[0] ?? plain[0] ?? [], versions].flat());
}

export function versionsIn(placements: readonly Placement[]): VersionLists {
  const lists = RUNTIME_IDS.map((id): [RuntimeId, string[]] => [
    id,
    unique(placements.flatMap(({ install }) => install[id] ?? [])),
  ]);
  return Object.fromEntries(lists.filter(([, list]) => list.length > 0));
}

const sameSet = (a: readonly string[] = [], b: readonly string[] = []): boolean =>
  a.length === b.length && a.every((each) => b.includes(each));

/** The runners with the same versions each, the home runner's group first. */
export function byRunners(placements: readonly Placement[]): { runners: Runner[]; versions: VersionLists }[] {
  const perRunner = [...groupBy(placements, ({ runner }) => runnerName(runner)).values()].map((own) => ({
    runner: own[0].runner,
    versions: versionsIn(own),
  }));
  const home = runnerName(
    homeRunner(
      perRunner.map(({ runner }) => runner),
      USUAL_RUNNER,
    ),
  );
  const sorted = perRunner.toSorted(
    (a, b) => Number(runnerName(b.runner) === home) - Number(runnerName(a.runner) === home),
  );
  const key = ({ versions }: { versions: VersionLists }): string =>
    JSON.stringify(Object.entries(versions).map(([id, list]) => [id, list.toSorted()]));
  return [...groupBy(sorted, key).values()].map((group) => ({
    runners: group.map(({ runner }) => runner),
    versions: group[0].versions,
  }));
}

/** What has to be said of a command for it to run on `placements`, where by itself it would run on `usual`. */
export function differences(placements: readonly Placement[], usual: Required<Where>): Where[] {
  return byRunners(placements).map(({ runners, versions }) => {
    const differing = Object.entries(versions).filter(([id, list]) => !sameSet(list, usual.versions[id as RuntimeId]));
    return {
      ...(differing.length > 0 && { versions: Object.fromEntries(differing) }),
      ...(!sameSet(runners.map(runnerName), usual.runners.map(runnerName)) && { runners }),
    };
  });
}
