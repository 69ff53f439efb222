import { DAY_MS, daysSince } from '../../base/days.js';
import { valueOf } from '../../base/fact.js';
import { count, listOfNames } from '../../base/words.js';
import { levels, type Rule, type RuleInfo } from '../../engine/rule.js';
import { ruleOption } from '../../policy/rule-options.js';
import { RECENT_COMMITS } from '../../snapshot/settings.js';
import { localFiles, locateCommunityFile, readLocal } from '../community/locate.js';
import { settingsRule } from './define.js';

const MOST_NAMED = 10;
const BY_TIER = `The days depend on the tier. The ${MOST_NAMED} that have waited longest are named and the rest counted. Nothing is ever closed for you.`;

function staleRule(
  key: 'pullRequests' | 'issues' | 'discussions',
  noun: string,
  info: Omit<RuleInfo, 'options'>,
): Rule {
  return settingsRule({
    ...info,
    check({ settings, standard, now, report }) {
      const { stale, suggestClosing } = standard.tiers[standard.tier];
      const { oldest, othersSince } = valueOf(settings[key]);
      const waiting = oldest.filter(({ updatedAt }) => daysSince(updatedAt, now) >= stale[key]);
      for (const { number, updatedAt } of waiting.slice(0, MOST_NAMED)) {
        const days = daysSince(updatedAt, now);
        report({
          subject: String(number),
          message: `The ${noun} #${number} has had no activity for ${count(days, 'day')}; the limit is ${stale[key]}`,
          fix:
            suggestClosing !== false && days >= suggestClosing
              ? `Consider closing it, as it has waited ${suggestClosing} days or more.`
              : undefined,
        });
      }
      const more = waiting.length - MOST_NAMED;
      const mayBeMore = othersSince !== undefined && daysSince(othersSince, now) >= stale[key];
      if (more > 0)
        report({
          subject: 'more',
          message: `${mayBeMore ? 'At least ' : ''}${count(more, `more ${noun} is`, `more ${noun}s are`)} stale`,
        });
    },
  });
}

const AGEING_FILES = ['readme', 'contributing', 'security', 'support', 'codeOfConduct', 'codeowners'] as const;

const staleCommunityFiles = settingsRule({
  id: 'activity/stale-community-files',
  summary: 'Community files keep up with the repository',
  explanation: `Steps, contacts and owners go out of date unnoticed. This notes a README, contributing guide, security policy, support page, code of conduct or CODEOWNERS whose last change lies years before the newest commit, with ${RECENT_COMMITS} commits or more since. The dates cost a request for each repository, so only an audit with \`--deep\` reads them.`,
  fix: 'Read it, and correct what is no longer true.',
  levels: levels('off', 'info', 'info'),
  options: { years: ruleOption.integer('The years of activity after which an unchanged file is noted.', 3) },
  async check({ project, snapshot, settings, options, report, notApplicable }) {
    const found = await Promise.all(AGEING_FILES.map((key) => localFiles(project, key)));
    const files = await Promise.all(found.flatMap((paths) => paths.slice(0, 1)).map((path) => snapshot.resolve(path)));
    if (files.length === 0) {
      notApplicable();
      return;
    }
    const { recent, lastChanges } = valueOf(await settings.historyOf(files.flatMap((file) => file?.path ?? [])));
    for (const [path, time] of lastChanges) {
      const years = Math.floor((Math.max(...recent) - time) / (365 * DAY_MS));
      if (years < options.years || recent.filter((each) => each > time).length < RECENT_COMMITS) continue;
      const day = new Date(time).toISOString().slice(0, 10);
      report({ path, message: `\`${path}\` has not changed since ${day}, through ${count(years, 'year')} of commits` });
    }
  },
});

const VERSION = /\d+(\.\d+)+/;

export const ACTIVITY_RULES: readonly Rule[] = [
  staleRule('pullRequests', 'pull request', {
    id: 'activity/stale-pull-requests',
    summary: 'No pull request is left waiting',
    explanation: `A waiting change goes out of date, and its author gives up. ${BY_TIER}`,
    fix: 'Review it, or say what it waits for.',
    levels: levels('off', 'warning', 'warning'),
    tiers: ['info', 'info', 'warning', 'warning'],
  }),
  staleRule('issues', 'issue', {
    id: 'activity/stale-issues',
    summary: 'No issue is left waiting',
    explanation: BY_TIER,
    fix: 'Triage it: answer, label or assign it.',
    levels: levels('off', 'info', 'warning'),
  }),
  staleRule('discussions', 'question', {
    id: 'activity/stale-discussions',
    summary: 'No question in Discussions is left waiting',
    explanation: `Answered questions, and categories that take no answers, do not count. ${BY_TIER}`,
    fix: 'Answer it, or mark a reply as the answer.',
    levels: levels('off', 'info', 'warning'),
  }),
  settingsRule({
    id: 'activity/changelog-behind',
    summary: 'The changelog has the latest release',
    explanation:
      "The release's version number must appear in it. A changelog that names no version, such as one that only links to the releases, is left alone.",
    fix: 'Add the release to the changelog.',
    levels: levels('off', 'warning', 'warning'),
    tiers: ['info', 'info', 'info', 'warning'],
    applies: async ({ project, settings }) =>
      (await locateCommunityFile(project, 'changelog')).status === 'present' &&
      VERSION.test(valueOf(settings.latestRelease)?.tag ?? ''),
    async check({ project, settings, report }) {
      const tag = valueOf(settings.latestRelease)?.tag ?? '';
      const changelog = await readLocal(project, 'changelog');
      const text = changelog?.text.replace(/https?:\/\/\S+/g, '') ?? '';
      const withoutZero = (version: string): string => version.replace(/^(\d+\.\d+)\.0$/, '$1');
      const versions = (text.match(/(?<![\d.])\d+(\.\d+)+/g) ?? []).map(withoutZero);
      const released = withoutZero(/\d+(\.\d+)+(?!.*\d\.\d)/.exec(tag)?.[0] ?? '');
      if (versions.length > 0 && !versions.includes(released))
        report({ path: changelog?.path, message: `The changelog does not mention the latest release, \`${tag}\`` });
    },
  }),
  // Needing the tree is what keeps a rule for `--deep`.
  { ...staleCommunityFiles, needs: 'tree' },
  settingsRule({
    id: 'activity/failing-ci',
    summary: 'The checks on the default branch pass',
    explanation:
      "It looks at the latest run of each check on the newest commit. Cancelled runs and Dependabot's own update jobs do not count.",
    fix: 'Fix or revert what broke them.',
    levels: levels('warning', 'error', 'error'),
    tiers: ['info', 'warning', 'warning', 'error'],
    applies: ({ settings }) => valueOf(settings.checks).names.length > 0,
    check({ settings, report, unknown }) {
      const { failing, complete } = valueOf(settings.checks);
      const names = failing.filter((name) => name !== 'Dependabot');
      if (names.length > 0) report({ message: `${listOfNames(names, { limit: 3 })} failed on the default branch` });
      else if (!complete) unknown('a commit has more than 100 checks');
    },
  }),
];
