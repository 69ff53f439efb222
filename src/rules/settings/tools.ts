import { valueOf } from '../../base/fact.js';
import { nameMatcher } from '../../base/glob.js';
import { embeddedExpressions } from '../../formats/embedded-expressions.js';
import type { Project } from '../../project/project.js';
import { type Job, workflowsOf } from '../../project/workflows.js';
import type { RepositorySettings } from '../../snapshot/settings.js';
import type { SettingsContext } from './define.js';

export interface Tool {
  /** In a job's or a step's `uses` or `run`. */
  command: RegExp;
  /** The name of its check, by which it is recognized when it runs outside the repository's workflows. */
  check: RegExp;
}

export const CODEQL: Tool = {
  command: /github\/codeql-action\/(analyze|init)\b|\/workflows\/[^@]*codeql/i,
  check: /codeql|^Analyze \(/i,
};

export const DEPENDENCY_REVIEW: Tool = { command: /dependency[-_]review/i, check: /dependency[-_ ]review/i };

export const SECRET_SCANNER: Tool = {
  command: /gitleaks|trufflehog|detect-secrets|ggshield|secretlint|\/workflows\/[^@]*secrets?[-_]scan/i,
  check: /gitleaks|trufflehog|gitguardian|secrets?[-_ ]scan/i,
};

export function runsTool({ node, steps }: Job, { command }: Tool): boolean {
  return [node, ...steps].some((each) =>
    command.test(`${each.get('uses')?.text ?? ''}\n${each.get('run')?.text ?? ''}`),
  );
}

/** Whether a workflow runs the tool, or a check of its name was seen. Throws `UnknownFact` if checks could hide it. */
export async function usesTool({ project, settings }: SettingsContext, tool: Tool): Promise<boolean> {
  if ((await workflowsOf(project)).some(({ jobs }) => jobs.some((job) => runsTool(job, tool)))) return true;
  const commits = [settings.checks, settings.pullRequestChecks];
  if (commits.some((checks) => checks.known && checks.value.names.some((name) => tool.check.test(name)))) return true;
  commits.forEach(valueOf);
  return false;
}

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
