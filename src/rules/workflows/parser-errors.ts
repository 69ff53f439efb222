import { FeatureFlags } from '@actions/expressions/features';
import { convertWorkflowTemplate, NoOperationTraceWriter } from '@actions/workflow-parser';
import { isValidCron } from '@actions/workflow-parser/model/converter/cron';
import { convertEventWorkflowCall } from '@actions/workflow-parser/model/converter/workflow-call';
import type { TemplateSchema } from '@actions/workflow-parser/templates/schema/template-schema';
import { TemplateContext, TemplateValidationErrors } from '@actions/workflow-parser/templates/template-context';
import { readTemplate } from '@actions/workflow-parser/templates/template-reader';
import { MappingToken, type TemplateToken } from '@actions/workflow-parser/templates/tokens/index';
import { isMapping, isSequence } from '@actions/workflow-parser/templates/tokens/type-guards';
import { YamlObjectReader } from '@actions/workflow-parser/workflows/yaml-object-reader';
import { attempt } from '../../base/attempt.js';
import type { Problem, RuleContext } from '../../engine/rule.js';
import type { DataNode } from '../../formats/data-node.js';
import { DataSyntaxError } from '../../formats/syntax-error.js';
import { parseYamlDocuments } from '../../formats/yaml.js';
import { actionManifestsOf, workflowFilesIn } from '../../project/workflows.js';
import { readerOf } from './parser-reader.js';
import { actionSchema, workflowSchema } from './parser-schema.js';

/** With GitHub's own parser, which, unlike actionlint, knows `$/`. */
export async function checkSyntax({ project, snapshot, report, examined }: RuleContext<unknown>): Promise<void> {
  const workflows = workflowFilesIn(snapshot);
  const actions = await actionManifestsOf(project);
  examined(workflows.length + actions.length);
  for (const { path } of workflows)
    for (const problem of await workflowProblems((await snapshot.text(path)) ?? '', path)) report({ ...problem, path });
  for (const { path, root } of actions)
    for (const problem of problemsOf(read(root, actionSchema(), 'action-root-strict').context))
      report({ ...problem, path, atMost: 'warning', fix: 'Correct it, or remove the key.' });
}

/** The parser keeps what is new on GitHub behind flags, such as background steps. */
const featureFlags = new FeatureFlags({ all: true });

/** GitHub starts no container for an empty image, and makes text of a number or `true` as the default of a string. */
const ACCEPTED = /^Container image cannot be empty|'input default'\. The type 'StringToken' was expected/;

export async function workflowProblems(text: string, path: string): Promise<Problem[]> {
  const documents = attempt(() => parseYamlDocuments(text, path), DataSyntaxError);
  const [root, second] = documents instanceof DataSyntaxError ? [] : documents;
  if (!root || second) return whyUnread(text, documents);
  const { context, value } = read(root, workflowSchema(), 'workflow-root');
  if (context.errors.count === 0 && value && isMapping(value)) await convert(context, value);
  const refused = problemsOf(context).filter(({ message }) => !ACCEPTED.test(message));
  // What only an editor's stricter view of the events objects to. An empty setting is the same as none.
  const ignored = problemsOf(read(root, workflowSchema(), 'workflow-root-strict').context).filter(
    ({ line, message }) => message !== "Unexpected value ''" && !refused.some((problem) => problem.line === line),
  );
  const fix = 'Correct or remove it: GitHub starts the workflow, and makes no use of this.';
  return [...refused, ...ignored.map((problem): Problem => ({ ...problem, atMost: 'warning', fix }))];
}

/** Each `subject` is what the parser's own reader says, as baselines hold that. */
function whyUnread(text: string, documents: DataNode[] | DataSyntaxError): Problem[] {
  const subject = new YamlObjectReader(undefined, text).errors[0]?.message;
  if (documents instanceof DataSyntaxError)
    return [{ line: documents.place.line, column: documents.place.column, message: documents.message, subject }];
  if (documents[1]) return [{ line: documents[1].at.line, message: 'A second YAML document starts here.', subject }];
  const fix = 'Delete it, or move it out of this folder: GitHub reports it as an invalid workflow.';
  return [
    { message: 'The file holds no workflow.', subject: 'Expected a scalar value, a sequence, or a mapping', fix },
  ];
}

function read(
  root: DataNode,
  schema: TemplateSchema,
  definition: string,
): { context: TemplateContext; value: TemplateToken | undefined } {
  const context = new TemplateContext(new TemplateValidationErrors(), schema, new NoOperationTraceWriter());
  context.state.featureFlags = featureFlags;
  return { context, value: readTemplate(context, definition, readerOf(root), undefined) };
}

/** The checks that a schema cannot make. The parser's own for events are stricter than GitHub's. */
async function convert(context: TemplateContext, workflow: MappingToken): Promise<void> {
  const rest = new MappingToken(undefined, workflow.range, undefined);
  for (const { key, value } of workflow) if (key.toString() !== 'on') rest.add(key, value);
  await convertWorkflowTemplate(context, rest, undefined, { featureFlags });
  const events = workflow.find('on');
  if (!events || !isMapping(events)) return;
  const [call, schedule] = [events.find('workflow_call'), events.find('schedule')];
  if (call && isMapping(call)) convertEventWorkflowCall(context, call);
  for (const time of schedule && isSequence(schedule) ? schedule : []) {
    const cron = time.assertMapping('schedule').find('cron')?.assertString('cron');
    // GitHub takes `?` for `*`, and a step as long as its range, such as every 24 hours.
    const plain = (cron?.value ?? '')
      .trim()
      .replace(/\s+/g, ' ')
      .replaceAll('?', '*')
      .replace(/\/0*[1-9]\d*/g, '/1');
    if (!isValidCron(plain))
      context.error(cron, "Invalid cron expression. Expected format: '* * * * *' (minute hour day month weekday)");
  }
}

const problemsOf = ({ errors }: TemplateContext): Problem[] =>
  errors.getErrors().map(({ range, rawMessage }) => ({
    line: range?.start.line,
    column: range?.start.column,
    message: rawMessage,
    subject: rawMessage,
  }));
