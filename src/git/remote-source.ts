import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { lazy } from '../base/collections.js';
import { GovernanceError } from '../base/errors.js';
import { cacheFolder, type Env, serverUrl } from '../base/host.js';
import { fullName, type RepositoryName } from '../base/repository-name.js';
import { didYouMean } from '../base/words.js';
import { gitCredentials } from './credentials.js';
import { Git } from './git.js';
import { isObjectId, resolveCommit } from './objects.js';

export const cloneUrl = (env: Env, name: RepositoryName): string => `${serverUrl(env)}/${fullName(name)}`;

export interface SourceAccess {
  env: Env;
  /** Read access to private sources. */
  token?: string | undefined;
}

export class SourceUnreachableError extends GovernanceError {
  constructor(label: string, stderr: string) {
    const cause =
      stderr
        .trim()
        .split('\n')[0]
        ?.replace(/^(fatal|error): /, '') ?? '';
    super(`Could not read ${label}: ${cause}`, {
      hint: 'Check the name and the network. A private source needs a token that can read it: the source-token input in Actions, GOVERNANCE_SOURCE_TOKEN or GITHUB_TOKEN elsewhere.',
    });
  }
}

/** Another repository that we read from, such as a shared policy or a template. Commits are cached by id. */
export class RemoteSource {
  /** Runs in the cache: a bare repository holding every commit that was fetched. */
  readonly git: Git;
  readonly #credentials: Env;

  constructor(
    readonly url: string,
    readonly label: string,
    { env, token }: SourceAccess,
  ) {
    this.git = new Git(cacheFor(url, env), env);
    this.#credentials = gitCredentials(env, token);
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

  /** Brings the commits that the cache lacks, without their history. */
  async fetch(commits: readonly string[]): Promise<void> {
    await this.#create();
    const cached = await Promise.all(commits.map((commit) => resolveCommit(this.git, keptRef(commit))));
    const refspecs = commits.filter((_, index) => !cached[index]).map((commit) => `+${commit}:${keptRef(commit)}`);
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
    for (let attempt = 1; ; attempt++) {
      const { code, stderr } = await this.git.attempt(args, { env: this.#credentials });
      if (code === 0) return;
      // Another run may be filling the same cache.
      if (attempt === 5 || !/\.lock|shallow file has changed/.test(stderr))
        throw new SourceUnreachableError(this.label, stderr);
      await new Promise((resume) => setTimeout(resume, 300 * attempt));
    }
  }

  /** Resolves and fetches `ref`. While the source is unreachable, the commit that it last named is used, as `stale`. */
  async fetchRef(ref: string): Promise<{ commit: string; stale: boolean }> {
    await this.#create();
    const lastSeen = `refs/seen/${digest(ref)}`;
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

  readonly #create = lazy(async (): Promise<void> => {
    const { folder } = this.git;
    if (existsSync(join(folder, 'HEAD'))) return;
    const fresh = mkdtempSync(`${folder}-`);
    await this.git.in(fresh).text(['init', '--quiet', '--bare', '--template=']);
    try {
      renameSync(fresh, folder);
    } catch (error) {
      rmSync(fresh, { recursive: true });
      if (!existsSync(join(folder, 'HEAD'))) throw error;
    }
  });
}

const keptRef = (commit: string): string => `refs/kept/${commit}`;

const digest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 24);

/** A cache that cannot be written only costs time: a temporary folder stands in. */
function cacheFor(url: string, env: Env): string {
  const folder = cacheFolder(env, 'sources', digest(url));
  try {
    mkdirSync(dirname(folder), { recursive: true, mode: 0o700 });
    return folder;
  } catch {
    const temporary = mkdtempSync(join(tmpdir(), 'governance-source-'));
    process.once('exit', () => {
      rmSync(temporary, { recursive: true, force: true });
    });
    return join(temporary, 'source');
  }
}
