import { GitStore } from './git-store.js';
import type { GitObject, ObjectStore } from './object-store.js';
import type { Account, World } from './world.js';

/** An area adds its own settings with `declare module '../repository.js'`. */
export interface RepositorySettings {
  defaultBranch: string;
  visibility: 'public' | 'private' | 'internal';
  archived: boolean;
  fork: boolean;
  disabled?: boolean;
  description: string | null;
  homepage: string | null;
  topics: string[];
}

export class Repository {
  readonly __typename = 'Repository';
  readonly id: number;
  readonly settings: RepositorySettings;

  constructor(
    readonly world: World,
    readonly owner: Account,
    public name: string,
    readonly store: ObjectStore,
    settings: Partial<RepositorySettings>,
  ) {
    this.id = world.nextId();
    this.settings = {
      defaultBranch: 'main',
      visibility: 'public',
      archived: false,
      fork: false,
      description: null,
      homepage: null,
      topics: [],
      ...settings,
    };
  }

  get fullName() {
    return `${this.owner.login}/${this.name}`;
  }

  /** The real repository, to commit to or clone. */
  get git() {
    if (!(this.store instanceof GitStore)) throw new Error(`${this.fullName} is only in memory; use addRepository.`);
    return this.store.repository;
  }

  /** The default branch's commit; undefined in an empty repository. */
  get head() {
    return this.resolve('HEAD');
  }

  /** The object id behind `HEAD`, a branch, a tag or a full id. */
  resolve(revision: string): string | undefined {
    if (/^[0-9a-f]{40}$/.test(revision)) return this.store.read(revision) && revision;
    const name = revision === 'HEAD' ? `heads/${this.settings.defaultBranch}` : revision;
    const refs = this.store.refs();
    return (
      refs.get(name) ?? refs.get(`refs/${name}`) ?? refs.get(`refs/heads/${name}`) ?? refs.get(`refs/tags/${name}`)
    );
  }

  /** The object behind `REVISION` or `REVISION:PATH`. */
  lookUp(expression: string): GitObject | undefined {
    const [, revision = '', path] = /^([^:]*)(?::(.*))?$/s.exec(expression) ?? [];
    const oid = this.resolve(revision);
    let object = oid === undefined ? undefined : this.store.read(oid);
    if (path === undefined) return object;
    if (object?.type === 'commit') object = this.store.read(object.tree);
    for (const name of path.split('/').filter(Boolean)) {
      const entry = object?.type === 'tree' ? object.entries.find((candidate) => candidate.name === name) : undefined;
      object = entry && this.store.read(entry.oid);
    }
    return object;
  }
}
