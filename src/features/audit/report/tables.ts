import { groupBy, unique } from '../../../base/collections.js';
import { countRepositories, joinPresent } from '../../../base/words.js';
import { isNew, SEVERITIES } from '../../../findings/finding.js';
import { placeOf, totalsOf } from '../../../report/wording.js';
import {
  judgedIn,
  type StoredOrganization,
  type RepoFinding,
  type ReviewedAudit,
  scoreChange,
  weeklyTrend,
  worstFirst,
} from '../review/audit-review.js';
import { onboardingTable, pullRequestTable, repairTables } from './repairs.js';
import { signed, some } from './wording.js';

export interface Table {
  title: string;
  header: string[];
  /** Plain text with names in backticks, the most important first. `url` belongs to the first cell. */
  rows: { cells: string[]; url?: string }[];
  /** Background, which a summary folds away. */
  minor?: boolean;
}

/** The tables of a report that have rows. A weekly review has only what changed or is about to. */
export function tablesOf(audit: ReviewedAudit): Table[] {
  const weekly = weeklyTrend(audit.review);
  const tables = weekly
    ? [
        changes('Regressed', weekly.regressed),
        changes('New, brought to light by a repair', weekly.revealed),
        changes('Recovered', weekly.recovered),
        waivers(audit),
      ]
    : [ranking(audit), organizations(audit), gaps(audit), teams(audit), waivers(audit), ...background(audit)];
  const repairs = audit.repair ? repairTables(audit.repair, where) : [];
  return [
    ...tables,
    ...repairs,
    onboardingTable(audit.repos, where),
    pullRequestTable(audit.repos),
    unread(audit),
    unknowns(judgedIn(audit)),
  ].filter(({ rows }) => rows.length > 0);
}

const table = (title: string, header: string[], rows: string[][], minor = false): Table => ({
  title,
  header,
  rows: rows.map((cells) => ({ cells })),
  minor,
});

const names = (repos: readonly { name: string }[]): string[] => unique(repos.map(({ name }) => name));
const where = (repos: readonly string[]): string =>
  repos.length > 4 ? `${countRepositories(repos.length)}: ${repos.slice(0, 2).join(', ')}, …` : some(repos);

function ranking({ repos, review: { trend } }: ReviewedAudit): Table {
  const rows = worstFirst(repos).map((repo) => {
    const change = scoreChange(repo, trend);
    const score = `${repo.score ?? '–'}${change ? ` (${signed(change)})` : ''}`;
    const worst = repo.findings.find(isNew);
    const totals = totalsOf(repo.findings, repo.unknown.length);
    return { url: repo.url, cells: [repo.name, score, String(repo.tier), totals, worst ? `\`${worst.rule}\`` : ''] };
  });
  return { title: 'Repositories, worst first', header: ['Repository', 'Score', 'Tier', 'Findings', 'Worst'], rows };
}

function organizations({ organizations: all = [] }: ReviewedAudit): Table {
  const open = all.flatMap(({ name, findings }) => findings.filter(isNew).map((each) => ({ repo: name, ...each })));
  return changes("Organizations' own settings", open, 'Organization');
}

function changes(title: string, findings: readonly RepoFinding[], holder = 'Repository'): Table {
  const rows = findings
    .toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity))
    .map((each) => [each.repo, each.severity, `\`${each.rule}\``, joinPresent(': ', [placeOf(each), each.message])]);
  return table(title, [holder, 'Severity', 'Rule', 'Finding'], rows);
}

function gaps({ review }: ReviewedAudit): Table {
  const rows = review.gaps.map(({ rule, priority, severity, repos }) => [
    `\`${rule}\``,
    priority,
    severity,
    where(repos),
  ]);
  return table('Gaps', ['Rule', 'Priority', 'Severity', 'Where'], rows);
}

function teams({ review }: ReviewedAudit): Table {
  const rows = review.teams.map(({ team, repos, average, change, errors }) => [
    team,
    String(repos),
    `${average ?? '–'}${change ? ` (${signed(change)})` : ''}`,
    String(errors),
  ]);
  return table(
    'Teams, worst first',
    ['Code owner', 'Repositories', 'Score', 'Errors'],
    rows.length > 1 ? rows : [],
    true,
  );
}

function waivers({ review }: ReviewedAudit): Table {
  const rows = review.expiringWaivers.map(({ expires, expired, rule, repos, reason }) => [
    expired ? `${expires} (expired)` : expires,
    `\`${rule}\``,
    where(repos),
    reason,
  ]);
  return table('Waivers near expiry', ['Last day', 'Rule', 'Where', 'Reason'], rows);
}

function background({ repos, review: { sharedFiles, overrides, suiteVersions } }: ReviewedAudit): Table[] {
  const shared = sharedFiles.map(({ repo, path, repos: lacking }) => [repo, `\`${path}\``, where(lacking)]);
  const hidden = overrides.map(({ repo, path, inheritedPath }) => [repo, `\`${path}\``, `\`${inheritedPath}\``]);
  const versions = suiteVersions.map(({ ref, repos: callers }) => [ref ?? 'not called', where(callers)]);
  const exceptions = repos.flatMap(({ name, tuned, findings }) => [
    ...Object.entries(tuned).map(([rule, level]) => [name, `\`${rule}\``, `set to ${level}`]),
    ...[...groupBy(findings, ({ rule, status }) => (status === 'waived' ? rule : undefined))].flatMap(
      ([rule, [first]]) => (rule === undefined ? [] : [[name, `\`${rule}\``, `waived: ${first.reason ?? ''}`]]),
    ),
  ]);
  const agents = repos.flatMap(({ name, agents: files = [] }) =>
    files.filter(({ kind }) => kind !== 'instructions').map(({ kind, path }) => [name, kind, `\`${path}\``]),
  );
  return [
    table('Files to add once', ['Repository', 'File', 'Inherited by'], shared, true),
    table('Overrides of inherited files', ['Repository', 'File', 'In place of'], hidden, true),
    table('Rules tuned or waived', ['Repository', 'Rule', 'Exception'], exceptions, true),
    table('Suite versions', ['Version', 'Where'], versions, true),
    table('Agents and chat modes', ['Repository', 'Kind', 'File'], agents, true),
  ];
}

function unread({ notRead }: ReviewedAudit): Table {
  return table(
    'Not read',
    ['Repository', 'Reason'],
    notRead.map(({ name, reason }) => [name, reason]),
  );
}

function unknowns(repos: readonly StoredOrganization[]): Table {
  const results = repos.flatMap(({ name, unknown }) =>
    unknown.map(({ rule, reason }) => ({
      name,
      rule,
      reason: name.includes('/') ? reason.replaceAll(name, 'OWNER/REPO') : reason,
    })),
  );
  const rows = [...groupBy(results, ({ reason }) => reason)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([reason, same]) => [some(unique(same.map(({ rule }) => `\`${rule}\``))), where(names(same)), reason]);
  return table('Not checked', ['Rules', 'Where', 'Reason'], rows);
}
