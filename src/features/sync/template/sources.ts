import { resolve } from 'node:path';
import { getOrCreate } from '../../../base/collections.js';
import { GovernanceError } from '../../../base/errors.js';
import { tryRepositoryName } from '../../../base/repository-name.js';
import { cloneUrl, RemoteSource, type SourceAccess, SourceUnreachableError } from '../../../git/remote-source.js';
import { snapshotOfCommit } from '../../../snapshot/commit.js';
import type { Snapshot } from '../../../snapshot/snapshot.js';

const COMMIT_IS_GONE = /not our ref|unadvertised object|find remote ref|no such remote ref|bad object/i;

/** The template repositories of one run. Each is listed once, and each commit fetched once, when it is first needed. */
export class TemplateSources {
  readonly #remotes = new Map<string, RemoteSource>();
  readonly #trees = new Map<string, Promise<Snapshot>>();
  #lastFetch: Promise<unknown> = Promise.resolve();

  /** A relative path starts at `root`. */
  constructor(
    readonly access: SourceAccess,
    private readonly root: string,
  ) {}

  remote(repository: string): RemoteSource {
    return getOrCreate(this.#remotes, repository, () => {
      return new RemoteSource(this.#urlOf(repository), repository, this.access);
    });
  }

  tree(repository: string, commit: string): Promise<Snapshot> {
    return getOrCreate(this.#trees, `${repository}@${commit}`, async () => {
      const remote = this.remote(repository);
      // Two shallow fetches into one cache would conflict over its lock.
      const fetching = this.#lastFetch.then(() => remote.fetch([commit]));
      this.#lastFetch = fetching.catch(() => undefined);
      await fetching;
      return snapshotOfCommit(remote.git, commit);
    });
  }

  /** Undefined once the template's history has been rewritten. A network failure still throws. */
  async earlierTree(repository: string, commit: string): Promise<Snapshot | undefined> {
    try {
      return await this.tree(repository, commit);
    } catch (error) {
      if (error instanceof SourceUnreachableError && COMMIT_IS_GONE.test(error.message)) return undefined;
      throw error;
    }
  }

  async timeOf(repository: string, commit: string): Promise<Date> {
    await this.tree(repository, commit);
    const args = ['log', '-1', '--no-show-signature', '--format=%cI', '--end-of-options', commit];
    return new Date(await this.remote(repository).git.text(args));
  }

  #urlOf(repository: string): string {
    const name = tryRepositoryName(repository);
    if (name) return cloneUrl(this.access.env, name);
    if (/^(\.\.?($|[/\\])|\/|[A-Za-z]:[/\\])/.test(repository)) return resolve(this.root, repository);
    if (/^https?:\/\/[^/]*@/.test(repository)) {
      throw new GovernanceError("A template's URL holds credentials.", {
        hint: 'Remove them, and pass a token as source-token or GOVERNANCE_SOURCE_TOKEN.',
      });
    }
    if (/^((https?|ssh|file):\/\/|\w[\w.-]*@\w[\w.-]*:)/.test(repository)) return repository;
    throw new GovernanceError(`"${repository}" does not name a repository.`, {
      hint: 'Write OWNER/REPO, a clone URL, or a path that starts with "." or "/".',
    });
  }
}
