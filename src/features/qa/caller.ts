import type { Env } from '../../base/host.js';
import type { Project } from '../../project/project.js';
import { workflowsOf } from '../../project/workflows.js';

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
