import { defineRule, levels } from '../../engine/rule.js';
import { wrongTargets } from './targets.js';

export const contributingTargets = defineRule({
  id: 'community/contributing-targets',
  summary: 'Community files name the right branch and repository',
  explanation:
    'Guides outlive branch renames and get copied between repositories. This reads the contributing guide, the security policy, the support page and the templates. It reports one that sends people to `main`, `master` or `trunk` and never names the real default branch, and a guide that has them clone or file issues in another repository and never links to this one. `fix` corrects the name of another repository only if this one must be meant. That is so if the name looks like that of a template, or if it has the same owner and the text calls it this repository or names no other to clone. It is never so if the text calls it an upstream, a monorepo or the like. In files other than the contributing guide, only these certain cases are reported. A link to a file on the old branch is a matter of taste, as GitHub redirects it, and so is another issue tracker of the same owner. A name that may be intended is `info` unless the policy is `strict` or names the rule.',
  fix: 'Name the branch and repository that contributions should go to.',
  levels: levels('info', 'warning', 'error'),
  needs: 'top-level',
  surveyed: true,
  repair: async (context) => (await import('./repair.js')).correctTargets(context),
  async check({ project, wantsTaste, report, notApplicable }) {
    let hasFiles = false;
    // The files in an owner's `.github` repository are written for the other repositories.
    for await (const { path, targets } of project.facts.name?.repo === '.github' ? [] : wrongTargets(project)) {
      hasFiles = true;
      for (const target of targets)
        report({ ...target, path, ...(target.doubt !== undefined && !wantsTaste && { atMost: 'info' }) });
    }
    if (!hasFiles) notApplicable();
  },
});
