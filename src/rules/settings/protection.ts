import { isRecord } from '../../base/collections.js';
import { UnknownFact, valueOf } from '../../base/fact.js';
import { count } from '../../base/words.js';
import { levels, type Problem, type Rule, type RuleInfo } from '../../engine/rule.js';
import type { Standard } from '../../policy/health-standards.js';
import { workflowsOf } from '../../project/workflows.js';
import { type SettingsContext, settingsRule } from './define.js';
import { CODEQL, DEPENDENCY_REVIEW, isInWorkflows, mayReport, runsTool, usesTool, wasSeen } from './tools.js';

const ACTIONS_APP = 15368;
const COMBINED =
  'An active ruleset of the repository, organization or enterprise counts, and so does classic branch protection.';
const OWN_RULES = [
  'pull_request',
  'required_status_checks',
  'required_linear_history',
  'non_fast_forward',
  'deletion',
  'code_scanning',
];

const wanted = ({ ruleset }: Standard, type: string): Record<string, unknown> | undefined => {
  const rule = ruleset.rules.find((each) => each.type === type);
  return rule && (rule.parameters ?? {});
};

const branchOf = ({ project }: SettingsContext): string => `\`${valueOf(project.facts.defaultBranch)}\``;

/** Reports something missing, unless the token may have missed it. */
function lacks({ settings, report }: SettingsContext, problem: Problem): void {
  if (settings.protection.incomplete !== undefined) throw new UnknownFact(settings.protection.incomplete);
  report(problem);
}

/** A branch with no protection at all gets one finding, not one for each part of the baseline. */
const isProtected = ({ settings: { protection } }: SettingsContext): boolean =>
  protection.rules.length > 0 || protection.incomplete !== undefined;

const inBaseline = (type: string) => (context: SettingsContext) =>
  isProtected(context) && wanted(context.standard, type) !== undefined;

function baselineRule(
  type: string,
  fault: string,
  info: Omit<RuleInfo, 'options'>,
  when?: (context: SettingsContext) => Promise<boolean>,
): Rule {
  return settingsRule({
    ...info,
    applies: async (context) =>
      inBaseline(type)(context) &&
      (context.settings.protection.rules.includes(type) || ((await when?.(context)) ?? true)),
    check(context) {
      if (!context.settings.protection.rules.includes(type))
        lacks(context, { message: `${branchOf(context)} ${fault}` });
    },
  });
}

const defaultBranch = settingsRule({
  id: 'protection/default-branch',
  summary: 'The default branch is protected',
  explanation: `Without protection, anyone who can push can rewrite or delete it. ${COMBINED} The other \`protection/\` rules apply only to a branch that has some protection. On GitHub Free, private repositories cannot be protected: turn the family off for tiers 1 and 2.`,
  fix: 'Run `governance health --repo OWNER/REPO --mode remediate --only rulesets --yes`, which requires only what the repository can meet.',
  levels: levels('warning', 'error', 'error'),
  tiers: ['info', 'warning', 'warning', 'error'],
  check(context) {
    if (context.settings.protection.rules.length === 0)
      lacks(context, { message: `${branchOf(context)} has no active ruleset and no branch protection` });
  },
});

const pullRequest = settingsRule({
  id: 'protection/pull-request',
  summary: 'Changes to the default branch need a pull request',
  explanation: `It also asks for as many approvals as \`health.ruleset\` in the policy does, and for a code owner's review if that does. ${COMBINED}`,
  fix: 'Turn on "Require a pull request before merging" in the ruleset.',
  levels: levels('info', 'warning', 'error'),
  tiers: ['info', 'warning', 'warning', 'warning'],
  applies: inBaseline('pull_request'),
  check(context) {
    const { rules, approvals, codeOwnerReview } = context.settings.protection;
    const parameters = wanted(context.standard, 'pull_request');
    const least = Number(parameters?.required_approving_review_count ?? 0);
    const branch = branchOf(context);
    if (!rules.includes('pull_request')) {
      lacks(context, { message: `${branch} takes pushes without a pull request` });
      return;
    }
    if (approvals < least) {
      const message = `${branch} needs ${count(approvals, 'approval')}; the baseline asks for ${least}`;
      lacks(context, { subject: 'approvals', message, fix: `Set "Required approvals" to ${least}.` });
    }
    if (parameters?.require_code_owner_review === true && !codeOwnerReview) {
      const fix = 'Turn on "Require review from Code Owners".';
      lacks(context, { subject: 'code owners', message: `${branch} needs no review from a code owner`, fix });
    }
  },
});

const requiredChecks = settingsRule({
  id: 'protection/required-checks',
  summary: "The checks of the policy's ruleset are required",
  explanation: `These are the checks in \`health.ruleset\` of the policy, by default \`qa / ci-passed\`. A \`ci-passed\` job of the repository's own, or one whose calling job has another name than \`qa\`, counts too. ${COMBINED}`,
  fix: 'Add the check under "Require status checks to pass".',
  levels: levels('info', 'warning', 'error'),
  tiers: ['info', 'warning', 'warning', 'warning'],
  applies: inBaseline('required_status_checks'),
  async check(context) {
    const { settings, standard, project } = context;
    const gateless = (name: string): string => name.replace(/^.* \/ (?=ci-passed$)/, '');
    const required = settings.protection.requiredChecks.map((check) => gateless(check.context));
    const listed = [wanted(standard, 'required_status_checks')?.required_status_checks].flat();
    for (const name of listed.flatMap((check) => (isRecord(check) ? String(check.context) : []))) {
      if (required.includes(gateless(name))) continue;
      const isProduced = wasSeen(settings, name) || (await isInWorkflows(project, name));
      lacks(context, {
        subject: name,
        message: `${branchOf(context)} does not require the check \`${name}\``,
        fix: isProduced
          ? undefined
          : `First add a workflow that reports \`${name}\`, or requiring it blocks every merge.`,
      });
    }
  },
});

