import { nameMatcher } from '../../base/glob.js';
import { embeddedExpressions } from '../../formats/embedded-expressions.js';
import type { Project } from '../../project/project.js';
import { type Job, workflowsOf } from '../../project/workflows.js';
import type { RepositorySettings } from '../../snapshot/settings.js';

/** Whether a job could report a check of this name. An expression, a matrix or a called workflow may add any text. */
export function mayReport({ id, node }: Job, context: string): boolean {
  const written = (node.get('name')?.text ?? id).trim();
  const name = embeddedExpressions(written).reduceRight(
    (text, { start, end }) => `${text.slice(0, start)}*${text.slice(end)}`,
    written,
  );
  const names = node.get('strategy', 'matrix') ? [name, `${name} (*)`] : [name];
  return nameMatcher(node.get('uses') ? names.map((each) => `${each} / *`) : names, { ignoreCase: true })(context);
}

export async function isInWorkflows(project: Project, context: string): Promise<boolean> {
  return (await workflowsOf(project)).some(({ jobs }) => jobs.some((job) => mayReport(job, context)));
}

/** Whether the check was reported on the default branch's tip or on the last merged pull request. */
export function wasSeen({ checks, pullRequestChecks }: RepositorySettings, context: string): boolean {
  return [checks, pullRequestChecks].some((commit) => commit.known && commit.value.names.includes(context));
}
