import { getOrCreate } from '../../../src/base/collections.js';
import { parseRepositoryName } from '../../../src/base/repository-name.js';
import { createGitServer, type Files } from '../repository.js';
import { Refusal } from './area.js';
import { GitStore } from './git-store.js';
import { MemoryStore } from './memory-store.js';
import type { ObjectStore } from './object-store.js';
import { Repository, type RepositorySettings } from './repository.js';

export interface Account {
  id: number;
  login: string;
  type: 'User' | 'Organization';
}

export interface Token {
  secret: string;
  login: string;
  /** Fine-grained permissions by their API names. Metadata is always readable. */
  permissions: 'all' | Record<string, 'read' | 'write'>;
  /** That of its user in every repository, for a fine-grained token. Without it, a list of permissions is an App's. */
  role?: string;
  /** Those of a classic token. Only what GraphQL checks before it runs a query is modelled. */
  scopes?: string[];
  /** Until then it is refused, as an App's new token can be. */
  worksFrom?: number;
  /** Full names. Without the list, the token covers every repository. */
  repositories?: string[];
}

type MemoryFiles = Record<string, string | Buffer>;

/** What every area shares: accounts, repositories and tokens. Names ignore letter case. */
export class World {
  readonly gitServer = createGitServer();
  readonly accounts = new Map<string, Account>();
  /** A renamed repository is here under its old names too. */
  private readonly byName = new Map<string, Repository>();
  readonly repositories: Repository[] = [];
  readonly tokens = new Map<string, Token>();
  private lastId = 1000;

  constructor(readonly now: () => number) {}

  nextId() {
    return ++this.lastId;
  }

  timestamp() {
    return new Date(this.now()).toISOString().replace(/\.\d+Z$/, 'Z');
  }

  addAccount(login: string, type: Account['type'] = 'User') {
    return getOrCreate(this.accounts, login.toLowerCase(), () => ({ id: this.nextId(), login, type }));
  }

  /** Returns the secret. */
  addToken({ login = 'dev-1', permissions = 'all', ...rest }: Partial<Token> = {}) {
    const secret = `test-token-${this.nextId()}`;
    this.addAccount(login);
    // Workflows write `pull-requests` where the API has `pull_requests`.
    const respelt = Object.entries(permissions).map(([name, level]) => [name.replaceAll('-', '_'), level]);
    const granted = permissions === 'all' ? permissions : (Object.fromEntries(respelt) as Token['permissions']);
    this.tokens.set(secret, { secret, login, permissions: granted, ...rest });
    return secret;
  }

  /** A real git repository that can be cloned and pushed to; empty without `files`. A new owner is an organization. */
  addRepository(name: string, files?: Files, settings: Partial<RepositorySettings> = {}) {
    return this.register(name, new GitStore(this.gitServer.add(name, files, settings.defaultBranch)), settings);
  }

  /** One commit that only the API can read. It costs nothing until then; a function defers the files too. */
  addMemoryRepository(
    name: string,
    files: MemoryFiles | (() => MemoryFiles) = {},
    settings: Partial<RepositorySettings> = {},
  ) {
    const store = new MemoryStore(typeof files === 'function' ? files : () => files, settings.defaultBranch ?? 'main');
    return this.register(name, store, settings);
  }

  /** Changes the name in the API only; the git folder stays. */
  rename(repository: Repository, name: string) {
    repository.name = name;
    this.byName.set(repository.fullName.toLowerCase(), repository);
  }

  /** The repository, if `token` may know of it. */
  findRepository(fullName: string, token: Token | undefined) {
    const repository = this.byName.get(fullName.toLowerCase());
    return repository && canSee(token, repository) ? repository : undefined;
  }

  private register(fullName: string, store: ObjectStore, settings: Partial<RepositorySettings>) {
    if (this.byName.has(fullName.toLowerCase())) throw new Error(`${fullName} exists already.`);
    const { owner, repo } = parseRepositoryName(fullName);
    const repository = new Repository(this, this.addAccount(owner, 'Organization'), repo, store, settings);
    this.byName.set(fullName.toLowerCase(), repository);
    this.repositories.push(repository);
    return repository;
  }
}

const covers = (token: Token, { fullName }: Repository) => token.repositories?.includes(fullName) ?? true;

export const canSee = (token: Token | undefined, repository: Repository) =>
  repository.settings.visibility === 'public' || (token !== undefined && covers(token, repository));

/** What anyone may read of a public repository. */
const PUBLIC = new Set(['metadata', 'contents', 'issues', 'pull_requests', 'checks', 'statuses', 'actions']);

/** Refuses unless `token` holds `needs`, such as `contents=write`. */
export function demand(token: Token | undefined, needs: string, repository?: Repository) {
  const [name = '', level] = needs.split('=');
  if (level === 'read' && PUBLIC.has(name) && repository?.settings.visibility === 'public') return;
  if (!token) throw new Refusal(401, 'Requires authentication');
  const held = token.permissions === 'all' ? 'write' : { metadata: 'read', ...token.permissions }[name];
  const isFineGrained = token.role !== undefined && token.permissions !== 'all';
  const isOffered = !isFineGrained || name !== 'checks';
  if (isOffered && (held === 'write' || held === level) && (!repository || covers(token, repository))) return;
  const headers = { 'x-accepted-github-permissions': needs };
  throw new Refusal(403, `Resource not accessible by ${isFineGrained ? 'personal access token' : 'integration'}`, {
    headers,
  });
}
