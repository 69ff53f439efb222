import { fullName, type RepositoryName } from '../base/repository-name.js';
import { RemoteSource, type SourceAccess } from '../git/remote-source.js';
import { snapshotOfCommit } from '../snapshot/commit.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { type PolicySource, snapshotSource } from './sources.js';

export interface RemotePolicySource {
  source: PolicySource;
  snapshot: Snapshot;
  /** Set when the repository was unreachable and its cached commit stands in. */
  note?: string;
}

export async function openRemoteSource(
  name: RepositoryName,
  ref: string,
  access: SourceAccess,
): Promise<RemotePolicySource> {
  const remote = RemoteSource.onServer(name, access);
  const { commit, stale } = await remote.fetchRef(ref);
  const snapshot = await snapshotOfCommit(remote.git, commit);
  return {
    snapshot,
    source: snapshotSource(snapshot, (path) => `${fullName(name)}/${path}@${ref}`),
    note: stale
      ? `${remote.label} could not be reached, so its policy comes from the cached commit ${commit.slice(0, 12)}.`
      : undefined,
  };
}
