import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { describeError, GovernanceError } from '../../base/errors.js';
import { cacheFolder, type Host } from '../../base/host.js';
import { baseName } from '../../base/paths.js';
import { readAuthority } from '../../engine/authority.js';
import { POLICY_PATHS } from '../../policy/document.js';
import { PolicyLoader } from '../../policy/load.js';
import { isScaffold } from '../../project/dependencies/manifests.js';
import { Project } from '../../project/project.js';
import { isWithin } from '../../project/units.js';
import { type Checkout, openCheckout } from '../../snapshot/checkout.js';
import { STACKS } from '../../stacks/stacks.js';
import { type Base, openBase, trustBase } from '../check/index.js';
import { describeLowering, droppedGates, loweredFloors } from './loosening.js';
import { planGates, type PlanRequest } from './plan.js';
import { settingsOf } from './policy-settings.js';
import type { QaSession } from './session.js';
import type { QaSettings } from './settings.js';

export interface QaRequest extends Pick<PlanRequest, 'gates' | 'stacks'> {
  /** Absolute, in the checkout. */
  directory: string;
  /** A commit in the checkout. Its policy decides, and coverage is also told for the lines changed since. */
  base?: string;
  sourceToken?: string;
  /** From an earlier plan, in place of reading the policy. That plan has also told what the change loosens. */
  settings?: QaSettings;
}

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
  const { settings, loosened, notes } = request.settings
    ? { settings: request.settings, loosened: [], notes: [] }
    : await readSettings(checkout, base, new PolicyLoader(host, request.sourceToken));
  const planning: PlanRequest = {
    ...request,
    settings,
    folder: relative(root, realpathSync(request.directory)).replaceAll('\\', '/'),
    machine: { root, tools: cacheFolder(host.env, 'tools'), windows: process.platform === 'win32' },
  };
  const project = new Project(snapshot, facts, settings.project);
  const plan = await planGates(project, planning);
  await refuseBrokenManifest(project, plan.scope);
  if (base && !request.settings) {
    const before = new Project(base.start, facts, settings.project);
    loosened.push(...(await loweredFloors(before, project)), ...droppedGates(await planGates(before, planning), plan));
  }
  return { root, project, settings, plan, loosened, notes, base: base && git && { git, commit: base.startCommit } };
}

async function readSettings(
  { snapshot, facts }: Checkout,
  base: Base | undefined,
  loader: PolicyLoader,
): Promise<Pick<QaSession, 'settings' | 'loosened' | 'notes'>> {
  const head = await readAuthority(snapshot, loader);
  const { settings: proposed, notes: overruled } = settingsOf(head);
  if (!base) return { settings: proposed, loosened: [], notes: [...loader.notes, ...overruled] };
  const trust = await trustBase(head, base, loader, facts);
  const { settings } = settingsOf(trust.authority);
  // Where the base has moved on, a difference from it need not be this change's doing.
  const isEdited = trust.changes.some(({ loosens }) => loosens);
  const loosened = (isEdited ? (['floor', 'changed'] as const) : []).flatMap((key) =>
    describeLowering(`\`qa.coverage.${key}\``, settings.coverage?.[key], proposed.coverage?.[key]),
  );
  const waits = isEdited && JSON.stringify(settings) !== JSON.stringify(proposed);
  const notes = waits ? ["The base's policy decides. This change's own applies once it is merged."] : [];
  return { settings, loosened, notes: [...loader.notes, ...trust.notes, ...overruled, ...notes] };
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