const dependencyReview = settingsRule({
  id: 'protection/dependency-review',
  summary: 'Dependency review blocks a merge, where it runs',
  explanation: 'It passes when the job is a required check, or a job that needs it is.',
  fix: 'Require its check, or add the job to the `needs` of the gate.',
  levels: levels('off', 'info', 'warning'),
  tiers: ['info', 'info', 'info', 'info'],
  applies: async (context) =>
    isProtected(context) &&
    (await workflowsOf(context.project)).some(({ jobs }) => jobs.some((job) => runsTool(job, DEPENDENCY_REVIEW))),
  async check(context) {
    const required = context.settings.protection.requiredChecks.map((check) => check.context);
    const isEnforced = (await workflowsOf(context.project)).some(({ jobs }) => {
      const blocking = new Set(jobs.filter((job) => required.some((name) => mayReport(job, name))));
      for (const { needs } of blocking) for (const job of jobs) if (needs.includes(job.id)) blocking.add(job);
      return [...blocking].some((job) => runsTool(job, DEPENDENCY_REVIEW));
    });
    if (!isEnforced)
      lacks(context, { message: `Dependency review runs, but ${branchOf(context)} does not require it` });
  },
});

const rest = settingsRule({
  id: 'protection/baseline',
  summary: "The other rules of the policy's ruleset hold",
  explanation:
    'For the rule types that your own `health.ruleset` adds, such as `required_signatures`. Their parameters are not compared.',
  fix: 'Add the rule to the ruleset.',
  levels: levels('info', 'warning', 'error'),
  applies: (context) =>
    isProtected(context) && context.standard.ruleset.rules.some(({ type }) => !OWN_RULES.includes(type)),
  check(context) {
    const held = [...OWN_RULES, ...context.settings.protection.rules];
    for (const { type } of context.standard.ruleset.rules.filter((rule) => !held.includes(rule.type)))
      lacks(context, { subject: type, message: `${branchOf(context)} lacks the baseline's \`${type}\` rule` });
  },
});

const phantomCheck = settingsRule({
  id: 'protection/phantom-check',
  summary: 'Every required check is reported by something',
  explanation:
    "A required check that never arrives, usually after a job was renamed, blocks every merge. It counts as reported when a workflow's job could have its name, when it is bound to another App, or when it was seen on the default branch or the last merged pull request. Unless it is bound to GitHub Actions, this is a warning at most.",
  fix: 'Require the check under its current name, or remove it from the required checks.',
  levels: levels('warning', 'error', 'error'),
  applies: ({ settings: { protection } }) =>
    protection.requiredChecks.length > 0 || protection.incomplete !== undefined,
  async check({ project, settings, report, unknown }) {
    const { requiredChecks: required, incomplete } = settings.protection;
    if (incomplete !== undefined) unknown(incomplete);
    for (const { context, appId = 0 } of required) {
      if ((appId > 0 && appId !== ACTIONS_APP) || wasSeen(settings, context) || (await isInWorkflows(project, context)))
        continue;
      if (![settings.checks, settings.pullRequestChecks].every((checks) => valueOf(checks).complete))
        throw new UnknownFact('a commit has more than 100 checks');
      report({
        subject: context,
        message: `The check \`${context}\` is required, but no workflow reports it and recent commits do not have it`,
        atMost: appId === ACTIONS_APP ? undefined : 'warning',
      });
    }
  },
});

export const PROTECTION_RULES = [
  defaultBranch,
  pullRequest,
  requiredChecks,
  baselineRule('non_fast_forward', 'allows force pushes', {
    id: 'protection/force-push',
    summary: 'The default branch refuses force pushes',
    explanation: `A force push rewrites what was reviewed and released. ${COMBINED}`,
    fix: 'Turn on "Block force pushes" in the ruleset.',
    levels: levels('warning', 'error', 'error'),
    tiers: ['info', 'warning', 'warning', 'error'],
  }),
  baselineRule('deletion', 'is not protected from deletion', {
    id: 'protection/deletion',
    summary: 'The default branch cannot be deleted',
    explanation: `GitHub keeps a default branch by itself, so this matters once another branch is made the default. ${COMBINED}`,
    fix: 'Turn on "Restrict deletions" in the ruleset.',
    levels: levels('off', 'info', 'warning'),
  }),
  baselineRule('required_linear_history', 'allows merge commits', {
    id: 'protection/linear-history',
    summary: 'The default branch has a linear history',
    explanation: `A linear history is easier to bisect and revert. ${COMBINED}`,
    fix: 'Turn on "Require linear history" in the ruleset, and allow squash or rebase merges.',
    levels: levels('off', 'info', 'warning'),
  }),
  baselineRule(
    'code_scanning',
    'does not require the results of code scanning, which runs here',
    {
      id: 'protection/code-scanning',
      summary: 'Code scanning blocks a merge, where it runs',
      explanation: 'It applies where CodeQL runs and its own check is not required.',
      fix: 'Turn on "Require code scanning results" in the ruleset.',
      levels: levels('off', 'info', 'warning'),
    },
    async (context) =>
      !context.settings.protection.requiredChecks.some((check) => CODEQL.check.test(check.context)) &&
      (await usesTool(context, CODEQL)),
  ),
  dependencyReview,
  rest,
  phantomCheck,
];
