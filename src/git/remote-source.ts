import { dirname } from 'node:path';
import { getOrCreate, lazy } from '../base/collections.js';
import { GovernanceError } from '../base/errors.js';
import { type Env, serverUrl } from '../base/host.js';
import { fullName, type RepositoryName } from '../base/repository-name.js';
import { didYouMean } from '../base/words.js';
import { gitCredentials } from './credentials.js';
import type { Git } from './git.js';
import { isObjectId, resolveCommit } from './objects.js';
import { cacheKey, SourceCache, temporaryFolder } from './source-cache.js';

const LOCKED = /\.lock|shallow file has changed/;
const UNWRITABLE = /dubious ownership|insufficient permission|: Permission denied$|Read-only|No space|quota/im;

export const cloneUrl = (env: Env, name: RepositoryName): string => `${serverUrl(env)}/${fullName(name)}`;

export interface SourceAccess {
  env: Env;
  /** Read access to private sources. */
  token?: string | undefined;
}

const NO_CONNECTION =
  /(Could not resolve (host|proxy)|Failed to connect|Connection timed out|SSL certificate|CONNECT tunnel).*/;

export class SourceUnreachableError extends GovernanceError {
  /** Set if the server could not be reached at all, which is so for every source on it. */
  readonly connectionFault: string | undefined;

  constructor(label: string, stderr: string) {
    const cause =
      stderr
        .trim()
        .split('\n')[0]
        ?.replace(/^(fatal|error): /, '') ?? '';
    super(`Could not read ${label}: ${cause}`, {
      hint: 'Check the name and the network. A private source needs a token that can read it: the source-token input in Actions, GOVERNANCE_SOURCE_TOKEN or GITHUB_TOKEN elsewhere.',
    });
    this.connectionFault = NO_CONNECTION.exec(cause)?.[0];
  }
}

/** Another repository that we read from, such as a shared policy or a template. Commits are cached by id. */
export class RemoteSource {
  readonly #cache: SourceCache;
  readonly #credentials: Env;
  readonly #histories = new Map<string, Promise<Set<string>>>();

  constructor(
    readonly url: string,
    readonly label: string,
    { env, token }: SourceAccess,
  ) {
    this.#cache = new SourceCache(url, env);
    this.#credentials = gitCredentials(env, token);
  }

  /** Runs in the cache. Ask for it after a fetch, which may have to move elsewhere. */
  get git(): Git {
    return this.#cache.git;
  }

  static onServer(name: RepositoryName, access: SourceAccess): RemoteSource {
    return new RemoteSource(cloneUrl(access.env, name), fullName(name), access);
  }

  /** Full ref names, and `HEAD`, with their commits. Costs one `ls-remote` however often it is asked. */
  readonly refs = lazy(async (): Promise<Map<string, string>> => {
    const args = ['ls-remote', '--end-of-options', this.url, 'HEAD', 'refs/heads/*', 'refs/tags/*'];
    const { code, stdout, stderr } = await this.git
      .in(dirname(this.git.folder))
      .attempt(args, { env: this.#credentials });
    if (code !== 0) throw new SourceUnreachableError(this.label, stderr);
    // An annotated tag's commit follows it as `name^{}`, and so replaces it.
    const lines = stdout.toString().matchAll(/^(\w+)\t(\S+?)(?:\^\{\})?$/gm);
    return new Map([...lines].map(([, commit = '', name = '']) => [name, commit]));
  });

  /** The commit that a tag, branch, `HEAD` or full commit id names. */
  async resolve(ref: string): Promise<string> {
    if (isObjectId(ref)) return ref.toLowerCase();
    const refs = await this.refs();
    const commit = refs.get(`refs/tags/${ref}`) ?? refs.get(`refs/heads/${ref}`) ?? refs.get(ref);
    if (commit !== undefined) return commit;
    const names = [...refs.keys()].map((name) => name.replace(/^refs\/\w+\//, ''));
    throw new GovernanceError(`${this.label} has no tag or branch "${ref}".`, {
      hint: didYouMean(ref, names) ?? 'Name a tag, a branch or a full commit id.',
    });
  }

  /** The ids of a commit and of all before it. The cache keeps no history, so they are fetched apart, without files. */
  history(commit: string): Promise<Set<string>> {
    return getOrCreate(this.#histories, commit, async () => {
      const folder = temporaryFolder();
      await this.git.in(dirname(folder)).text(['init', '--quiet', '--bare', '--template=', folder]);
      const git = this.git.in(folder);
      const args = ['fetch', '--quiet', '--no-tags', '--filter=tree:0', '--end-of-options', this.url, commit];
      const { code, stderr } = await git.attempt(args, { env: this.#credentials });
      if (code !== 0) throw new SourceUnreachableError(this.label, stderr);
      return new Set((await git.text(['rev-list', '--end-of-options', commit])).split('\n'));
    });
  }

  /** Brings the commits that the cache lacks, without their history. */
  async fetch(commits: readonly string[]): Promise<void> {
    await this.#open();
    const cached = await Promise.all(commits.map((commit) => resolveCommit(this.git, keptRef(commit))));
    const refspecs = commits
      .filter((commit, index) => cached[index] !== commit)
      .map((commit) => `+${commit}:${keptRef(commit)}`);
    if (refspecs.length === 0) return;
    const args = [
      'fetch',
      '--quiet',
      '--depth=1',
      '--no-tags',
      '--no-auto-gc',
      '--end-of-options',
      this.url,
      ...refspecs,
    ];
    for (let attempt = 1, isDetached = false; ; attempt++) {
      const { code, stderr } = await this.git.attempt(args, { env: this.#credentials });
      if (code === 0) return;
      const isLocked = LOCKED.test(stderr);
      if (isDetached || !(isLocked || UNWRITABLE.test(stderr))) throw new SourceUnreachableError(this.label, stderr);
      // Another run may be filling the same cache, or have been killed at it.
      isDetached = !isLocked || attempt === 3;
      if (isDetached) this.#cache.detach();
      else await new Promise((resume) => setTimeout(resume, 200 * attempt));
    }
  }

  /** Resolves and fetches `ref`. While the source is unreachable, the commit that it last named is used, as `stale`. */
  async fetchRef(ref: string): Promise<{ commit: string; stale: boolean }> {
    await this.#open();
    const lastSeen = `refs/seen/${cacheKey(ref)}`;
    try {
      const commit = await this.resolve(ref);
      await this.fetch([commit]);
      await this.git.attempt(['update-ref', lastSeen, commit]);
      return { commit, stale: false };
    } catch (error) {
      const commit = error instanceof SourceUnreachableError ? await resolveCommit(this.git, lastSeen) : undefined;
      if (commit === undefined) throw error;
      return { commit, stale: true };
    }
  }

  readonly #open = lazy(() => this.#cache.open());
}

const keptRef = (commit: string): string => `refs/kept/${commit}`;
