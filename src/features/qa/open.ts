import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { describeError, GovernanceError } from '../../base/errors.js';
import { cacheFolder, type Host } from '../../base/host.js';
import { baseName } from '../../base/paths.js';
import { POLICY_PATHS } from '../../policy/document.js';
import { PolicyLoader } from '../../policy/load.js';
import { isScaffold } from '../../project/dependencies/manifests.js';
import { Project } from '../../project/project.js';
import { isWithin } from '../../project/units.js';
import { type Checkout, openCheckout } from '../../snapshot/checkout.js';
import { STACKS } from '../../stacks/stacks.js';
import { openBase } from '../check/index.js';
import { type Assignment, forLeg, forOneMachine } from './narrow.js';
import { planGates, type PlanRequest } from './plan.js';
import { readSettings } from './read-settings.js';
import type { ReleaseRequest } from './release/plan.js';
import type { QaSession } from './session.js';
import type { QaSettings } from './settings.js';

export interface QaRequest extends Pick<PlanRequest, 'gates' | 'stacks'> {
  /** Absolute, in the checkout. */
  directory: string;
  /** A commit in the checkout. Its locks hold, and coverage is also told for the lines changed since. */
  base?: string;
  sourceToken?: string;
  /** From an earlier plan, in place of reading the policy. That plan has also told what the change loosens. */
  settings?: QaSettings;
  /** The steps of one leg of a plan, or of all. By default those that suit this machine. */
  leg?: Assignment | 'all';
  release?: ReleaseRequest;
}

const SYSTEMS: Partial<Record<NodeJS.Platform, string>> = { win32: 'windows', darwin: 'macos' };

const MANIFESTS = Object.values(STACKS).flatMap(({ manifests }) => manifests);
const isManifest = (name: string): boolean => MANIFESTS.some((pattern) => pattern.test(name));

/** The repository around `directory` or, without git, the nearest folder that has a manifest or a policy. */
export async function openProject(directory: string, { env }: Host): Promise<Checkout> {
  const checkout = await openCheckout(directory, env);
  const hasPolicy = (folder: string): boolean => POLICY_PATHS.some((path) => existsSync(join(folder, path)));
  if (checkout.git || hasPolicy(directory) || checkout.snapshot.files.some(({ path }) => isManifest(baseName(path))))
    return checkout;
  for (let folder = dirname(directory); folder !== dirname(folder); folder = dirname(folder)) {
    if (hasPolicy(folder) || readdirSync(folder).some((name) => name === '.git' || isManifest(name)))
      return openCheckout(folder, env);
  }
  return checkout;
}

/** Plans a checkout's gates under the policy that may judge it. */
export async function openQa(checkout: Checkout, host: Host, request: QaRequest): Promise<QaSession> {
  const { git, snapshot, facts } = checkout;
  const root = realpathSync(checkout.root);
  const base = request.base === undefined ? undefined : await openBase(checkout, request.base);
  const planning: Omit<PlanRequest, 'settings'> = {
    ...request,
    folder: relative(root, realpathSync(request.directory)).replaceAll('\\', '/'),
    machine: {
      root,
      tools: cacheFolder(host.env, 'tools'),
      windows: process.platform === 'win32',
      isRunner: host.env.GITHUB_ACTIONS === 'true',
    },
  };
  const { settings, loosened, notes } = request.settings
    ? { settings: request.settings, loosened: [], notes: [] }
    : await readSettings(checkout, base, new PolicyLoader(host, request.sourceToken), planning);
  const project = new Project(snapshot, facts, settings.project);
  const usual = await planGates(project, { ...planning, settings });
  await refuseBrokenManifest(project, usual.scope);
  const { folder } = planning;
  const releasing =
    request.release &&
    (await (
      await import('./release/plan.js')
    ).planRelease({ checkout, project, settings, plan: usual, folder }, request.release));
  const whole = releasing?.plan ?? usual;
  const { leg } = request;
  const runsOn = `${SYSTEMS[process.platform] ?? 'ubuntu'}-latest`;
  const plan =
    leg === 'all'
      ? whole
      : leg
        ? forLeg(whole, leg, request.gates)
        : await forOneMachine({ project, settings, plan: whole, runsOn });
  return {
    ...{ root, project, settings, plan, loosened, release: releasing?.release },
    notes: [...notes, ...(releasing?.notes ?? [])],
    base: base && git && { git, commit: base.startCommit },
  };
}

/** It would have no scripts and no settings, and so would skip its gates. */
async function refuseBrokenManifest(project: Project, scope: string): Promise<void> {
  const broken = (await project.syntaxErrors()).find(
    ({ place }) =>
      isManifest(baseName(place.path)) &&
      isWithin({ folder: place.path }, scope) &&
      !isScaffold({ folder: place.path }),
  );
  if (broken)
    throw new GovernanceError(describeError(broken), {
      hint: "The gates are read from this file. Correct it, or list it under the policy's `ignore`.",
    });
}
