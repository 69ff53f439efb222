import { carryCi } from '../../../src/features/qa/carry/carry.js';
import { underPolicy } from '../../../src/features/qa/carry/merge.js';
import { planGates } from '../../../src/features/qa/plan.js';
import { Project } from '../../../src/project/project.js';
import { OFFLINE_FACTS } from '../../../src/snapshot/facts.js';
import { snapshotOfFiles } from '../../../src/snapshot/memory.js';
import { commandText } from '../../../src/stacks/task.js';
import { GATES } from '../../../src/stacks/vocabulary.js';

export function projectWith(files: Record<string, string>, settings = {}) {
  const entries = Object.entries(files).map(([path, text]) => ({
    path,
    kind: 'file' as const,
    bytes: Buffer.from(text),
  }));
  return new Project(snapshotOfFiles(entries), OFFLINE_FACTS, settings);
}

export async function sessionOf(files, { gates = GATES, folder = '', windows = false, ...policy }: any = {}) {
  const written = { strict: false, project: { ignore: [], marks: [], overrides: {} }, ...policy.settings };
  const project = projectWith(files, written.project);
  const carried = await carryCi(project, written);
  const settings = underPolicy(carried.section, written);
  const machine = { root: '/repo', tools: '/tools', windows };
  const plan = await planGates(project, { settings, machine, folder, gates });
  return { root: '/repo', project, settings, plan, carried, loosened: [], notes: [] };
}

/** `web: npm run lint`, with `?` before a command that only warns. */
export const lineOf = ({ required, folder, run, fault = undefined }) =>
  `${required ? '' : '?'}${folder && `${folder}: `}${fault ?? commandText(run)}`;
