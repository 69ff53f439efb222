import { defineRule, levels } from '../../engine/rule.js';
import { localFiles } from './locate.js';
import { templateProblems } from './template-problems.js';

export const validTemplates = defineRule({
  id: 'community/valid-templates',
  summary: 'Issue and discussion templates have the keys that GitHub requires',
  explanation:
    'GitHub silently leaves a broken template out of its chooser. An issue form needs `name`, `description` and a `body` with a field to fill in; each element needs its `type`, its required attributes and a unique `id`. A Markdown template needs `name` and `about` in its front matter, and is a warning at most, since a link can still open it.',
  fix: 'Add the missing keys.',
  levels: levels('warning', 'error', 'error'),
  needs: 'top-level',
  async check({ project, snapshot, report, notApplicable }) {
    const [issues, discussions] = await Promise.all([
      localFiles(project, 'issueTemplates'),
      localFiles(project, 'discussionTemplates'),
    ]);
    if (issues.length + discussions.length === 0) notApplicable();
    await Promise.all(
      [...issues, ...discussions].map(async (path) => {
        templateProblems(
          path,
          (await snapshot.text(path)) ?? '',
          issues.includes(path) ? 'issue' : 'discussion',
        ).forEach(report);
      }),
    );
  },
});
