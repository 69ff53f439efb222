import { tryJson } from '../../base/attempt.js';
import { unique } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import { parseList } from '../../base/list-input.js';
import type { Runner } from '../../policy/sections/qa.js';
import { RUNTIME_IDS, RUNTIMES } from '../../stacks/end-of-life.js';
import { QA_STACKS } from '../../stacks/recipes.js';
import { commandText } from '../../stacks/task.js';
import { type Gate, GATES, type RuntimeId } from '../../stacks/vocabulary.js';
import { type Leg, legOf, type Load } from './leg.js';
import { forOneMachine } from './narrow.js';
import {
  MATRIX_GATES,
  type PlacementRequest,
  placementsOf,
  type ReasonedPlacement,
  runnerName,
  systemOf,
} from './placement.js';
import type { QaSession } from './session.js';
import { settingAt } from './settings.js';
import type { GateStep, VersionChoice } from './step.js';
import { declaredVersions, releaseLinesOf } from './versions.js';

export const TIERS = ['minimal', 'standard', 'full'] as const;
/** The jobs of qa.yml that ci-passed does not wait for. */
export const OPTIONAL_JOBS = ['prerelease', 'optional'] as const;
const MINIMAL_GATES: readonly Gate[] = ['lint', 'types', 'tests'];
const OTHER_SYSTEMS = ['windows-latest', 'macos-latest'];
/** GitHub runs no more in one matrix. */
const MOST_LEGS = 256;

export interface MatrixRequest {
  tier: (typeof TIERS)[number];
  runsOn: Runner;
  /** Whether `runsOn` has led to a runner of the organization's own, whatever it is called. */
  isSelfHosted?: boolean;
  /** True adds Windows and macOS, and false keeps to `runsOn`. Otherwise the policy and the repository's CI decide. */
  fullOsMatrix?: boolean;
  minVersion?: string;
  maxVersion?: string;
  prerelease: boolean;
  /** A job of the caller's decides, in place of the gates that nobody insists on. */
  isDecidedElsewhere?: boolean;
}

export interface Matrix {
  /** No legs for a job that is not to run. */
  jobs: Record<Gate | (typeof OPTIONAL_JOBS)[number], Leg[]>;
  /** The gates that share the job `tests`. */
  combined?: Gate[];
  notes: string[];
}

type Placed = [GateStep, ReasonedPlacement[]];

export const gatesOfTier = (tier: MatrixRequest['tier']): readonly Gate[] =>
  tier === 'minimal' ? MINIMAL_GATES : GATES;

/** A label, or a JSON list of them. */
export function parseRunner(text: string): Runner {
  if (!text.trimStart().startsWith('[')) return text;
  const labels = tryJson(text);
  if (Array.isArray(labels) && labels.length > 0 && labels.every((label) => typeof label === 'string')) return labels;
  throw new GovernanceError(`\`runs-on\` is not a list of labels: ${text}`, {
    hint: `Write it as '["self-hosted", "linux"]'.`,
  });
}

export async function planMatrix(session: QaSession, request: MatrixRequest): Promise<Matrix> {
  const { plan, settings, project } = session;
  const { tier, runsOn } = request;
  const runtimes = unique(plan.members.flatMap(({ unit }) => RUNTIME_IDS.filter((id) => id === unit.stack)));
  const placing: PlacementRequest = {
    ...{ plan, settings, project, runsOn, isFull: tier === 'full' },
    ignoresRunners: request.fullOsMatrix === false,
    bounds: { min: parseBounds(request.minVersion, runtimes[0]), max: parseBounds(request.maxVersion, runtimes[0]) },
  };
  const required = await placeSteps(placing, request);
  // Who names the `runners` has said which systems are required.
  const areOthersRequired = (tier === 'full' || settings.strict) && !settings.runners;
  const isAsked = tier !== 'minimal' && (request.fullOsMatrix ?? (tier === 'full' && areOthersRequired));
  const others = otherSystems(isAsked ? required : [], request);
  const all = areOthersRequired
    ? required.map(([step, own]): Placed => [step, [...own, ...(others.get(step) ?? [])]])
    : required;
  const decides = ([step]: Placed): boolean =>
    !request.isDecidedElsewhere ||
    settings.lockedProjects?.[step.gate] !== undefined ||
    settingAt(settings, step.gate, step).level === 'error';
  const placed = all.filter(decides);

  const isCombined = tier !== 'full' && settings.jobs !== 'per-gate';
  const legsOf = (steps: Placed[], advisory = false): Leg[] =>
    loadsOf(steps).map((load) => legOf(load, session, { advisory, isCombined: isCombined || advisory }));
  const ofGate = (gate: Gate): Placed[] =>
    isCombined ? (gate === 'tests' ? placed : []) : placed.filter(([step]) => step.gate === gate);
  const jobs = {
    ...(Object.fromEntries(GATES.map((gate) => [gate, legsOf(ofGate(gate))])) as Record<Gate, Leg[]>),
    prerelease: request.prerelease ? legsOf(prereleases(required), true) : [],
    optional: legsOf([...all.filter((each) => !decides(each)), ...(areOthersRequired ? [] : others)], true),
  };
  if (Object.values(jobs).some((legs) => legs.length > MOST_LEGS))
    throw new GovernanceError(`The plan has more than ${MOST_LEGS} machines, which GitHub does not run.`, {
      hint: 'Name fewer `versions` or `runners` under `qa` in the policy.',
    });

  const libraries = plan.members.filter(({ unit }) => unit.packages.some(({ published }) => published));
  const declared = libraries.flatMap(({ unit }) =>
    runtimes
      .filter((id) => id === unit.stack && !settings.versions?.[id] && !request.minVersion)
      .map((id) => declaredVersions(project, id, unit.folder)),
  );
  const lacking = runtimes.filter((id) => request.prerelease && !QA_STACKS[id]?.versions.prerelease);
  return {
    jobs,
    combined: isCombined ? unique(placed.map(([step]) => step.gate)) : undefined,
    notes: [
      ...unique((await Promise.all(declared)).flatMap(({ note }) => note ?? [])),
      ...plan.steps
        .filter((step) => !step.fault && !required.some(([each]) => each === step))
        .map(({ run }) => `No job runs \`${commandText(run)}\`, which is for another version or system.`),
      ...lacking.map(
        (id) => `${RUNTIMES[id].title} has no prerelease job, as its installer has no name for the next release.`,
      ),
    ],
  };
}

