import { isDeepStrictEqual } from 'node:util';
import { stringify } from 'yaml';
import { isRecord } from '../../../base/collections.js';
import type { FileChange } from '../../../changes/change.js';
import { parseYaml } from '../../../formats/yaml.js';
import type { LocalFiles } from '../local-files.js';
import type { LockedTemplate } from '../lock/lock.js';
import type { TemplateConfig } from '../template-config.js';
import { rhizaNameOf, RHIZA_LOCK_PATH } from './config.js';

/** A change of nothing but the time is not written. */
export async function planRhizaLock(
  local: LocalFiles,
  config: TemplateConfig,
  { commit, ref, files }: LockedTemplate,
  time: () => Promise<Date>,
): Promise<FileChange[]> {
  const { include, exclude, bundles, rhiza } = config;
  const pending = files.filter((file) => file.pending);
  const lock = {
    sha: commit,
    repo: rhizaNameOf(config),
    host: rhiza?.host,
    ref,
    include,
    exclude,
    templates: bundles,
    ...(rhiza?.profiles.length ? { profiles: rhiza.profiles } : {}),
    // Rhiza deletes what is listed here once it is dropped, so a file that was never delivered is left out.
    files: files.filter((file) => !file.pending || file.origin).map(({ path }) => path),
    synced_at: '',
    strategy: 'merge',
    ...(pending.length > 0 && {
      pending: Object.fromEntries(pending.map(({ path, origin }) => [path, origin?.commit ?? null])),
    }),
  };
  const before = parseYaml((await local.text(RHIZA_LOCK_PATH)) ?? '', RHIZA_LOCK_PATH).toJSON();
  const sameFacts = (old: Record<string, unknown>): boolean =>
    isDeepStrictEqual(
      { profiles: [], ...old, synced_at: '', strategy: '' },
      { profiles: [], ...lock, synced_at: '', strategy: '' },
    );
  if (isRecord(before) && sameFacts(before)) return [];
  lock.synced_at = (await time()).toISOString().replace(/\.\d+Z$/, 'Z');
  // Rhiza reads YAML 1.1, in which an unquoted time or `on` is not text.
  const text = stringify(lock, { version: '1.1', indentSeq: false, singleQuote: true, lineWidth: 0 });
  return local.planText(RHIZA_LOCK_PATH, text);
}
