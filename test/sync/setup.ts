import { stringify } from 'yaml';
import { governance } from '../support/process.js';
import { createGitServer, type Files } from '../support/repository.js';

export const POLICY = '.github/governance.yml';
export const LOCK = '.github/governance-lock.json';

/** Numbered lines, with `edits` by line number. */
export const lines = (edits = {}, name = 'line') =>
  Array.from({ length: 9 }, (_, index) => `${edits[index + 1] ?? `${name} ${index + 1}`}\n`).join('');

export const policy = (...entries) => ({
  [POLICY]: stringify({ sync: entries.map((entry) => ({ repository: 'acme/template', ...entry })) }),
});

export const manifest = (content) => ({ 'sync-manifest.json': JSON.stringify(content) });

export const fatesOf = ({ files }) => Object.fromEntries(files.map(({ path, fate }) => [path, fate]));

/** acme/template and acme/app, which has not synced yet. */
export function setUp(templateFiles: Files, { entry = {}, files = {}, tags = [] } = {}) {
  const server = createGitServer();
  const template = server.add('acme/template', templateFiles);
  for (const tag of tags) template.git('tag', tag);
  const app = server.add('acme/app', { ...policy(entry), ...files }, 'trunk');
  const run = (args: string[] = [], { cwd = app.root, env = {} } = {}) =>
    governance(['sync', ...args], { cwd, env: { ...server.env, ...env } });
  const sync = (...args: string[]) => run([...args, '--format', 'json']);
  return { server, template, app, run, sync, status: () => app.git('status', '--porcelain') };
}

/** The same, with the first sync committed. */
export async function synced(templateFiles: Files, options = {}) {
  const scene = setUp(templateFiles, options);
  const { code, stderr, stdout } = await scene.run();
  if (code !== 0) throw new Error(`The first sync exited ${code}: ${stdout}${stderr}`);
  scene.app.commit({}, 'Sync');
  return scene;
}
