import { defineRule, levels } from '../../engine/rule.js';
import { isDevelopedOnGitLab } from '../../project/ci-files.js';
import {
  dependabotCovers,
  dependabotPathOf,
  hasBranchOfBot,
  nameOfTarget,
  otherBotCovers,
  renovateOf,
  updateTargetsOf,
} from './update-coverage.js';

export const updateBot = defineRule({
  id: 'deps/update-bot',
  summary: 'An update bot covers each ecosystem, Actions included',
  explanation:
    "Dependencies that nobody updates fall behind until a security fix needs a migration. Dependabot needs an entry for each ecosystem and folder, where a workspace's root covers its members, and `/` covers the workflows but no composite action below the root. `standard` passes over folders of tests and tools, lists without versions, a dependabot.yml that is commented out or allows no pull requests, a repository that is developed on GitLab, and one with branches of Depfu, Snyk or Renovate. Renovate covers them all, unless `enabledManagers` says otherwise.",
  fix: 'Add an entry to .github/dependabot.yml, or run `governance fix`.',
  levels: levels('off', 'info', 'error'),
  needs: 'tree',
  async check({ project, snapshot, wantsTaste, report, unknown, notApplicable }) {
    const path = dependabotPathOf(project);
    const [targets, dependabot, renovate] = await Promise.all([
      updateTargetsOf(project),
      project.data(path),
      renovateOf(project),
    ]);
    if (targets.length === 0) notApplicable();
    else if (snapshot.has(path) && !dependabot) {
      unknown(`${path} does not parse`, path);
      return;
    }
    // A file that is renamed, or whose entries are all commented out, shows a decision.
    const isSwitchedOff =
      !project.lock &&
      !dependabot?.get('updates') &&
      (snapshot.has(`${path}.disabled`) || /^#\s*updates:/m.test((await snapshot.text(path)) ?? ''));
    const entries = dependabot?.get('updates')?.items ?? [];
    const wantsNone =
      entries.length > 0 && entries.every((entry) => entry.get('open-pull-requests-limit')?.scalar === 0);
    for (const target of targets) {
      if (dependabotCovers(project, dependabot, target) || renovate?.covers(target)) continue;
      if ((!renovate && otherBotCovers(project, target)) || (target.isAside && !wantsTaste)) continue;
      const what = target.isOfWorkflows
        ? 'the actions that the workflows use'
        : `the ${target.ecosystem === 'github-actions' ? 'actions used' : `${target.ecosystem} dependencies`} in \`${target.directory}\``;
      report({
        path: dependabot ? path : renovate?.path,
        subject: nameOfTarget(target),
        cause: path,
        taste:
          isSwitchedOff ||
          wantsNone ||
          (!dependabot && !renovate && (isDevelopedOnGitLab(project) || hasBranchOfBot(project))),
        // Dependabot's security updates need no file, so it may well be at work.
        message: `No regular updates are set up for ${what}`,
        fix: renovate && !dependabot ? "Add its manager to Renovate's `enabledManagers`." : undefined,
      });
    }
  },
  repair: async (context) => (await import('./dependabot-repair.js')).addDependabotEntries(context),
});
