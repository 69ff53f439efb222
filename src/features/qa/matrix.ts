import { groupBy, unique } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import { parseList } from '../../base/list-input.js';
import { RUNTIMES } from '../../stacks/end-of-life.js';
import { QA_STACKS } from '../../stacks/recipes.js';
import { type Gate, GATES } from '../../stacks/vocabulary.js';
import type { StackId } from '../../stacks/vocabulary.js';
import type { QaSession } from './session.js';
import { type Versions, versionsOf } from './versions.js';

export const TIERS = ['minimal', 'standard', 'full'] as const;
const MINIMAL_GATES: readonly Gate[] = ['lint', 'types', 'tests'];
const MATRIX_GATES: readonly Gate[] = ['types', 'tests'];
const OTHER_SYSTEMS = ['windows', 'macos'];

export interface MatrixRequest {
  tier: (typeof TIERS)[number];
  runsOn: string;
  /** Whether `runsOn` has led to a runner of the organization's own, whatever it is called. */
  isSelfHosted?: boolean;
  fullOsMatrix: boolean;
  minVersion?: string;
  maxVersion?: string;
  prerelease: boolean;
}

/** One machine of a job. */
export interface Leg {
  name: string;
  runner: string;
  advisory: boolean;
  stacks: StackId[];
  /** The version to install of each runtime that it needs. `uv` holds the Python that uv is to use. */
  install: Partial<Record<StackId | 'uv', string>>;
}

export interface Matrix {
  /** No legs for a job that is not to run. */
  jobs: Record<Gate | 'prerelease', Leg[]>;
  notes: string[];
}

type Runner = Pick<Leg, 'runner' | 'advisory'>;
type Toolchain = Versions & { stack: StackId; title: string; usesUv: boolean };

export const gatesOfTier = (tier: MatrixRequest['tier']): readonly Gate[] =>
  tier === 'minimal' ? MINIMAL_GATES : GATES;

export async function planMatrix(session: QaSession, request: MatrixRequest): Promise<Matrix> {
  const toolchains = await toolchainsOf(session, request);
  const runners = await runnersOf(session, request);
  const home = { runner: request.runsOn, advisory: false };
  const legsOf = (gate: Gate): Leg[] =>
    groupsOf(gate, session, toolchains).flatMap((group) => {
      if (!MATRIX_GATES.includes(gate) || request.tier === 'minimal') return leg(group, home);
      const all = group[0]?.supported ?? [undefined];
      const versions = request.tier === 'full' ? all : unique([all[0], all.at(-1)]);
      return runners.flatMap((runner) => versions.map((version) => leg(group, runner, version)));
    });
  const prerelease = (request.prerelease ? groupsOf('tests', session, toolchains) : []).flatMap((group) =>
    group[0]?.prerelease ? leg(group, { ...home, advisory: true }, group[0].prerelease) : [],
  );
  const lacking = request.prerelease ? toolchains.filter((each) => !each.prerelease) : [];
  return {
    jobs: { ...(Object.fromEntries(GATES.map((gate) => [gate, legsOf(gate)])) as Record<Gate, Leg[]>), prerelease },
    notes: [
      ...toolchains.flatMap(({ notes }) => notes),
      ...lacking.map(
        ({ title }) => `${title} has no prerelease job, as its installer has no name for the next release.`,
      ),
    ],
  };
}

/** Each stack gets its own machines, unless one command covers the whole repository and may need any of them. */
function groupsOf(gate: Gate, { plan }: QaSession, toolchains: Toolchain[]): Toolchain[][] {
  const stacks = plan.steps.filter((step) => step.gate === gate).map(({ stack }) => stack);
  if (stacks.some((stack) => !toolchains.some((each) => each.stack === stack))) return [toolchains];
  return toolchains.filter(({ stack }) => stacks.includes(stack)).map((each) => [each]);
}

function leg(group: readonly Toolchain[], runner: Runner, version?: string): Leg {
  const chosen = group.map((each, index) => ({ ...each, version: (index === 0 ? version : undefined) ?? each.main }));
  const names = chosen.map((each) => `${each.title} ${each.version.replaceAll('\n', '+')}`);
  return {
    name: [...names, runner.runner, ...(runner.advisory ? ['optional'] : [])].join(', '),
    ...runner,
    stacks: group.map(({ stack }) => stack),
    install: {
      ...Object.fromEntries(chosen.map((each) => [each.stack, each.version])),
      uv: chosen.find(({ usesUv }) => usesUv)?.version.replace(/-dev$/, ''),
    },
  };
}

async function toolchainsOf(
  { plan, project }: QaSession,
  { minVersion, maxVersion }: MatrixRequest,
): Promise<Toolchain[]> {
  const byStack = [
    ...groupBy(
      plan.members.map(({ unit }) => unit),
      ({ stack }) => stack,
    ),
  ];
  const known = byStack.flatMap(([id, units]) => (QA_STACKS[id] ? { id, units, stack: QA_STACKS[id] } : []));
  const [min, max] = [minVersion, maxVersion].map((text) => boundsByStack(text, known[0]?.id));
  return Promise.all(
    known.map(async ({ id, units, stack }) => ({
      stack: id,
      title: RUNTIMES[stack.runtime].title,
      usesUv: id === 'python' && units.some((unit) => unit.has('uv.lock')),
      ...(await versionsOf(project, stack, units, { min: min?.get(id), max: max?.get(id) })),
    })),
  );
}

/** `22` is for the main stack; `node=22, python=3.12` names each. */
function boundsByStack(text: string | undefined, main: StackId | undefined): Map<string | undefined, string> {
  return new Map(
    parseList(text ?? '').map((item) => {
      const [, stack, version] = /^(?:(\w+)\s*=\s*)?([\w./*-]+)$/.exec(item) ?? [];
      if (version !== undefined && (stack === undefined || Object.hasOwn(QA_STACKS, stack)))
        return [stack ?? main, version];
      throw new GovernanceError(`"${item}" is not a runtime version.`, {
        hint: 'Write `min-version` and `max-version` as `22`, or for several stacks as `node=22, python=3.12`.',
      });
    }),
  );
}

/** A system that the repository has never been tested on only warns, so that adopting the workflow breaks nothing. */
async function runnersOf(
  { settings, plan }: QaSession,
  { runsOn, isSelfHosted, fullOsMatrix, tier }: MatrixRequest,
): Promise<Runner[]> {
  const home = { runner: runsOn, advisory: false };
  if (!fullOsMatrix) return [home];
  if (settings.runners) return unique(settings.runners).map((runner) => ({ runner, advisory: false }));
  // Who names a runner of their own may have no hosted ones, and a job for those would wait for a day.
  if (isSelfHosted || !/^ubuntu-(latest|\d\d\.\d\d)$/.test(runsOn)) return [home];
  const others = OTHER_SYSTEMS.map(async (system) => {
    const isTested = await plan.members[0]?.unit.automates(new RegExp(`\\b${system}-(latest|\\d)`, 'i'));
    return { runner: `${system}-latest`, advisory: !(tier === 'full' || settings.strict || isTested) };
  });
  return [home, ...(await Promise.all(others))];
}
