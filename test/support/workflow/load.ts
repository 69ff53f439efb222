import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { type FileReference, parseFileReference } from '@actions/workflow-parser/workflows/file-reference';
import { getOrCreate } from '../../../src/base/collections.js';
import type { TestFolder } from '../repository.js';
import { toDefinition } from './expressions.js';
import { grantOf, type Permissions } from './permissions.js';
import type { Definition } from './types.js';

export interface Sources {
  /** Where `./` and `$/` lead from the file that is being read. */
  home: TestFolder;
  /** What `ANY-OWNER/governance/…@ANY-REF` stands for. */
  suite: TestFolder;
}

/** Where a workflow or action that a file names is kept. */
function homeOf(reference: FileReference, { home, suite }: Sources) {
  if (!('repository' in reference)) return home;
  if (reference.repository === 'governance') return suite;
  throw new Error(`${reference.owner}/${reference.repository} is not this suite.`);
}

export function fileProviderFor(sources: Sources) {
  return {
    getFileContent: async (reference: FileReference) => ({
      name: reference.path,
      content: homeOf(reference, sources).read(reference.path),
    }),
  };
}

/** Parsing is most of what a run costs in this process, so each text is parsed once. */
const definitions = new Map<string, any>();

/** A caller is checked against its callee's inputs and secrets. The callee's jobs are checked when it is loaded. */
function headsOf(sources: Sources) {
  return {
    async getFileContent(reference: FileReference) {
      const { name, content } = await fileProviderFor(sources).getFileContent(reference);
      return {
        name,
        content: content.replace(/^jobs:\n(?:(?: .*)?\n)*/m, 'jobs: { a: { runs-on: a, steps: [run: a] } }\n'),
      };
    },
  };
}

async function definitionOf(file: { name: string; content: string }, sources: Sources) {
  const key = [sources.home.root, sources.suite.root, file.content].join('\n');
  if (definitions.has(key)) return definitions.get(key);
  const { context, value } = parseWorkflow(file, new NoOperationTraceWriter());
  await convertWorkflowTemplate(context, value!, headsOf(sources), { fetchReusableWorkflowDepth: 1 });
  throwErrors(file.name, context);
  return definitions.set(key, toDefinition(value)).get(key);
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
  const workflow = await definitionOf(file, sources);
  const events = typeof workflow.on === 'string' ? [workflow.on] : workflow.on;
  const on = Array.isArray(events) ? Object.fromEntries(events.map((event) => [event, null])) : events;
  const inherited = grantOf(workflow.permissions, { limit, inherited: limit, requester: 'The workflow' });
  const jobs: Record<string, Definition> = {};
  for (const [id, job] of Object.entries<any>(workflow.jobs)) {
    const grant = grantOf(job.permissions, { limit, inherited, requester: `The nested job '${id}'` });
    const callee = job.uses && (await loadCallee({ uses: job.uses, grant }, sources));
    jobs[id] = { ...job, needs: [job.needs ?? []].flat(), grant, callee };
  }
  return { ...workflow, on, jobs, sources };
}

function loadCallee({ uses, grant }: { uses: string; grant: Permissions }, sources: Sources) {
  const reference = parseFileReference(uses);
  if (!/^\.github\/workflows\/[^/]+$/.test(reference.path)) throw new Error(`${uses} is not in .github/workflows.`);
  const home = homeOf(reference, sources);
  return loadWorkflow({ name: reference.path, content: home.read(reference.path) }, { ...sources, home }, grant);
}

export function loadAction(home: TestFolder, folder: string) {
  const path = `${folder}/action.yml`;
  const content = home.read(path);
  return getOrCreate(definitions, content, () => {
    const { context, value } = parseAction({ name: path, content }, new NoOperationTraceWriter());
    throwErrors(path, context);
    return toDefinition(value);
  });
}

function throwErrors(name: string, context: ReturnType<typeof parseWorkflow>['context']) {
  const errors = context.errors.getErrors().map(({ message }) => message);
  if (errors.length > 0) throw new Error(`${name} is not valid:\n${errors.join('\n')}`);
}
