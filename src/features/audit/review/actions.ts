import { compareText, groupBy, unique } from '../../../base/collections.js';
import { count, countRepositories, joinPresent } from '../../../base/words.js';
import type { RuleInfo } from '../../../engine/rule.js';
import { dimensionOf } from '../../../engine/score-tables.js';
import { familyOf, SEVERITIES, type Severity } from '../../../findings/finding.js';
import { placeOf } from '../../../report/wording.js';
import { ownerOf } from './across.js';
import type { Priority, RankedAction, RepoFinding, RuleGap, SharedFile, StoredRepo } from './audit-review.js';
import { type AuditScope, isDeep, repairCommand } from './commands.js';

const MAX_ACTIONS = 10;
const MAX_EVIDENCE = 3;

type Group = [RepoFinding, ...RepoFinding[]];

export interface ActionSources {
  /** The findings under review, with the lowest-scoring repository's first. */
  open: readonly RepoFinding[];
  repos: readonly StoredRepo[];
  sharedFiles: readonly SharedFile[];
  rules: readonly RuleInfo[];
  scope: AuditScope;
}

export const gapsOf = (open: readonly RepoFinding[]): RuleGap[] =>
  [...groupBy(open, ({ rule }) => rule).values()].map(gapOf).sort(compareGaps);

/** One action for each gap, and a separate one for what a file in the owner's `.github` repository would close. */
export function rankActions({ open, repos, sharedFiles, rules, scope }: ActionSources): RankedAction[] {
  const sharedFor = new Map(
    sharedFiles.flatMap((shared) => shared.repos.map((repo) => [`${repo} ${shared.rule}`, shared])),
  );
  const byName = new Map(repos.map((repo) => [repo.name, repo]));
  return [...groupBy(open, ({ repo, rule }) => sharedFor.get(`${repo} ${rule}`) ?? rule)]
    .map(([key, group]) => ({ key, group, gap: gapOf(group) }))
    .sort((a, b) => compareGaps(a.gap, b.gap))
    .slice(0, MAX_ACTIONS)
    .map(({ key, group, gap }): RankedAction => {
      const rule = rules.find(({ id }) => id === gap.rule);
      const examples = examplesOf(group);
      const [{ repo, fix }] = group;
      const isOrganization = !repo.includes('/');
      const where = isOrganization ? count(gap.repos.length, 'organization') : countRepositories(gap.repos.length);
      const affected = gap.repos.flatMap((name) => byName.get(name) ?? []);
      const action: RankedAction = {
        ...gap,
        title: `Fix \`${gap.rule}\` in ${gap.repos.length === 1 ? repo : where}`,
        evidence: examples.map((each) => joinPresent(': ', [each.repo, placeOf(each), each.message])),
        owners: isOrganization ? gap.repos : ownersOf(affected),
        change: rule && group.some((finding) => finding.fix !== fix) ? rule.fix : fix,
        command: rule && repairCommand(rule, affected, scope),
        verify: `\`governance health --${isOrganization ? 'owner' : 'repo'} ${repo}${isDeep(rule) ? ' --deep' : ''}\` no longer reports \`${gap.rule}\`.`,
        decision: gap.priority === 'P3' || gap.severity === 'info' ? 'defer' : 'apply',
      };
      return typeof key === 'string' ? action : { ...action, ...sharedAction(key, where) };
    });
}

function sharedAction({ file, repo, path }: SharedFile, where: string): Partial<RankedAction> {
  return {
    title: `Add \`${path}\` once to ${repo}, for ${where}`,
    owners: [ownerOf(repo)],
    change: `Add \`${path}\` to the public repository ${repo}. Every repository without its own inherits it.`,
    shared: { file, repo, path },
  };
}

function gapOf(group: Group): RuleGap {
  const [{ rule }] = group;
  const severity = SEVERITIES.find((level) => group.some((finding) => finding.severity === level)) ?? 'info';
  const repos = unique(group.map(({ repo }) => repo));
  return { rule, priority: priorityOf(rule, severity), severity, repos, findings: group.length };
}

const compareSeverity = (a: Pick<RuleGap, 'severity'>, b: Pick<RuleGap, 'severity'>): number =>
  SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity);

const compareGaps = (a: RuleGap, b: RuleGap): number =>
  compareText(a.priority, b.priority) ||
  compareSeverity(a, b) ||
  b.repos.length - a.repos.length ||
  compareText(a.rule, b.rule);

/** The most severe findings, from different repositories where there are enough. */
function examplesOf(group: Group): RepoFinding[] {
  const worstFirst = group.toSorted(compareSeverity);
  const onePerRepo = [...groupBy(worstFirst, ({ repo }) => repo).values()].map(([first]) => first);
  return unique([...onePerRepo, ...worstFirst]).slice(0, MAX_EVIDENCE);
}

/** The code owners, or the account where a repository names none. */
function ownersOf(repos: readonly StoredRepo[]): string[] {
  const named = repos.flatMap(({ name, owners }) => (owners.length > 0 ? owners : ownerOf(name)));
  return [...groupBy(named, (owner) => owner)].sort(([, a], [, b]) => b.length - a.length).map(([owner]) => owner);
}

/** Rule ids and families. Whatever the score counts as security is urgent too. */
const URGENT = new Set([
  'organization',
  'protection',
  'workflows',
  'activity/failing-ci',
  'community/readme',
  'community/license',
  'ownership/codeowners-syntax',
  'ownership/github-errors',
  'ownership/workflows',
  'policy/invalid',
]);

const COLLABORATION = new Set(['community', 'profile', 'ownership', 'activity']);

/** The policy's level adjusts the priority: `info` lowers it, and `error` raises it. */
function priorityOf(rule: string, severity: Severity): Priority {
  const isUrgent = dimensionOf(rule) === 'security' || URGENT.has(rule) || URGENT.has(familyOf(rule));
  if (isUrgent) return severity === 'info' ? 'P2' : 'P1';
  if (severity === 'info') return 'P3';
  return severity === 'error' || COLLABORATION.has(familyOf(rule)) ? 'P2' : 'P3';
}
