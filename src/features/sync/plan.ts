import { compareText } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import { UnknownFact } from '../../base/fact.js';
import { combineChanges, type FileChange } from '../../changes/change.js';
import { checkDestinations } from '../../changes/destinations.js';
import { DEFAULT_BRANCH } from '../../changes/template/variables.js';
import type { PolicyLoader } from '../../policy/load.js';
import { planBumps } from './bump.js';
import { findTemplates, noTemplates } from './config.js';
import { comparable, hashOf } from './files/content.js';
import { type ConflictHandling, decideDropped } from './files/decide.js';
import type { FileOutcome } from './files/outcome.js';
import type { LocalFiles } from './local-files.js';
import { type SyncHistory, readSyncHistory } from './lock/history.js';
import type { LockedTemplate } from './lock/lock.js';
import type { TemplateAccess } from './lock/rebuild.js';
import { claimedPaths, holdBack, unlessObstructed } from './obstacles.js';
import { excludedFiles, lockEntry, planTemplate, type TemplatePlanContext } from './plan-template.js';
import { fetchOffer, isCurrent, type TemplateTarget, versionFor } from './target.js';
import type { DefaultBranch } from './template/offer.js';
import type { TemplateSources } from './template/sources.js';
import type { Version } from './template/versions.js';
import { settleMarkers } from './unfinished.js';

export interface SyncRequest {
  local: LocalFiles;
  policies: PolicyLoader;
  sources: TemplateSources;
  defaultBranch: DefaultBranch;
  /** For a lock that records a time. Without it the template's commit gives one, so that every run plans the same. */
  now: Date | undefined;
  handling: ConflictHandling;
  bump: boolean;
  /** Paths that must stay as they are, and pending. */
  heldBack?: ReadonlySet<string>;
}

export interface TemplateMove {
  repository: string;
  /** Undefined for a first sync. */
  from: Version | undefined;
  to: Version;
  /** Excluded files that the template has changed since, and that differ here. */
  excludedChanged: string[];
}

export interface SyncPlan {
  templates: TemplateMove[];
  files: FileOutcome[];
  /** Those of `files`, then the lock's and the config's. */
  changes: FileChange[];
  /** Markers of an earlier run remain, so nothing new was brought in. */
  unfinished: boolean;
  notes: string[];
}

/** Works out a whole sync, and writes nothing. */
export async function planSync(request: SyncRequest): Promise<SyncPlan> {
  try {
    return await plan(request);
  } catch (error) {
    if (!(error instanceof UnknownFact)) throw error;
    throw new GovernanceError(`${error.message}.`, { hint: 'Exclude the file, or use a full checkout.', cause: error });
  }
}

async function plan(request: SyncRequest): Promise<SyncPlan> {
  const { local, policies } = request;
  const { targets, history } = await findTargets(request);
  const claimed = claimedPaths(targets);
  const templates = await Promise.all(targets.map((target) => moveOf(target, local)));
  const notes = [...policies.notes, ...targets.flatMap(({ offer }) => offer?.notes ?? [])];

  const settled = await settleMarkers(targets, local, request.handling.take);
  const settlement = settled.flatMap(({ changes }) => changes);
  if (settled.some(({ fate }) => fate === 'conflict')) {
    return { templates, files: settled, changes: settlement, unfinished: true, notes };
  }

  const synced = [...targets.flatMap((target) => target.synced ?? []), ...history.removed];
  const previous = new Map(synced.flatMap(({ files }) => files.map((file) => [file.path, file])));
  const planContext = { ...request, local: local.after(settlement), previous, claimed };
  const { outcomes, lock } = await planFiles(targets, planContext, request.heldBack ?? new Set());
  const released = history.removed.flatMap(({ repository, files }) =>
    files
      .filter(({ path }) => !claimed.has(path))
      .map(async (file) => decideDropped(file, await local.read(file.path), `${repository} is not under \`sync\` now`)),
  );
  const changes = combineChanges([
    ...settlement,
    ...outcomes.flatMap((outcome) => outcome.changes),
    ...(await history.plan(lock, request.now)),
    ...(await planBumps(targets, local)),
  ]);
  checkDestinations(changes, local.snapshot);
  const byPath = new Map(outcomes.map((outcome) => [outcome.path, outcome]));
  for (const outcome of settled) {
    if ((byPath.get(outcome.path)?.fate ?? 'unchanged') === 'unchanged') byPath.set(outcome.path, outcome);
  }
  const files = [...byPath.values(), ...(await Promise.all(released))].sort((a, b) => compareText(a.path, b.path));
  return { templates, files, changes, unfinished: false, notes };
}

async function findTargets(request: SyncRequest): Promise<{ targets: TemplateTarget[]; history: SyncHistory }> {
  const { local, policies, sources, bump } = request;
  const configs = await findTemplates(local.snapshot, policies);
  if (!configs) throw noTemplates();
  const history = await readSyncHistory(local, configs, request);
  const targets = configs.map(async (config, index): Promise<TemplateTarget> => {
    const recorded = history.synced[index];
    const defaultBranch = async (): Promise<string | undefined> =>
      (await request.defaultBranch()) ?? recorded?.vars?.[DEFAULT_BRANCH];
    const access: TemplateAccess = { sources, defaultBranch };
    const version = await versionFor(config, access, bump);
    const target = { config, version, synced: recorded, offer: undefined };
    if (!history.imported && (await isCurrent(target, local, access))) return target;
    const offer = await fetchOffer(config, version, access, local);
    return { ...target, offer, synced: (await recorded?.complete?.()) ?? recorded };
  });
  return { targets: await Promise.all(targets), history };
}

async function planFiles(
  targets: readonly TemplateTarget[],
  planContext: TemplatePlanContext,
  heldBack: ReadonlySet<string>,
): Promise<{ outcomes: FileOutcome[]; lock: LockedTemplate[] }> {
  const planned = await Promise.all(
    targets.map(async (target) => {
      const outcomes = target.offer ? await planTemplate(target, target.offer, planContext) : unchanged(target);
      return { target, outcomes: outcomes.map((outcome) => holdBack(outcome, heldBack)) };
    }),
  );
  const changes = planned.flatMap(({ outcomes }) => outcomes.flatMap((outcome) => outcome.changes));
  const deleted = new Set(changes.flatMap(({ op, path }) => (op === 'delete' ? path : [])));
  for (const each of planned) {
    each.outcomes = each.outcomes.map((outcome) => unlessObstructed(outcome, planContext.local.snapshot, deleted));
  }
  return {
    outcomes: planned.flatMap(({ outcomes }) => outcomes),
    lock: planned.flatMap(({ target, outcomes }) =>
      target.offer ? lockEntry(target, target.offer, outcomes) : (target.synced ?? []),
    ),
  };
}

const unchanged = ({ synced }: TemplateTarget): FileOutcome[] =>
  synced?.files.map((file) => ({ path: file.path, fate: 'unchanged', changes: [], locked: file, previous: file })) ??
  [];

async function moveOf(target: TemplateTarget, local: LocalFiles): Promise<TemplateMove> {
  const { config, version, synced, offer } = target;
  const excluded = (offer ? excludedFiles(target, offer) : synced?.excluded) ?? [];
  const changed = excluded.map(async ({ path, hash, since }) => {
    if (since === undefined) return [];
    const state = await local.read(path);
    return state && hashOf(comparable(state.bytes, path)) === hash ? [] : [path];
  });
  return {
    repository: config.repository,
    from: synced?.commit ? { ref: synced.ref, commit: synced.commit, tag: synced.tag } : undefined,
    to: version,
    excludedChanged: (await Promise.all(changed)).flat(),
  };
}
