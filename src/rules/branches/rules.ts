import { valueOf } from '../../base/fact.js';
import { nameMatcher } from '../../base/glob.js';
import { choiceHint, listOfNames, truncate } from '../../base/words.js';
import { defineRule, levels, type Rule } from '../../engine/rule.js';
import type { Policy } from '../../policy/policy.js';
import { ruleOption } from '../../policy/rule-options.js';
import { automationOf } from '../../project/automation/files.js';
import { DEVELOPMENT_BRANCHES, type PullRequestFacts } from '../../snapshot/facts.js';

/** Branches that a bot or GitHub itself names. */
const MACHINE_BRANCH =
  /^(dependabot|renovate|governance|gh-readonly-queue|changeset-release|copilot|all-contributors)\/|^(release-please--|pre-commit-ci-|revert-\d+-|l10n_|snyk-)/;

const isNamedByMachine = ({ branch, author }: PullRequestFacts): boolean =>
  MACHINE_BRANCH.test(branch) || (author?.endsWith('[bot]') ?? false);

const ID = 'branches/name';
const PREFIXES = 'feat feature fix bugfix hotfix release chore docs refactor perf test build ci style revert'.split(
  ' ',
);

const branchName = defineRule({
  id: ID,
  summary: "A pull request's branch is named by the convention",
  explanation:
    'Off until the policy turns it on. It judges the head branch of a pull request or, on the command line, the branch given by `--branch` or checked out under `--base`. Long-lived branches, and those that bots and GitHub name, are left alone.',
  fix: 'Rename the branch with `git branch -m`, push it, and open the pull request from the new name.',
  levels: levels('off', 'off', 'off'),
  needs: 'top-level',
  options: {
    allow: ruleOption.texts(
      'Globs of the names that are allowed; `*` crosses slashes.',
      PREFIXES.map((prefix) => `${prefix}/?*`),
    ),
    pattern: ruleOption.text('An RE2 pattern that names must match, in place of `allow`.', ''),
  },
  async check({ project: { facts }, options: { allow, pattern }, policy, report, notApplicable }) {
    const isAllowed = pattern === '' ? nameMatcher(allow) : await patternTest(pattern, policy);
    const { pullRequest, defaultBranch } = facts;
    const longLived = [
      '',
      'main',
      'master',
      ...DEVELOPMENT_BRANCHES,
      ...(defaultBranch.known ? [defaultBranch.value] : []),
    ];
    if (!pullRequest || isNamedByMachine(pullRequest) || longLived.includes(pullRequest.branch)) notApplicable();
    else if (!isAllowed(pullRequest.branch)) {
      const forms = pattern === '' ? allow.map((glob) => glob.replace('?*', '*')) : [pattern];
      report({
        subject: pullRequest.branch,
        message: `The branch \`${pullRequest.branch}\` does not match ${listOfNames(forms, { conjunction: 'or' })}`,
      });
    }
  },
});

async function patternTest(source: string, policy: Policy): Promise<(name: string) => boolean> {
  const { compilePattern } = await import('../../formats/pattern.js');
  const layer = policy.layers.findLast(({ data }) => typeof data.rules?.[ID] === 'object' && data.rules[ID].pattern);
  const pattern = compilePattern(source, layer?.placeOf('rules', ID, 'pattern'));
  return (name) => pattern.test(name);
}

const TYPES = ['feat', 'fix', 'docs', 'style', 'refactor', 'perf', 'test', 'build', 'ci', 'chore', 'revert'];
const HEADER = /^([\w-]+)(?:\(([^()]+)\))?!?: +\S/;

interface Vocabulary {
  types: readonly string[];
  scopes: readonly string[];
  requireScope: boolean;
}

const conventionalTitle = defineRule({
  id: 'branches/title',
  summary: "A pull request's title is a Conventional Commit",
  explanation:
    'Off until the policy turns it on. A squash merge makes the title the commit subject, which release tools read as `type(scope)!: description`. Titles that bots and the Revert button write are left alone. Add `edited` to the `types` of the `pull_request` trigger, so that a corrected title is judged again. On the command line, pass `--title`.',
  fix: 'Edit the title to read like `fix(parser): accept empty files`.',
  levels: levels('off', 'off', 'off'),
  needs: 'top-level',
  options: {
    types: ruleOption.texts('The allowed types.', TYPES),
    scopes: ruleOption.texts('The allowed scopes; any, if empty.'),
    requireScope: ruleOption.flag('Whether a title needs a scope.', false),
  },
  check({ project: { facts }, options, report, notApplicable }) {
    const title = facts.pullRequest?.title;
    if (
      title === undefined ||
      /^Revert ".*"$/.test(title) ||
      (facts.pullRequest && isNamedByMachine(facts.pullRequest))
    ) {
      notApplicable();
      return;
    }
    const fault = faultOf(title.trim(), options);
    if (fault)
      report({ subject: title, message: `The title \`${truncate(title, 80)}\` ${fault.what}`, fix: fault.fix });
  },
});

function faultOf(
  title: string,
  { types, scopes, requireScope }: Vocabulary,
): { what: string; fix?: string } | undefined {
  const [, type, scope] = HEADER.exec(title) ?? [];
  if (type === undefined) return { what: 'is not of the form `type(scope): description`' };
  if (!types.some((known) => known.toLowerCase() === type.toLowerCase()))
    return { what: `has the unknown type \`${type}\``, fix: choiceHint(type, types) };
  if (scope === undefined) return requireScope ? { what: 'has no scope' } : undefined;
  const stray = scope.split(/, ?/).find((each) => scopes.length > 0 && !scopes.includes(each));
  return stray === undefined
    ? undefined
    : { what: `has the unknown scope \`${stray}\``, fix: choiceHint(stray, scopes) };
}

const GUIDE = /(^|\/)(readme|contribut|develop|releas|branch|hacking|workflow|pull_request_template)[^/]*$/i;

const undocumentedDev = defineRule({
  id: 'branches/undocumented-dev',
  summary: 'A long-lived development branch is documented',
  explanation:
    'With a `dev` or `develop` branch beside the default one, contributors cannot tell where to send a change. The README, the contributing guide, the pull request template or a page on development or releases should name it. A branch that no pipeline names is often left over, and is a matter of taste. Only the branches that the checkout knows are seen, which in a shallow clone is one.',
  fix: 'Say in CONTRIBUTING.md which branch takes pull requests, or delete the branch.',
  levels: levels('off', 'info', 'warning'),
  needs: 'top-level',
  async check({ project, snapshot, report, notApplicable }) {
    const { facts } = project;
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
      if (texts.some((text) => mention.test(text ?? ''))) continue;
      const inPipeline = new RegExp(`(?<![\\w./-])${name}(?![\\w./-])`);
      const isInUse = (await automationOf(project)).some(({ part, text }) => part === 'ci' && inPipeline.test(text));
      report({ subject: name, message: `No guide says what the \`${name}\` branch is for`, taste: !isInUse });
    }
  },
});

export const BRANCHES_RULES: readonly Rule[] = [branchName, conventionalTitle, undocumentedDev];
