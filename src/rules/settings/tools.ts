import { valueOf } from '../../base/fact.js';
import { type Job, workflowsOf } from '../../project/workflows.js';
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
