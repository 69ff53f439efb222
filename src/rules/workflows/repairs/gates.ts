import { nameMatcher } from '../../../base/glob.js';
import { parseList } from '../../../base/list-input.js';
import { listOf } from '../../../base/words.js';
import type { RepairContext, TextEdit } from '../../../engine/rule.js';
import { type Job, type Workflow, workflowsOf } from '../../../project/workflows.js';
import { belongsIn, conditionSubject, jobsMissingFrom, needsGatesOf, needSubject } from '../gate-faults.js';
import { conditionOf, type Gate, jobsBefore, USE_THE_ACTION } from '../gates.js';
import { addNeeds, setCondition } from './job-edits.js';

interface Site {
  gate: Gate;
  workflow: Workflow;
  isFound: (subject: string) => boolean;
  /** Completes "The gate x in y …". */
  leave: (why: string) => [];
}

export async function repairGates({ project, findings, skip }: RepairContext<unknown>): Promise<TextEdit[]> {
  return (await workflowsOf(project)).flatMap((workflow) =>
    needsGatesOf(workflow).flatMap((gate) => {
      const site: Site = {
        gate,
        workflow,
        isFound: (subject) => findings.some(({ path, identity }) => path === workflow.path && identity === subject),
        leave(why) {
          skip(`The gate \`${gate.job.id}\` in ${workflow.path} ${why}`);
          return [];
        },
      };
      return [...needsEdit(site), ...conditionEdit(site)];
    }),
  );
}

function needsEdit(site: Site): TextEdit[] {
  const { gate, workflow, isFound, leave } = site;
  const missing = jobsMissingFrom(gate, workflow).filter(
    (job) => isFound(needSubject(gate, job)) && belongsIn(gate, job),
  );
  const names = (jobs: Job[]): string => listOf(jobs.map(({ id }) => `\`${id}\``));
  if (missing.length === 0) return [];
  if (gate.reads) return leave(`reads results one by one; add ${names(missing)} to its \`needs\` and its script.`);
  const allowed = ['allowed-skips', 'allowed-failures'].map((key) => gate.step?.get('with', key)?.text ?? '');
  const maySkip = nameMatcher(allowed.flatMap(parseList));
  // A skipped job fails the gate, so adding one blindly could block every pull request.
  const conditional = missing.filter(
    (job) => !maySkip(job.id) && [job, ...jobsBefore(job, workflow)].some(({ node }) => node.get('if')),
  );
  if (conditional.length > 0)
    leave(`lacks ${names(conditional)}, which can be skipped; add to \`needs\`, and allow the skip if it is meant.`);
  const plain = missing.filter((job) => !conditional.includes(job));
  const ids = plain.map(({ id }) => id);
  const place = { path: workflow.path, id: gate.job.id };
  return ids.length === 0
    ? []
    : edit(site, `Add ${names(plain)} to the \`needs\` of \`${place.id}\``, (text) => addNeeds(text, place, ids));
}

function conditionEdit(site: Site): TextEdit[] {
  const { gate, workflow, isFound, leave } = site;
  if (!isFound(conditionSubject(gate))) return [];
  if (gate.kind === 'empty')
    return leave(`reads no result, so \`always()\` alone would make it always pass. ${USE_THE_ACTION}`);
  const condition = withAlways(conditionOf(gate.job.node));
  if (condition === undefined) return leave('has a condition on results that needs rewriting by hand.');
  const place = { path: workflow.path, id: gate.job.id };
  return edit(site, `Run \`${place.id}\` with \`if: always()\``, (text) => setCondition(text, place, condition));
}

function withAlways(condition: string): string | undefined {
  const [, open = '', expression = '', close = ''] =
    /^(\s*(?:\$\{\{\s*)?)(.*?)((?:\s*\}\})?\s*)$/s.exec(condition) ?? [];
  const replaced = expression.replace(/!\s*cancelled\(\)|success\(\)\s*\|\|\s*failure\(\)/, 'always()');
  if (/(success|failure|cancelled)\(\)|\$\{\{/i.test(replaced)) return undefined;
  if (expression === '') return 'always()';
  if (replaced !== expression) return open + replaced + close;
  return `${open}always() && ${expression.includes('||') ? `(${expression})` : expression}${close}`;
}

function edit({ workflow, leave }: Site, summary: string, change: (text: string) => string | undefined): TextEdit[] {
  if (change(workflow.root.source.text) === undefined)
    return leave('is written in a way, such as with a shared anchor, that needs editing by hand.');
  return [{ path: workflow.path, summary, apply: (text) => change(text) ?? text }];
}
