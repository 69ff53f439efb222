import type { FileChange } from '../../../changes/change.js';
import type { LocalFiles } from '../local-files.js';
import { readRhizaLock } from '../rhiza/lock.js';
import { labelOf, type Version } from '../template/versions.js';
import type { TemplateConfig } from '../template-config.js';
import type { LockedTemplate } from './lock.js';
import { planLock, readLock } from './lock-file.js';
import { lockAt, type TemplateAccess } from './rebuild.js';

/** What earlier syncs recorded, whichever tool ran them. */
export interface SyncHistory {
  /** One for each configured template; undefined before its first sync. */
  synced: (LockedTemplate | undefined)[];
  /** Templates that are no longer configured. */
  removed: LockedTemplate[];
  /** The record is another tool's, and ours has yet to be written. */
  imported: boolean;
  plan(after: readonly LockedTemplate[], now: Date | undefined): Promise<FileChange[]>;
}

export async function readSyncHistory(
  local: LocalFiles,
  configs: readonly TemplateConfig[],
  access: TemplateAccess,
): Promise<SyncHistory> {
  const [first] = configs;
  if (first?.rhiza) {
    return {
      synced: [await readRhizaLock(local, first, access)],
      removed: [],
      imported: false,
      async plan([after], now) {
        if (!after) return [];
        const { planRhizaLock } = await import('../rhiza/write-lock.js');
        return planRhizaLock(
          local,
          first,
          after,
          async () => now ?? access.sources.timeOf(after.repository, after.commit),
        );
      },
    };
  }
  const lock = await readLock(local);
  const removed = [...(lock ?? [])];
  const synced: SyncHistory['synced'] = [];
  for (const config of configs) {
    const index = removed.findIndex(({ repository }) => repository.toLowerCase() === config.repository.toLowerCase());
    const [own] = index < 0 ? [] : removed.splice(index, 1);
    if (own) synced.push(own);
    else if (lock) synced.push(undefined);
    else synced.push((await readRhizaLock(local, config, access)) ?? (await readVersionFile(local, config, access)));
  }
  return {
    synced,
    removed,
    imported: !lock,
    async plan(after) {
      const versionFiles = await Promise.all(after.map((each, index) => planVersionFile(local, synced[index], each)));
      return [...(await planLock(local, lock, after)), ...versionFiles.flat().slice(0, 1)];
    },
  };
}

// Repositories that follow NWarila/python-template record the synced tag beside the scripts that they were sent.

const SCRIPTS = '.github/scripts/';
const VERSION_PATH = `${SCRIPTS}.version`;

const sendsScripts = ({ files }: Pick<LockedTemplate, 'files'>): boolean =>
  files.some(({ path }) => path.startsWith(SCRIPTS)) && !files.some(({ path }) => path === VERSION_PATH);

/** The last sync, if the version file names a tag of this template. */
async function readVersionFile(
  local: LocalFiles,
  config: TemplateConfig,
  access: TemplateAccess,
): Promise<LockedTemplate | undefined> {
  const tag = (await local.text(VERSION_PATH))?.trim();
  const { repository } = config;
  const commit = tag && (await access.sources.remote(repository).refs()).get(`refs/tags/${tag}`);
  if (!commit) return undefined;
  const locked = await lockAt(config, commit, access);
  return sendsScripts(locked) ? { repository, ref: tag, tag, commit, ...locked } : undefined;
}

/** Keeps an existing version file true. */
async function planVersionFile(
  local: LocalFiles,
  before: Version | undefined,
  after: LockedTemplate,
): Promise<FileChange[]> {
  const recorded = before && sendsScripts(after) ? (await local.text(VERSION_PATH))?.trim() : undefined;
  if (!before || recorded !== labelOf(before) || recorded === labelOf(after)) return [];
  return local.planText(VERSION_PATH, `${labelOf(after)}\n`);
}
