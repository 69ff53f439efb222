import { FeatureFlags } from '@actions/expressions/features';
import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { getActionSchema } from '@actions/workflow-parser/actions/action-schema';
import type { MappingDefinition } from '@actions/workflow-parser/templates/schema/mapping-definition';
import { OneOfDefinition } from '@actions/workflow-parser/templates/schema/one-of-definition';
import { PropertyDefinition } from '@actions/workflow-parser/templates/schema/property-definition';
import { StringDefinition } from '@actions/workflow-parser/templates/schema/string-definition';
import { TemplateContext, TemplateValidationErrors } from '@actions/workflow-parser/templates/template-context';
import { StringToken } from '@actions/workflow-parser/templates/tokens/string-token';
import { getWorkflowSchema } from '@actions/workflow-parser/workflows/workflow-schema';
import { lazy } from '../../base/collections.js';
import type { Problem, RuleContext } from '../../engine/rule.js';
import type { DataNode } from '../../formats/data-node.js';
import { actionManifestsOf, type Workflow, workflowFilesIn, workflowsOf } from '../../project/workflows.js';

/** With GitHub's own parser, which, unlike actionlint, knows `$/`. */
export async function checkSyntax({ project, snapshot, report, examined }: RuleContext<unknown>): Promise<void> {
  const workflows = workflowFilesIn(snapshot);
  const paths = [...workflows, ...(await actionManifestsOf(project))].map(({ path }) => path);
  const problems = paths.map(async (path, index) =>
    problemsIn(path, (await snapshot.text(path)) ?? '', index < workflows.length),
  );
  examined(paths.length);
  const ignored = new Set((await workflowsOf(project)).flatMap(ignoredComplaintsOf));
  for (const problem of (await Promise.all(problems)).flat()) {
    const isIgnored = ignored.has(`${problem.path ?? ''}:${problem.line ?? 0} ${problem.message}`);
    report(
      isIgnored ? { ...problem, atMost: 'warning', fix: 'Correct or remove the key: GitHub ignores it.' } : problem,
    );
  }
}

/** What the parser would say of each key among an event's settings. It is strict for editors; GitHub lets these pass. */
function ignoredComplaintsOf({ path, triggers }: Workflow): string[] {
  const keysBelow = (node: DataNode): DataNode[] =>
    node.entries.flatMap(({ key, value }) => [key, ...keysBelow(value)]);
  return [...triggers]
    .flatMap(([event, settings]) => (event === 'workflow_call' ? [] : keysBelow(settings)))
    .map((key) => `${path}:${key.at.line} Unexpected value '${key.text ?? ''}'`);
}

const CACHE_MODES = ['read', 'write', 'write-only', 'none'];

/** The parser keeps what is new on GitHub behind flags, such as background steps. */
const featureFlags = new FeatureFlags({ all: true });

/** The parser's schema, with `cache-mode`, which GitHub accepts and the parser does not know yet. */
const workflowSchema = lazy(() => {
  const schema = getWorkflowSchema();
  const token = (value: string): StringToken => new StringToken(undefined, undefined, value, undefined);
  const modes = Object.assign(new OneOfDefinition('cache-mode'), { oneOf: CACHE_MODES.map((mode) => `cache-${mode}`) });
  schema.definitions['cache-mode'] = modes;
  for (const mode of CACHE_MODES)
    schema.definitions[`cache-${mode}`] = Object.assign(new StringDefinition(`cache-${mode}`), { constant: mode });
  for (const name of ['workflow-root-strict', 'job-factory', 'workflow-job'])
    (schema.getDefinition(name) as MappingDefinition).properties['cache-mode'] = new PropertyDefinition(
      token('cache-mode'),
    );
  return schema;
});

async function problemsIn(path: string, content: string, isWorkflow: boolean): Promise<Problem[]> {
  const schema = isWorkflow ? workflowSchema() : getActionSchema();
  const context = new TemplateContext(new TemplateValidationErrors(), schema, new NoOperationTraceWriter());
  context.state.featureFlags = featureFlags;
  const { value } = (isWorkflow ? parseWorkflow : parseAction)({ name: path, content }, context);
  if (isWorkflow && value) await convertWorkflowTemplate(context, value, undefined, { featureFlags });
  return context.errors.getErrors().map(({ rawMessage, range }) => ({
    path,
    line: range?.start.line,
    column: range?.start.column,
    message: rawMessage,
    subject: rawMessage,
    ...(!isWorkflow && { atMost: 'warning', fix: 'Correct it, or remove the key.' }),
  }));
}
