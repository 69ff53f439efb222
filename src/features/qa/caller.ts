import { tryJson } from '../../base/attempt.js';
import { isRecord } from '../../base/collections.js';
import { nameMatcher } from '../../base/glob.js';
import type { Env } from '../../base/host.js';
import { parseList } from '../../base/list-input.js';
import { checkPatternOf } from '../../project/automation/reported-check.js';
import type { Project } from '../../project/project.js';
import { workflowsOf } from '../../project/workflows.js';
import type { QaSession } from './session.js';

// What the workflow that calls qa.yml says, beyond its inputs.

/**
 * False if the calling workflow gives `full-os-matrix` a value. qa.yml passes on only `true`, because to a reusable
 * workflow `false` looks the same as an input that was left out.
 */
export async function writtenOsMatrix(project: Project, { GITHUB_WORKFLOW_REF: ref }: Env): Promise<false | undefined> {
  const calls = (await workflowsOf(project))
    .filter(({ path }) => ref?.includes(`/${path}@`))
    .flatMap(({ jobs }) => jobs.filter(({ node }) => /\/qa\.yml(@|$)/.test(node.get('uses')?.text ?? '')));
  return calls.length > 0 && calls.every(({ node }) => node.get('with', 'full-os-matrix')) ? false : undefined;
}

/** Whether the job that the policy names as `decidedBy` does decide. Where that is not sure, the gates do. */
export async function decidingJob(
  { project, settings: { decidedBy } }: QaSession,
  needs: string | undefined,
): Promise<{ decides: boolean; notes: string[] }> {
  if (decidedBy === undefined) return { decides: false, notes: [] };
  const refused = (why: string) => ({
    decides: false,
    notes: [`The gates are required in spite of \`decidedBy\`, as ${why}.`],
  });
  const results = tryJson(needs ?? '');
  if (!isRecord(results) || !Object.hasOwn(results, decidedBy))
    return refused(`the input \`needs\` has no job \`${decidedBy}\``);
  // With `allow-no-checks`, it would pass for ever once the job that it waits for is deleted.
  const workflows = await workflowsOf(project);
  const existing = workflows
    .filter(({ triggers }) => ['pull_request', 'pull_request_target', 'push'].some((event) => triggers.has(event)))
    .flatMap((workflow) => workflow.jobs.map((job) => checkPatternOf(job, workflow)));
  const gone = workflows
    .flatMap(({ jobs }) => jobs.filter(({ id }) => id === decidedBy))
    .flatMap(({ steps }) => steps.flatMap((step) => parseList(step.get('with', 'include')?.text ?? '')))
    .filter((pattern) => /^\S+\.ya?ml \/ /.test(pattern))
    .find(
      (pattern) =>
        !existing.some(
          (each) => nameMatcher([pattern])(each) || (!each.endsWith('/ *') && nameMatcher([each])(pattern)),
        ),
    );
  if (gone !== undefined) return refused(`\`${decidedBy}\` waits for \`${gone}\`, and there is no such job`);
  return {
    decides: true,
    notes: [
      `\`${decidedBy}\` decides, and a gate only warns unless it is locked or set to \`error\`. Once the gates pass, delete \`decidedBy\` from the policy.`,
    ],
  };
}
