import { unique } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import { RUNTIME_IDS, RUNTIMES } from '../../stacks/end-of-life.js';
import type { Service } from '../../stacks/service.js';
import { GATES, type StackId } from '../../stacks/vocabulary.js';
import { type Assignment, stepId, USUAL_MINUTES } from './narrow.js';
import { type ReasonedPlacement, runnerName, systemOf } from './placement.js';
import type { QaSession } from './session.js';
import type { VersionChoice } from './step.js';
import type { GateStep } from './step.js';

/** The steps that share a machine. */
export interface Load extends ReasonedPlacement {
  steps: GateStep[];
}

/** One machine of a job, with all that qa.yml needs to start it. */
export interface Leg extends Assignment {
  name: string;
  advisory: boolean;
  /** Why it is there. */
  reason: string;
  /** Its gates. Empty where its job is one gate. */
  only: string;
  stacks: StackId[];
  /** The version to install of each runtime that it needs. `uv` holds the Python that uv is to use. */
  install: VersionChoice & { uv?: string };
  services: Record<string, Service>;
  /** The same, for the fixed places that qa.yml has. Only these two keys can be expressions in every tool that reads it. */
  containers: { image: string; options: string }[];
  /** The inputs of actions/checkout. */
  checkout: { submodules: 'recursive' | false; lfs: boolean; depth: number };
  minutes: number;
}

const MOST_SERVICES = 6;
const SETUP_MINUTES = 20;
/** GitHub ends a hosted job after this. */
const MOST_MINUTES = 360;

export function legOf(
  { runner, install, reasons, steps }: Load,
  { plan, settings }: QaSession,
  { advisory, isCombined }: { advisory: boolean; isCombined: boolean },
): Leg {
  const gates = GATES.filter((gate) => steps.some((step) => step.gate === gate));
  const units = steps.flatMap(({ uses }) => uses.map(({ unit }) => unit));
  const versions = RUNTIME_IDS.flatMap((id) =>
    install[id] ? `${RUNTIMES[id].title} ${install[id].replaceAll('\n', '+')}` : [],
  );
  const isWhole = plan.steps.every(({ gate }) => gates.includes(gate));
  const scope =
    !isCombined || advisory || gates.join() === 'tests'
      ? []
      : [isWhole && gates.length > 1 ? 'all gates' : gates.join('+')];
  const minutes = gates.map(
    (gate) =>
      Math.max(...steps.map((step) => (step.gate === gate ? (step.timeoutSeconds ?? 0) / 60 : 0))) ||
      USUAL_MINUTES[gate],
  );
  const { submodules, lfs = false, history } = settings.checkout ?? {};
  const usesUv = units.some((unit) => unit.stack === 'python' && unit.has('uv.lock'));
  // GitHub runs containers only on Linux.
  const services = systemOf(runner) === 'linux' && steps.some(({ fault }) => !fault) ? (settings.services ?? {}) : {};
  return {
    name: [...scope, ...versions, runnerName(runner), ...(advisory ? ['optional'] : [])].join(', '),
    runner,
    advisory,
    reason: reasons.length > 0 ? `${reasons.join('; ')}.` : 'No runtime has to be installed.',
    only: isCombined ? gates.join(', ') : '',
    stacks: unique(units.map(({ stack }) => stack)),
    install: { ...install, uv: usesUv ? install.python?.replace(/-dev$/, '') : undefined },
    services,
    containers: containersOf(services),
    checkout: { submodules: submodules ? 'recursive' : false, lfs, depth: history ? 0 : 1 },
    minutes: Math.min(Math.ceil(minutes.reduce((sum, each) => sum + each, SETUP_MINUTES)), MOST_MINUTES),
    steps: steps.map((step) => stepId(plan, step)),
  };
}

function containersOf(services: Record<string, Service>): Leg['containers'] {
  const named = Object.entries(services);
  if (named.length > MOST_SERVICES)
    throw new GovernanceError(
      `qa.yml starts up to ${MOST_SERVICES} services, and \`qa.services\` has ${named.length}.`,
      {
        hint: 'Start the others with `docker run` or `docker compose` under `qa.setup`.',
      },
    );
  // The runner splits these as Windows does a command line, on every system.
  const quote = (word: string): string =>
    /^[\w@%+=:,./-]+$/.test(word)
      ? word
      : `"${word.replace(/(\\*)("|$)/g, (_, slashes: string, mark: string) => slashes + slashes + (mark && '\\"'))}"`;
  const containers = named.map(([name, { image, env = {}, ports = [], volumes = [], options }]) => {
    const words = [
      ['--network-alias', name],
      ...Object.entries(env).map(([key, value]) => ['--env', `${key}=${String(value)}`]),
      ...ports.map((port) => ['--publish', String(port)]),
      ...volumes.map((volume) => ['--volume', volume]),
    ];
    return { image, options: [...words.flat().map(quote), options ?? ''].join(' ').trim() };
  });
  return Array.from({ length: MOST_SERVICES }, (_, index) => containers[index] ?? { image: '', options: '' });
}

/** The `legs` output. Where each gate has a job, legs of the same name are one entry, with the steps of all. */
export function legsByName(legs: readonly Leg[]): Record<string, Leg> {
  const byName = new Map<string, Leg>();
  for (const leg of legs) {
    const earlier = byName.get(leg.name) ?? leg;
    byName.set(leg.name, {
      ...leg,
      install: { ...leg.install, uv: leg.install.uv ?? earlier.install.uv },
      services: { ...earlier.services, ...leg.services },
      containers: containersOf({ ...earlier.services, ...leg.services }),
      stacks: unique([...earlier.stacks, ...leg.stacks]),
      steps: unique([...earlier.steps, ...leg.steps]),
      minutes: Math.max(earlier.minutes, leg.minutes),
    });
  }
  return Object.fromEntries(byName);
}
