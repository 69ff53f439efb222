import { isDefined, unique } from '../../../base/collections.js';
import { GovernanceError } from '../../../base/errors.js';
import { parseYaml } from '../../../formats/yaml.js';
import { isObjectId } from '../../../git/objects.js';
import type { LocalFiles } from '../local-files.js';
import { type LockedFile, type LockedTemplate, settingsHash } from '../lock/lock.js';
import { checkLockedPaths, repairHint } from '../lock/lock-file.js';
import { lockAt, type TemplateAccess } from '../lock/rebuild.js';
import { versionOfTag } from '../template/versions.js';
import type { TemplateConfig } from '../template-config.js';
import { listAt, rhizaNameOf, readSelection, RHIZA_HISTORY_PATHS, RHIZA_LOCK_PATH, textAt } from './config.js';

/** What a lock or a history file of any age says. */
interface RhizaRecord {
  repository: string | undefined;
  ref: string | undefined;
  commit: string | undefined;
  selection: ReturnType<typeof readSelection> | undefined;
  paths: string[] | undefined;
  /** Our addition, which Rhiza passes over: files kept at an older commit, or not yet delivered at all. */
  pending: Map<string, string | undefined>;
}

/** The last sync of this template by Rhiza, or by us in its format. */
export async function readRhizaLock(
  local: LocalFiles,
  config: TemplateConfig,
  access: TemplateAccess,
): Promise<LockedTemplate | undefined> {
  const record = await readRecord(local);
  if (!record) return undefined;
  const { repository } = config;
  const isOther =
    record.repository !== undefined && record.repository.toLowerCase() !== rhizaNameOf(config).toLowerCase();
  if (isOther && !config.rhiza) return undefined;

  const { ref = config.ref, selection, pending } = record;
  // A history file has no commit, but where it names a tag, that tells it.
  const commit = record.commit ?? (await access.sources.remote(repository).refs()).get(`refs/tags/${ref}`) ?? '';
  const { profiles, ...lists } = selection ?? { profiles: config.rhiza?.profiles };
  const asSynced = { ...config, ...lists, rhiza: profiles && { profiles, host: config.rhiza?.host ?? 'github' } };
  const unhashed = (path: string): LockedFile => ({ path, mode: 'merge', pending: pending.has(path) || undefined });
  const paths = record.paths && unique([...record.paths, ...pending.keys()]);
  const template: LockedTemplate = {
    repository,
    ref,
    tag: record.ref !== undefined && versionOfTag(ref) ? ref : undefined,
    commit,
    settings: selection && paths ? settingsHash(asSynced) : undefined,
    files: paths?.map(unhashed) ?? [],
  };
  const complete = async (): Promise<LockedTemplate> => {
    const commits = unique([commit, ...pending.values()].filter(isDefined).filter(isObjectId));
    const locks = await Promise.all(commits.map((each) => lockAt(asSynced, each, access)));
    const known = new Map(locks.flatMap(({ files }, at) => files.map((file) => [`${commits[at]}:${file.path}`, file])));
    const files = (paths ?? locks[0]?.files.map(({ path }) => path) ?? []).map((path) => ({
      ...unhashed(path),
      ...known.get(`${(pending.has(path) ? pending.get(path) : commit) ?? ''}:${path}`),
    }));
    return { ...template, files, excluded: locks[0]?.excluded };
  };
  return { ...template, complete };
}

async function readRecord(local: LocalFiles): Promise<RhizaRecord | undefined> {
  const [lock, ...histories] = await Promise.all([RHIZA_LOCK_PATH, ...RHIZA_HISTORY_PATHS].map((at) => local.text(at)));
  const history = histories.find(isDefined);
  const lines = history?.split('\n').map((line) => line.trim());
  const older: RhizaRecord = {
    repository: history && /^# Template repository: *(\S+)/m.exec(history)?.[1],
    ref: history && /^# Template branch: *(\S+)/m.exec(history)?.[1],
    commit: undefined,
    selection: undefined,
    paths: lines?.filter((line) => line !== '' && !line.startsWith('#')),
    pending: new Map(),
  };
  const record = lock === undefined ? lines && older : parseLock(lock, older);
  const paths = [...(record?.paths ?? []), ...(record?.pending.keys() ?? [])].map((path) => ({ path }));
  checkLockedPaths(
    paths,
    lock === undefined ? (RHIZA_HISTORY_PATHS[histories.indexOf(history)] ?? '') : RHIZA_LOCK_PATH,
  );
  return record;
}

function parseLock(text: string, older: RhizaRecord): RhizaRecord {
  const root = parseYaml(text, RHIZA_LOCK_PATH);
  const commit = (root.text ?? textAt(root, 'sha'))?.toLowerCase();
  if (commit === undefined || !isObjectId(commit)) {
    throw new GovernanceError('The lock does not name a full commit id.', {
      place: { path: RHIZA_LOCK_PATH },
      hint: repairHint(RHIZA_LOCK_PATH),
    });
  }
  if (root.kind === 'scalar') return { ...older, commit };
  const selection = readSelection(root, RHIZA_LOCK_PATH);
  const { profiles, bundles, include } = selection;
  const paths = listAt(root, 'files', RHIZA_LOCK_PATH);
  return {
    repository: textAt(root, 'repo'),
    ref: textAt(root, 'ref'),
    commit,
    selection: profiles.length + bundles.length + include.length > 0 ? selection : undefined,
    paths: paths.length > 0 ? paths : older.paths,
    pending: new Map(root.get('pending')?.entries.map(({ name, value }) => [name, value.text])),
  };
}
