import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { parseFileReference } from '@actions/workflow-parser/workflows/file-reference';
import type { TestFolder } from '../repository.js';
import { toDefinition } from './expressions.js';
import { grantOf, type Permissions } from './permissions.js';

export interface Sources {
  /** Where `./` and `$/` lead from the file that is being read. */
  home: TestFolder;
  /** What `ANY-OWNER/governance/…@ANY-REF` stands for. */
  suite: TestFolder;
}

/** Where a workflow or action that a file names is kept. */
function homeOf(reference, { home, suite }: Sources) {
  if (!('repository' in reference)) return home;
  if (reference.repository === 'governance') return suite;
  throw new Error(`${reference.owner}/${reference.repository} is not this suite.`);
}

export function fileProviderFor(sources: Sources) {
  return {
    getFileContent: async (reference) => ({
      name: reference.path,
      content: homeOf(reference, sources).read(reference.path),
    }),
  };
}

/**
 * Reads a workflow and all that it calls, and throws what GitHub would refuse at load. Each job gains its `grant`
 * of permissions, and a calling job its `callee`.
 */
export async function loadWorkflow(
  file: { name: string; content: string },
  sources: Sources,
  limit?: Permissions,
): Promise<any> {
  const { context, value } = parseWorkflow(file, new NoOperationTraceWriter());
  await convertWorkflowTemplate(context, value, fileProviderFor(sources), { fetchReusableWorkflowDepth: 1 });
  throwErrors(file.name, context);

  const workflow = toDefinition(value);
  const on = typeof workflow.on === 'string' ? [workflow.on] : workflow.on;
  workflow.on = Array.isArray(on) ? Object.fromEntries(on.map((event) => [event, null])) : on;
  const inherited = grantOf(workflow.permissions, { limit, inherited: limit, requester: 'The workflow' });
  for (const [id, job] of Object.entries<any>(workflow.jobs)) {
    job.needs = [job.needs ?? []].flat();
    job.grant = grantOf(job.permissions, { limit, inherited, requester: `The nested job '${id}'` });
    if (job.uses) job.callee = await loadCallee(job, sources);
  }
  return { ...workflow, sources };
}

function loadCallee({ uses, grant }, sources: Sources) {
  const reference = parseFileReference(uses);
  if (!/^\.github\/workflows\/[^/]+$/.test(reference.path)) throw new Error(`${uses} is not in .github/workflows.`);
  const home = homeOf(reference, sources);
  return loadWorkflow({ name: reference.path, content: home.read(reference.path) }, { ...sources, home }, grant);
}

export function loadAction(home: TestFolder, name: string) {
  const path = `actions/${name}/action.yml`;
  const { context, value } = parseAction({ name: path, content: home.read(path) }, new NoOperationTraceWriter());
  throwErrors(path, context);
  return toDefinition(value);
}

function throwErrors(name: string, context) {
  const errors = context.errors.getErrors().map(({ message }) => message);
  if (errors.length > 0) throw new Error(`${name} is not valid:\n${errors.join('\n')}`);
}
