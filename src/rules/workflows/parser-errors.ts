import { FeatureFlags } from '@actions/expressions/features';
import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { getActionSchema } from '@actions/workflow-parser/actions/action-schema';
import { ErrorPolicy } from '@actions/workflow-parser/model/convert';
import { MappingDefinition } from '@actions/workflow-parser/templates/schema/mapping-definition';
import { OneOfDefinition } from '@actions/workflow-parser/templates/schema/one-of-definition';
import { PropertyDefinition } from '@actions/workflow-parser/templates/schema/property-definition';
import { StringDefinition } from '@actions/workflow-parser/templates/schema/string-definition';
import { TemplateContext, TemplateValidationErrors } from '@actions/workflow-parser/templates/template-context';
import type { TemplateValidationError } from '@actions/workflow-parser/templates/template-validation-error';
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
  const ignored = new Map((await workflowsOf(project)).map((each) => [each.path, ignoredComplaintsOf(each)]));
  const problems = paths.map(async (path, index) =>
    problemsIn(path, (await snapshot.text(path)) ?? '', index < workflows.length, ignored.get(path) ?? []),
  );
  examined(paths.length);
  (await Promise.all(problems)).flat().forEach(report);
}

/** What the parser may say of an event's settings, after the line. It is strict for editors; GitHub lets these pass. */
function ignoredComplaintsOf({ triggers }: Workflow): string[] {
  const keysBelow = (node: DataNode): DataNode[] =>
    node.entries.flatMap(({ key, value }) => [key, ...keysBelow(value)]);
  return [...triggers].flatMap(([event, settings]) => {
    const [first] = settings.entries;
    if (!first || event === 'workflow_call') return [];
    const unknownKeys = keysBelow(settings).map((key) => `${key.at.line} Unexpected value '${key.text ?? ''}'`);
    return [...unknownKeys, `${first.key.at.line} A mapping was not expected`];
  });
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
  for (const name of ['workflow-root-strict', 'job-factory', 'workflow-job']) {
    const holder = schema.getDefinition(name);
    if (holder instanceof MappingDefinition)
      holder.properties['cache-mode'] = new PropertyDefinition(token('cache-mode'));
  }
  return schema;
});

async function problemsIn(path: string, content: string, isWorkflow: boolean, ignored: string[]): Promise<Problem[]> {
  const schema = isWorkflow ? workflowSchema() : getActionSchema();
  const context = new TemplateContext(new TemplateValidationErrors(), schema, new NoOperationTraceWriter());
  context.state.featureFlags = featureFlags;
  const { value } = (isWorkflow ? parseWorkflow : parseAction)({ name: path, content }, context);
  const isIgnored = ({ rawMessage, range }: TemplateValidationError): boolean =>
    ignored.includes(`${range?.start.line ?? 0} ${rawMessage}`);
  if (isWorkflow && value && context.errors.getErrors().every(isIgnored))
    await convertWorkflowTemplate(context, value, undefined, { featureFlags, errorPolicy: ErrorPolicy.TryConversion });
  return context.errors.getErrors().map((error) => ({
    path,
    line: error.range?.start.line,
    column: error.range?.start.column,
    message: error.rawMessage,
    subject: error.rawMessage,
    ...(!isWorkflow && { atMost: 'warning', fix: 'Correct it, or remove the key.' }),
    ...(isIgnored(error) && { atMost: 'warning', fix: 'Correct or remove the key: GitHub ignores it.' }),
  }));
}
