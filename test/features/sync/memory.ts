import { createHash } from 'node:crypto';
import { describeError, GovernanceError } from '../../../src/base/errors.js';
import { LocalFiles } from '../../../src/features/sync/local-files.js';
import { planSync } from '../../../src/features/sync/plan.js';
import { syncResultOf } from '../../../src/features/sync/report/result.js';
import { TemplateSources } from '../../../src/features/sync/template/sources.js';
import { PolicyLoader } from '../../../src/policy/load.js';
import { type Files, scratchFolder } from '../../support/repository.js';
import { snapshotOf } from '../../support/rules.js';
import { policy } from './samples.js';

// The planner on repositories that are held in memory, for tables of cases. command.test.ts has real ones.

const policies = new PolicyLoader({ suiteRoot: scratchFolder() });

export class MemoryRepository {
  files: Files = {};
  readonly commits = new Map();
  readonly refs = new Map();

  /** `null` deletes a file or a folder. */
  commit(files: Files = {}, id = createHash('sha1').update(`${this.commits.size}`).digest('hex')) {
    const stays = (path) => !Object.keys(files).some((changed) => path.startsWith(`${changed}/`));
    const entries = Object.entries({ ...this.files, ...files });
    this.files = Object.fromEntries(entries.filter(([path, spec]) => spec !== null && (stays(path) || path in files)));
    this.commits.set(id, { ...this.files });
    this.refs.set('HEAD', id).set('refs/heads/main', id);
    return id;
  }

  tag(name) {
    this.refs.set(`refs/tags/${name}`, this.refs.get('HEAD'));
  }

  read = (path) => `${this.files[path]}`;
  exists = (path) => snapshotOf(this.files).exists(path);
}

export class MemoryTemplates extends TemplateSources {
  readonly #repositories = new Map();

  constructor() {
    super({ env: process.env }, '');
  }

  add(name, files: Files, id = undefined) {
    const repository = new MemoryRepository();
    repository.commit(files, id);
    this.#repositories.set(name, repository);
    return repository;
  }

  remote(name) {
    return Object.assign(super.remote(name), { refs: async () => this.#repositories.get(name).refs });
  }

  async tree(name, commit) {
    return snapshotOf(this.#repositories.get(name).commits.get(commit));
  }
}

export const sessionOf = (sources) => ({
  sources,
  policies,
  now: new Date('2026-01-02'),
  defaultBranch: async () => 'trunk',
});

/** Plans, and puts the changes into `app`. */
export async function syncInMemory(sources, app: MemoryRepository, { take = undefined, ...handling } = {}) {
  const plan = await planSync({
    ...sessionOf(sources),
    bump: false,
    local: new LocalFiles(snapshotOf(app.files)),
    handling: { markers: true, take: typeof take === 'function' ? take : () => take, ...handling },
  });
  const specOf = ({ op, kind, bytes }) => {
    if (op === 'delete') return null;
    return kind === 'executable' ? { executable: `${bytes}` } : bytes;
  };
  app.commit(Object.fromEntries(plan.changes.map((change) => [change.path, specOf(change)])));
  return plan;
}

/** acme/template and a repository that has not synced yet. */
export function inMemory(templateFiles: Files, { entry = {}, files = {}, tags = [], commit = undefined } = {}) {
  const templates = new MemoryTemplates();
  const template = templates.add('acme/template', templateFiles, commit);
  for (const tag of tags) template.tag(tag);
  const app = new MemoryRepository();
  app.commit({ ...policy(entry), ...files });
  const sync = async (handling = {}) => syncResultOf(await syncInMemory(templates, app, handling));
  /** The exit code and the words of a sync that cannot be planned. */
  const failure = () =>
    sync().then(
      () => undefined,
      (error) => {
        if (!(error instanceof GovernanceError)) throw error;
        return [error.exitCode, `${describeError(error)} ${error.hint}`];
      },
    );
  return { templates, template, app, sync, failure };
}

/** The same, after its first sync. */
export async function syncedInMemory(templateFiles: Files, options = {}) {
  const scene = inMemory(templateFiles, options);
  const { conflicts } = await scene.sync();
  if (conflicts.length > 0) throw new Error(`The first sync has conflicts in ${conflicts}`);
  return scene;
}
