import { planGates } from '../../src/qa/plan.js';
import { GATES } from '../../src/policy/sections/qa.js';
import { Project } from '../../src/project/project.js';
import { commandText } from '../../src/qa/step.js';
import { OFFLINE_FACTS } from '../../src/snapshot/facts.js';
import { snapshotOfFiles } from '../../src/snapshot/memory.js';

export const manifest = (fields = {}) => `${JSON.stringify({ name: 'widgets', private: true, ...fields }, null, 2)}\n`;
export const PYPROJECT = '[project]\nname = "widgets"\nversion = "1.0.0"\n';

/** npm with no update check, and a registry on which nothing listens. */
export const NPM_OFFLINE = {
  npm_config_registry: 'http://127.0.0.1:9/',
  npm_config_update_notifier: 'false',
  npm_config_fetch_retries: '0',
};

export function projectWith(files: Record<string, string>) {
  const entries = Object.entries(files).map(([path, text]) => ({
    path,
    kind: 'file' as const,
    bytes: Buffer.from(text),
  }));
  return new Project(snapshotOfFiles(entries), OFFLINE_FACTS);
}

export async function sessionOf(files, { gates = GATES, folder = '', windows = false, ...policy }: any = {}) {
  const project = projectWith(files);
  const settings = { strict: false, project: { ignore: [], marks: [], overrides: {} }, ...policy.settings };
  const machine = { root: '/repo', tools: '/tools', windows };
  const plan = await planGates(project, { settings, machine, folder, gates });
  return { root: '/repo', project, settings, plan, loosened: [], notes: [] };
}

/** `web: npm run lint`, with `?` before a command that only warns. */
export const lineOf = ({ required, folder, run }) =>
  `${required ? '' : '?'}${folder && `${folder}: `}${commandText(run)}`;
