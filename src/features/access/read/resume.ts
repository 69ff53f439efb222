import { createHash } from 'node:crypto';
import type { DiskCache } from '../../../base/disk-cache.js';
import { ResumableResults } from '../../../base/resumable-results.js';
import { count } from '../../../base/words.js';
import type { GitHubClient } from '../../../github/client.js';
import type { RepositorySelection } from '../../../github/selection.js';
import type { RepositoryAccess } from '../../../rules/access/model/model.js';
import { type AccessReading, readAccess, type ReadOptions } from './access.js';

export interface AccessStore {
  cache: DiskCache;
  /** The server that is read. */
  api: string;
}

/**
 * Goes on where a run with the same selection and `terms` was cut short. Organizations are always read afresh.
 * The notes name nobody.
 */
export async function readResuming(
  client: GitHubClient,
  selection: RepositorySelection,
  options: ReadOptions,
  { store, terms }: { store: AccessStore | undefined; terms: unknown },
): Promise<{ reading: AccessReading; notes: string[] }> {
  const { now } = options;
  const key = createHash('sha256')
    .update(JSON.stringify([store?.api, selection, terms]))
    .digest('hex');
  const results = new ResumableResults<RepositoryAccess>(store?.cache, key);
  const since = results.resume(now);
  const earlier = new Set(results.byName.keys());
  const reading = await readAccess(client, selection, { ...options, results });
  // What this token could not see, the next one may.
  const isWhole = ({ gaps }: RepositoryAccess): boolean => Object.values(gaps).every((gap) => !gap);
  const saved = reading.stopped ? results.suspend(since ?? now, now, isWhole) : 0;
  if (!reading.stopped && !reading.notRead.some(({ name }) => name.endsWith('/*'))) results.finish();
  const resumed = reading.targets.filter(({ repo }) => earlier.has(repo.name)).length;
  const notes = [
    ...reading.notes,
    since && resumed > 0 && `${count(resumed, 'result')} came from the unfinished run of ${since.toISOString()}.`,
    saved > 0 && 'The run stopped early. The next run with the same settings and cache goes on from here.',
  ];
  return { reading, notes: notes.filter((note) => typeof note === 'string') };
}
