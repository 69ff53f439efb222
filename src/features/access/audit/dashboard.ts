import { compareText, getOrCreate, groupBy } from '../../../base/collections.js';
import { count, joinPresent } from '../../../base/words.js';
import { compareFindings, isNew } from '../../../findings/finding.js';
import { renderDashboard } from '../../../report/dashboard/html.js';
import type { CellState, Dashboard, Grid, List, GridRow, Tile } from '../../../report/dashboard/model.js';
import { loginKey } from '../../../rules/access/model/model.js';
import { reaches, ROLES } from '../../../rules/access/model/roles.js';
import { type AccessHolder, holdersOf } from './holders.js';
import { type AccessReport, findingsOf } from './report.js';
import { changeText, countsOfAudit, membershipLines, totalsText, unknownLines } from './wording.js';

const STATES: CellState[] = [
  { label: 'admin', symbol: 'A', tone: 'bad' },
  { label: 'maintain', symbol: 'M', tone: 'warn' },
  { label: 'write', symbol: 'W', tone: 'notice' },
  { label: 'triage', symbol: 'T', tone: 'good' },
  { label: 'read', symbol: 'R', tone: 'muted' },
  { label: 'invited', symbol: 'i', tone: 'muted' },
  { label: 'unknown', symbol: '?', tone: 'unknown' },
  { label: 'no access', symbol: '', tone: 'none' },
];
const TONE = { error: 'bad', warning: 'warn', info: 'notice' } as const;
const MOST_LISTED = 100;

const stateNamed = (name: string | undefined): number => STATES.findIndex(({ label }) => label === name);

const stateOf = (holder: AccessHolder): number =>
  stateNamed(holder.type === 'invitation' ? 'invited' : ROLES.findLast((role) => reaches(holder, role)));

/** People × repositories. */
export const auditHtml = (report: AccessReport): string => renderDashboard(dashboardOf(report));

function dashboardOf(report: AccessReport): Dashboard {
  const grid = gridOf(report);
  const bars = STATES.slice(0, ROLES.length).map(({ label, tone }, state) => {
    const value = grid.rows.reduce((sum, { cells }) => sum + cells.filter((cell) => cell.state === state).length, 0);
    return { label, tone, value };
  });
  return {
    title: `Access audit: ${report.user ?? report.owners.map(({ login }) => login).join(', ')}`,
    subtitle: `${report.generatedAt.slice(0, 10)} · ${totalsText(report)}`,
    notes: [
      ...membershipLines(report),
      ...unknownLines(report),
      ...report.notRead.slice(0, MOST_LISTED).map(({ name, reason }) => `\`${name}\` was not read: ${reason}`),
      ...report.notes,
    ],
    tiles: tilesOf(report),
    charts: [{ title: 'Access by role', bars }],
    lists: [findingList(report), ...(report.changes ? [changeList(report)] : [])],
    grid,
  };
}

function tilesOf(report: AccessReport): Tile[] {
  const { repositories, people, outsideCollaborators, invitations, deployKeys } = countsOfAudit(report);
  return [
    { label: 'Repositories', value: String(repositories) },
    { label: 'People', value: String(people), detail: `${outsideCollaborators} outside` },
    { label: 'Invitations', value: String(invitations) },
    { label: 'Deploy keys', value: String(deployKeys) },
  ];
}

function findingList(report: AccessReport): List {
  const groups = groupBy(findingsOf(report).filter(isNew).sort(compareFindings), ({ rule }) => rule);
  const items = [...groups.values()].map((group): List['items'][number] => {
    const [{ severity, rule, fix }] = group;
    const cases = group
      .slice(0, MOST_LISTED)
      .map(({ repository = 'Organization', message }): [string, string] => [repository, message]);
    return {
      badge: severity,
      tone: TONE[severity],
      title: rule,
      aside: count(group.length, 'finding'),
      facts: [['Fix', fix], ...cases],
    };
  });
  return { title: 'Findings', empty: 'No findings.', items };
}

function changeList({ changes = [], since = '' }: AccessReport): List {
  const items = changes.slice(0, MOST_LISTED).map((each): List['items'][number] => ({
    badge: each.change,
    tone: each.change === 'gained' || each.change === 'raised' ? 'warn' : 'muted',
    title: changeText(each),
    facts: [['Repositories', each.repositories.join(', ')]],
  }));
  const part = changes.length > MOST_LISTED ? ` (${MOST_LISTED} of ${changes.length})` : '';
  return { title: `Since ${since.slice(0, 10)}${part}`, empty: 'Nobody gained or lost access.', items };
}

function gridOf(report: AccessReport): Grid {
  const rows = new Map<string, GridRow>();
  report.repos.forEach((repo, column) => {
    for (const holder of holdersOf(repo, report)) {
      const { type, name, role, detail } = holder;
      if (type === 'deploy key' || (type === 'team' && !report.folded)) continue;
      const label = type === 'team' ? `team ${name}` : name;
      const row = getOrCreate(rows, loginKey(label), () => ({ label, values: [], facets: [type], cells: [] }));
      if (type !== 'invitation') row.facets = [type];
      if (row.cells.at(-1)?.column !== column)
        row.cells.push({ column, state: stateOf(holder), detail: joinPresent(': ', [role, detail]) });
    }
  });
  const blind = report.repos.flatMap(({ gaps }, column) =>
    gaps.people ? { column, state: stateNamed('unknown') } : [],
  );
  for (const row of rows.values()) {
    row.values = [row.cells.length, row.cells.filter(({ state }) => state === stateNamed('admin')).length];
    const filled = new Set(row.cells.map(({ column }) => column));
    row.cells.push(...blind.filter(({ column }) => !filled.has(column)));
  }
  return {
    rowNoun: { one: 'person', many: 'people' },
    columnNoun: { one: 'repository', many: 'repositories' },
    fields: [
      { label: 'Reach', kind: 'plain' },
      { label: 'Admin', kind: 'plain' },
    ],
    facets: ['Type'],
    columns: report.repos.map(({ name, visibility }) => ({
      label: name,
      group: name.split('/')[0],
      description: visibility,
    })),
    states: STATES,
    rows: [...rows].sort(([a], [b]) => compareText(a, b)).map(([, row]) => row),
  };
}
