import { isDefined, unique } from '../../base/collections.js';
import { listOfNames } from '../../base/words.js';
import { defineRule, levels } from '../../engine/rule.js';
import { workflowsOf } from '../../project/workflows.js';

export const permissions = defineRule({
  id: 'workflows/permissions',
  summary: 'Every job says what its token may do',
  explanation:
    "Without `permissions`, a job's token gets the repository's default, which in older repositories and organizations is write access to everything. The key may stand on the workflow or on each job; `write-all` does not count. A workflow that can only be called gets its caller's permissions, and is left alone, as is a job that only calls a workflow of this repository that sets its own.",
  fix: 'Run `governance fix`, which adds them where the steps prove what a job needs. Elsewhere, add `permissions: { contents: read }` at the top, and give each job that needs more its own `permissions`.',
  levels: levels('info', 'warning', 'error'),
  needs: 'top-level',
  async check({ project, report, notApplicable }) {
    const workflows = await workflowsOf(project);
    if (workflows.length === 0) notApplicable();
    const explicit = workflows
      .filter(({ root, jobs }) => root.get('permissions') ?? jobs.every(({ node }) => node.get('permissions')))
      .map(({ path }) => path);
    for (const { path, root, triggers, jobs } of workflows) {
      const grants = unique([root, ...jobs.map(({ node }) => node)].map((holder) => holder.get('permissions')));
      for (const grant of grants.filter(isDefined).filter(({ text }) => text === 'write-all')) {
        report({
          path,
          ...grant.at,
          message: '`write-all` gives the token every permission',
          fix: 'List the permissions that the job needs.',
        });
      }
      if (explicit.includes(path) || [...triggers.keys()].every((event) => event === 'workflow_call')) continue;
      const open = jobs.filter(
        ({ node }) => !node.get('permissions') && !explicit.includes(node.get('uses')?.text?.slice('./'.length) ?? ''),
      );
      if (!open[0]) continue;
      const ids = open.map(({ id }) => id);
      const names = listOfNames(ids, { limit: 3 });
      report({
        path,
        ...open[0].key.at,
        subject: 'default permissions',
        message: `${names} ${open.length === 1 ? 'sets' : 'set'} no \`permissions\`, so the token gets the repository's default`,
      });
    }
  },
  repair: async (context) => (await import('./repairs/permissions.js')).repairPermissions(context),
});
