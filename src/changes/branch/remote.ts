import { getOrCreate } from '../../base/collections.js';
import type { RepositoryName } from '../../base/repository-name.js';
import type { Git } from '../../git/git.js';
import { listTree, resolveCommit } from '../../git/objects.js';
import type { SourceAccess } from '../../git/remote-source.js';
import type { DataOf, GitHubClient } from '../../github/client.js';
import { remoteReader, snapshotOfRemoteTree } from '../../github/content/commit-snapshot.js';
import { ifFound } from '../../github/errors.js';
import { Snapshot } from '../../snapshot/snapshot.js';

export type RepositoryInfo = DataOf<'GET /repos/{owner}/{repo}'>;

/** Reads of the repository being delivered to. What is fixed by a commit id is read once. */
export class Remote {
  /** As GitHub spells it today, which a `head` filter needs after a rename or transfer. */
  readonly repository: RepositoryName;
  readonly blobs = new Map<string, Buffer>();
  readonly #snapshots = new Map<string, Promise<Snapshot>>();
  readonly #trees = new Map<string, Promise<string>>();

  constructor(
    readonly client: GitHubClient,
    readonly info: RepositoryInfo,
    readonly git: Git | undefined,
    readonly access: SourceAccess | undefined,
  ) {
    this.repository = { owner: info.owner.login, repo: info.name };
  }

  async tipOf(branch: string): Promise<string | undefined> {
    const parameters = { ...this.repository, ref: `heads/${branch}` };
    return (await ifFound(this.client.request('GET /repos/{owner}/{repo}/git/ref/{ref}', parameters)))?.data.object.sha;
  }

  treeOf(commit: string): Promise<string> {
    return getOrCreate(this.#trees, commit, async () => {
      const route = 'GET /repos/{owner}/{repo}/git/commits/{commit_sha}';
      return (await this.client.request(route, { ...this.repository, commit_sha: commit })).data.tree.sha;
    });
  }

  snapshotOf(commit: string): Promise<Snapshot> {
    return getOrCreate(this.#snapshots, commit, async () => {
      if (!this.git || !(await resolveCommit(this.git, commit))) {
        return snapshotOfRemoteTree(this, await this.treeOf(commit));
      }
      const entries = (await listTree(this.git, commit)).map((entry) => ({ ...entry, tracked: true }));
      return new Snapshot(entries, remoteReader(this));
    });
  }
}

/** Someone changed the branch or the request since it was read. Delivery reads again and starts over. */
export class ConcurrentChangeError extends Error {}
