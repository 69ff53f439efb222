import { valueOf } from '../../base/fact.js';
import { defineRule, levels } from '../../engine/rule.js';
import { DEVELOPMENT_BRANCHES } from '../../snapshot/facts.js';

const GUIDE = /(^|\/)(readme|contribut|develop|releas|branch|hacking|workflow|pull_request_template)[^/]*$/i;

export const undocumentedDev = defineRule({
  id: 'branches/undocumented-dev',
  summary: 'A long-lived development branch is documented',
  explanation:
    'With a `dev` or `develop` branch beside the default one, contributors cannot tell where to send a change. The README, the contributing guide, the pull request template or a page on development or releases should name it. Only the branches that the checkout knows are seen, which in a shallow clone is one.',
  fix: 'Say in CONTRIBUTING.md which branch takes pull requests, or delete the branch.',
  levels: levels('off', 'info', 'warning'),
  needs: 'top-level',
  async check({ project: { facts }, snapshot, report, notApplicable }) {
    const present =
      facts.branches.length > 1 ? facts.branches.filter((name) => DEVELOPMENT_BRANCHES.includes(name)) : [];
    const branches = present.filter((name) => name !== valueOf(facts.defaultBranch));
    if (branches.length === 0) {
      notApplicable();
      return;
    }
    const files = [...snapshot.filesIn(''), ...snapshot.filesIn('.github'), ...snapshot.filesIn('docs')];
    const texts = await Promise.all(
      files.filter(({ path }) => GUIDE.test(path)).map(({ path }) => snapshot.text(path)),
    );
    for (const name of branches) {
      // As a branch: `npm run dev` and "how to develop" do not count.
      const mention = new RegExp(
        `[\`'"*]${name}[\`'"*]|\\b${name}\\]?(\\([^)]*\\))? branch|\\b(branch|checkout|switch|against|into) ${name}\\b|(origin|upstream|tree)/${name}\\b`,
        'i',
      );
      if (!texts.some((text) => mention.test(text ?? '')))
        report({ subject: name, message: `No guide says what the \`${name}\` branch is for` });
    }
  },
});