async function placeSteps(placing: PlacementRequest, { tier, fullOsMatrix }: MatrixRequest): Promise<Placed[]> {
  const { steps } = placing.plan;
  const narrowed = tier === 'minimal' || fullOsMatrix === false ? await forOneMachine(placing) : undefined;
  const isLeftOut = (step: GateStep): boolean =>
    (tier === 'minimal' || step.runners !== undefined) &&
    narrowed?.steps.some(
      (each) => each.checks === step.checks && each.runners === step.runners && each.versions === step.versions,
    ) === false;
  return Promise.all(
    steps
      .filter((step) => !isLeftOut(step))
      .map(async (step): Promise<Placed> => {
        const placements = await placementsOf(step, {
          ...placing,
          ignoresRunners: placing.ignoresRunners === true || tier === 'minimal',
        });
        return [step, tier === 'minimal' ? placements.slice(0, 1) : placements];
      }),
  );
}

/** Windows and macOS, where they were asked for and nothing requires them yet. */
function otherSystems(
  placed: readonly Placed[],
  { runsOn, isSelfHosted, fullOsMatrix }: MatrixRequest,
): Map<GateStep, ReasonedPlacement[]> {
  // Who names a runner of their own may have no hosted ones, and a job for those would wait for a day.
  const isHosted = !isSelfHosted && /^ubuntu-(latest|\d\d\.\d\d)$/.test(runnerName(runsOn));
  const used = new Set(placed.flatMap(([, placements]) => placements.map(({ runner }) => systemOf(runner))));
  const runners = isHosted ? OTHER_SYSTEMS.filter((runner) => !used.has(systemOf(runner))) : [];
  const reasons = [fullOsMatrix ? '`full-os-matrix` asks for it' : 'the tier is `full`'];
  const spread = placed.filter(
    ([step]) => MATRIX_GATES.includes(step.gate) && step.required && !step.fault && !step.runners,
  );
  return new Map(
    spread.map(([step, placements]) => [
      step,
      runners.flatMap((runner) => placements.map(({ install }) => ({ runner, install, reasons }))),
    ]),
  );
}

function prereleases(placed: readonly Placed[]): Placed[] {
  return placed.flatMap(([step, [main]]): Placed[] => {
    const runtime = RUNTIME_IDS.find((id) => step.checks.some(({ unit }) => unit.stack === id));
    const next = runtime && QA_STACKS[runtime]?.versions.prerelease?.(releaseLinesOf(runtime).at(-1) ?? '');
    if (step.gate !== 'tests' || !main || !next) return [];
    return [
      [step, [{ ...main, install: { ...main.install, [runtime]: next }, reasons: ['`prerelease` asks for it'] }]],
    ];
  });
}

/** As few machines as will do. What only warns gets none of its own. */
function loadsOf(placed: readonly Placed[]): Load[] {
  const loads: Load[] = [];
  const add = (step: GateStep, { runner, install, reasons }: ReasonedPlacement): void => {
    const agrees = (load: Load): boolean =>
      runnerName(load.runner) === runnerName(runner) &&
      RUNTIME_IDS.every((id) => !install[id] || (load.install[id] ?? install[id]) === install[id]);
    const isGuest = !step.required || step.fault !== undefined;
    const load = loads.find(agrees) ??
      (isGuest ? loads[0] : undefined) ?? { runner, install: {}, reasons: [], steps: [] };
    if (!loads.includes(load)) loads.push(load);
    if (!load.steps.includes(step)) load.steps.push(step);
    if (agrees(load)) load.reasons = unique([...load.reasons, ...reasons]);
    load.install = { ...install, ...load.install };
  };
  const rank = ([{ required, fault, gate }]: Placed): number => (!required || fault ? 2 : gate === 'tests' ? 0 : 1);
  const sorted = placed.toSorted((a, b) => rank(a) - rank(b));
  for (const [step, placements] of sorted.filter((each) => rank(each) < 2))
    for (const each of placements.slice(0, 1)) add(step, each);
  for (const [step, placements] of sorted)
    for (const each of placements.slice(rank([step, placements]) < 2 ? 1 : 0)) add(step, each);
  return loads;
}

/** `22` is for the main stack; `node=22, python=3.12` names each. */
function parseBounds(text: string | undefined, main: RuntimeId | undefined): VersionChoice {
  const pairs = parseList(text ?? '').map((item) => {
    const [, stack = main ?? '', version] = /^(?:(\w+)\s*=\s*)?([\w./*-]+)$/.exec(item) ?? [];
    if (version !== undefined && (stack === '' || Object.hasOwn(RUNTIMES, stack))) return [stack, version] as const;
    throw new GovernanceError(`"${item}" is not a runtime version.`, {
      hint: 'Write `min-version` and `max-version` as `22`, or for several stacks as `node=22, python=3.12`.',
    });
  });
  return Object.fromEntries(pairs);
}
