import { syncResultOf } from '../../../src/features/sync/report/result.js';
import { syncWorkTree } from '../../../src/features/sync/work-tree.js';
import { openCheckout } from '../../../src/snapshot/checkout.js';
import { governance } from '../../support/process.js';
import { createGitServer, createRepository, type Files } from '../../support/repository.js';
import { inMemory, sessionOf, syncedInMemory } from './memory.js';
import { policy } from './samples.js';

/** Real repositories: acme/template, and acme/app, which has not synced yet. */
export function setUp(templateFiles: Files, { entry = {}, files = {}, tags = [] } = {}) {
  const scene = withTemplate(templateFiles, tags);
  return scene.withApp({ ...policy(entry), ...files });
}

/** The same, with the first sync committed. Planning that one in memory saves a run of the bundle. */
export async function synced(templateFiles: Files, options = {}) {
  const scene = withTemplate(templateFiles, options.tags ?? []);
  const { app } = await syncedInMemory(templateFiles, { ...options, commit: scene.commit });
  return scene.withApp(app.files);
}

function withTemplate(templateFiles: Files, tags: string[]) {
  const server = createGitServer();
  const template = server.add('acme/template');
  const commit = template.commit(templateFiles);
  for (const tag of tags) template.git('tag', tag);
  const withApp = (files: Files) => {
    const app = server.add('acme/app', files, 'trunk');
    const run = (args: string[] = [], { cwd = app.root, env = {} } = {}) =>
      governance(['sync', ...args], { cwd, env: { ...server.env, ...env } });
    const sync = (...args: string[]) => run([...args, '--format', 'json']);
    return { server, template, app, run, sync, status: () => app.git('status', '--porcelain') };
  };
  return { commit, withApp };
}

/** A real work tree, which is synced in this process from a template in memory. */
export async function workTree(templateFiles: Files, { files = {}, isSynced = true } = {}) {
  const { templates, template, app } = await (isSynced ? syncedInMemory : inMemory)(templateFiles, { files });
  const repository = createRepository(app.files);
  const sync = async ({ root } = repository, options = {}) =>
    syncResultOf(await syncWorkTree(await openCheckout(root, process.env), sessionOf(templates), options));
  return { template, app: repository, sync };
}
