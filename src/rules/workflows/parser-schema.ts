import { NoOperationTraceWriter } from '@actions/workflow-parser';
import { getActionSchema } from '@actions/workflow-parser/actions/action-schema';
import { JSONObjectReader } from '@actions/workflow-parser/templates/json-object-reader';
import { MappingDefinition } from '@actions/workflow-parser/templates/schema/mapping-definition';
import { OneOfDefinition } from '@actions/workflow-parser/templates/schema/one-of-definition';
import { TemplateSchema } from '@actions/workflow-parser/templates/schema/template-schema';
import { TemplateContext, TemplateValidationErrors } from '@actions/workflow-parser/templates/template-context';
import { readTemplate } from '@actions/workflow-parser/templates/template-reader';
import { getWorkflowSchema } from '@actions/workflow-parser/workflows/workflow-schema';
import { lazy } from '../../base/collections.js';

// The parser's schema is written for editors, and lags behind GitHub. What is added here is in the same notation, and
// comes from GitHub's documentation and from the schemas in actions/runner.

const withKeys = (properties: object, rest: object = {}): object => ({ mapping: { properties, ...rest } });
const ANY_OTHER = { 'loose-key-type': 'string', 'loose-value-type': 'any' };
const FILTERS = ['branches', 'tags', 'paths'].flatMap((name) => [name, `${name}-ignore`]).concat('types', 'workflows');
const JOB_CONTEXT = ['github', 'inputs', 'vars', 'needs', 'strategy', 'matrix'];
const STEP_FUNCTIONS = ['always(0,0)', 'failure(0,0)', 'cancelled(0,0)', 'success(0,0)', 'hashFiles(1,255)'];

const NEWER = {
  'cache-mode': { 'allowed-values': ['read', 'write', 'write-only', 'none'] },
  'workflow-root-strict': withKeys({ 'cache-mode': 'cache-mode' }),
  'job-factory': withKeys({ 'cache-mode': 'cache-mode' }),
  'workflow-job': withKeys({ 'cache-mode': 'cache-mode' }),
  'issues-activity-type': { 'allowed-values': ['status_changed'] },
  // The parser has another event's name here.
  'repository-dispatch-string': { string: { constant: 'repository_dispatch' } },
  snapshot: { context: JOB_CONTEXT, 'one-of': [] },
  'snapshot-if': { context: [...JOB_CONTEXT, 'steps', 'job', 'runner', 'env', ...STEP_FUNCTIONS], string: {} },
  'workflow-dispatch-input': withKeys({ required: 'workflow-dispatch-input-default' }),
  // An empty image starts no container.
  'container-mapping': withKeys({ image: 'string' }),
  'service-container-mapping': withKeys({ image: 'string' }),
  'services-container': { context: JOB_CONTEXT, 'one-of': ['string'] },
};

/** The root `workflow-root` then holds the events to no more than GitHub does before it starts a workflow. */
const ENFORCED_EVENTS = {
  'workflow-root': withKeys({ on: { type: 'events', required: true }, 'cache-mode': 'cache-mode' }),
  events: { 'one-of': ['on-string-strict', 'on-sequence-strict', 'event-mapping'] },
  'event-mapping': withKeys(
    { schedule: 'event-schedule', workflow_call: 'workflow-call' },
    { 'loose-key-type': 'on-string-strict', 'loose-value-type': 'event-settings' },
  ),
  'event-schedule': { sequence: { 'item-type': 'event-time' } },
  'event-time': withKeys({ cron: { type: 'non-empty-string', required: true } }, ANY_OTHER),
  'event-settings': { 'one-of': ['null', 'event-filters'] },
  'event-filters': withKeys(Object.fromEntries(FILTERS.map((name) => [name, 'event-filter'])), ANY_OTHER),
  'event-filter': { 'one-of': ['string', 'sequence-of-string'] },
};

export const workflowSchema = lazy(() => extended(getWorkflowSchema(), { ...NEWER, ...ENFORCED_EVENTS }));

/** The runner needs no name or description, and reads nothing of an input but its default. */
export const actionSchema = lazy(() =>
  extended(getActionSchema(), {
    'action-root-strict': withKeys({ name: 'string', description: 'string', inputs: 'inputs' }),
  }),
);

/** A copy of `base` with these definitions. A mapping or a choice that it already has keeps its other members. */
function extended(base: TemplateSchema, definitions: object): TemplateSchema {
  const context = new TemplateContext(new TemplateValidationErrors(), base, new NoOperationTraceWriter());
  const tokens = readTemplate(
    context,
    'mapping',
    new JSONObjectReader(undefined, JSON.stringify({ definitions })),
    undefined,
  );
  const schema = new TemplateSchema(tokens?.assertMapping('schema'));
  for (const [name, old] of Object.entries(base.definitions)) {
    const added = (schema.definitions[name] ??= old);
    if (!(name in definitions)) continue;
    if (added instanceof MappingDefinition && old instanceof MappingDefinition)
      Object.assign(added, { properties: { ...old.properties, ...added.properties } });
    if (added instanceof OneOfDefinition && old instanceof OneOfDefinition) added.oneOf.push(...old.oneOf);
  }
  return schema;
}
