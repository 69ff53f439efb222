import { isDeepStrictEqual } from 'node:util';
import { nameMatcher } from '../../../base/glob.js';
import { parseList } from '../../../base/list-input.js';
import { listOf } from '../../../base/words.js';
import type { RepairContext, TextEdit } from '../../../engine/rule.js';
import { embeddedExpressions } from '../../../formats/embedded-expressions.js';
import { appendInYaml, trySetInYaml } from '../../../formats/yaml-edit.js';
import { type Job, type Workflow, workflowsOf } from '../../../project/workflows.js';
import { usesIn } from '../expression-uses.js';
import { belongsIn, conditionSubject, goesByNeeds, jobsMissingFrom, needSubject, valuesAfter } from '../gate-faults.js';
import { conditionOf, type GateJob, gatesOf, jobsBefore, USE_THE_ACTION } from '../gates.js';

interface Site {
  gate: GateJob;
  gates: readonly GateJob[];
  workflow: Workflow;
  isFound: (subject: string) => boolean;
  /** Completes "The gate x in y …". */
  leave: (why: string) => [];
}

export async function repairGates({ project, findings, skip }: RepairContext<unknown>): Promise<TextEdit[]> {
  const edits = (await workflowsOf(project)).map(async (workflow) => {
    const gates = await gatesOf(workflow);
    return gates.filter(goesByNeeds).flatMap((gate) => {
      const site: Site = {
        gate,
        gates,
        workflow,
        isFound: (subject) => findings.some(({ path, identity }) => path === workflow.path && identity === subject),
        leave(why) {
          skip(`The gate \`${gate.job.id}\` in ${workflow.path} ${why}`);
          return [];
        },
      };
      return [...needsEdit(site), ...conditionEdit(site)];
    });
  });
  return (await Promise.all(edits)).flat();
}

function needsEdit(site: Site): TextEdit[] {
  const { gate, gates, workflow, isFound, leave } = site;
  const missing = jobsMissingFrom(gate, gates, workflow).filter(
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
  return ids.length === 0
    ? []
    : edit(site, `Add ${names(plain)} to the \`needs\` of \`${gate.job.id}\``, (text) => addNeeds(text, gate.job, ids));
}

/** A new key goes first, or after the job's name. */
const layoutIn = ({ node }: Job) => ({ brackets: true, position: node.entries[0]?.name === 'name' ? 1 : 0 });

function addNeeds(text: string, job: Job, ids: readonly string[]): string | undefined {
  const keys = ['jobs', job.id, 'needs'];
  return job.node.get('needs')?.kind === 'list'
    ? appendInYaml(text, keys, ids, layoutIn(job))
    : trySetInYaml(text, keys, [...job.needs, ...ids], layoutIn(job));
}

function conditionEdit(site: Site): TextEdit[] {
  const { gate, isFound, leave } = site;
  if (!isFound(conditionSubject(gate))) return [];
  if (gate.kind === 'empty')
    return leave(`reads no result, so \`always()\` alone would make it always pass. ${USE_THE_ACTION}`);
  const condition = withAlways(conditionOf(gate.job.node));
  if (condition === undefined) return leave('has a condition on results that needs rewriting by hand.');
  const { job } = gate;
  return edit(site, `Run \`${job.id}\` with \`if: always()\``, (text) =>
    trySetInYaml(text, ['jobs', job.id, 'if'], condition, layoutIn(job)),
  );
}

function withAlways(condition: string): string | undefined {
  if (condition.trim() === '') return 'always()';
  const [embedded] = embeddedExpressions(condition);
  if (embedded && embedded.end - embedded.start !== condition.trim().length) return undefined;
  const expression = embedded?.source ?? condition.trim();
  const replaced = expression.replace(/!\s*cancelled\(\)|success\(\)\s*\|\|\s*failure\(\)/, 'always()');
  if (usesIn(replaced).statuses.some((status) => status !== 'always')) return undefined;
  // The edit is of the text, and so blind to precedence, as in `a && success() || failure()`.
  const keepsMeaning = (status: string): boolean =>
    isDeepStrictEqual(valuesAfter(expression, status), valuesAfter(replaced, status));
  if (!['success', 'failure'].every(keepsMeaning)) return undefined;
  const widened = `always() && ${expression.includes('||') ? `(${expression})` : expression}`;
  return condition.replace(expression, () => (replaced === expression ? widened : replaced));
}

function edit({ workflow, leave }: Site, summary: string, change: (text: string) => string | undefined): TextEdit[] {
  if (change(workflow.root.source.text) === undefined)
    return leave('is written in a way, such as with a shared anchor, that needs editing by hand.');
  return [{ path: workflow.path, summary, apply: (text) => change(text) ?? text }];
}
