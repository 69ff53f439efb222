import { compareText, getOrCreate, groupBy, unique } from '../../../base/collections.js';
import { joinPresent, truncate } from '../../../base/words.js';
import type { RuleInfo } from '../../../engine/rule.js';
import { familyOf, isNew, SEVERITIES } from '../../../findings/finding.js';
import type { StoredFinding } from '../../../findings/report.js';
import type { Cell, CellState, Field, Grid } from '../../../report/dashboard/model.js';
import { placeOf } from '../../../report/wording.js';
import { type ReviewedAudit, scoreChange, type StoredRepo, worstFirst } from '../review/audit-review.js';
import { teamsOf } from '../review/teams.js';
import { BAND_TONES } from './wording.js';

export const FACETS = ['Band', 'Tier', 'Visibility', 'Owner', 'Pull request'];

const MAX_LISTED = 5;
const MAX_TEXT = 400;

const STATES = {
  error: { label: 'Error', symbol: '✕', tone: 'bad' },
  warning: { label: 'Warning', symbol: '!', tone: 'warn' },
  info: { label: 'Info', symbol: 'i', tone: 'notice' },
  unknown: { label: 'Not checked', symbol: '?', tone: 'unknown' },
  accepted: { label: 'Waived or baselined', symbol: '~', tone: 'muted' },
  passed: { label: 'Passed', symbol: '✓', tone: 'good' },
  none: { label: 'Does not apply', symbol: '·', tone: 'none' },
} satisfies Record<string, CellState>;

type State = keyof typeof STATES;
const STATE_ORDER = Object.keys(STATES);

/** Repositories by rules, the worst repository first. */
export function auditGrid({ repos, review: { trend } }: ReviewedAudit, rules: readonly RuleInfo[]): Grid {
  const columns = columnsOf(repos);
  const requests: Field[] = repos.some(({ maintenance }) => maintenance) ? [{ label: 'PR', kind: 'plain' }] : [];
  const change: Field[] = trend ? [{ label: 'Change', kind: 'change' }] : [];
  return {
    rowNoun: { one: 'repository', many: 'repositories' },
    columnNoun: { one: 'rule', many: 'rules' },
    fields: [{ label: 'Score', kind: 'meter' }, ...change, ...requests],
    facets: FACETS,
    columns: columns.map((label) => ({
      label,
      group: familyOf(label),
      description: rules.find(({ id }) => id === label)?.summary,
    })),
    states: Object.values(STATES),
    rows: worstFirst(repos).map((repo) => ({
      label: repo.name,
      url: repo.url,
      tone: repo.band ? BAND_TONES[repo.band] : 'muted',
      values: [
        repo.score,
        ...change.map(() => scoreChange(repo, trend)),
        ...requests.map(() => repo.maintenance?.state ?? null),
      ],
      facets: [repo.band ?? '', `tier ${repo.tier}`, repo.visibility, teamsOf(repo), repo.maintenance?.state ?? ''],
      link: repo.maintenance && { label: `Pull request #${repo.maintenance.number}`, url: repo.maintenance.url },
      // Made as each row is packed, so that they are never all in memory.
      get cells() {
        return cellsOf(repo, columns);
      },
    })),
  };
}

/**
 * The rules with an error come first, then those with a warning, then the rest. Within each part a family stays
 * together, and what more repositories break comes earlier.
 */
function columnsOf(repos: readonly StoredRepo[]): string[] {
  const rules = new Map<string, { id: string; error: number; warning: number }>();
  const ruleOf = (id: string) => getOrCreate(rules, id, () => ({ id, error: 0, warning: 0 }));
  for (const { checked, findings, unknown } of repos) {
    for (const [rule, level] of Object.entries(checked)) if (level !== 'none') ruleOf(rule);
    for (const { rule } of [...findings, ...unknown]) ruleOf(rule);
    for (const level of ['error', 'warning'] as const) {
      const broken = findings.filter((each) => isNew(each) && each.severity === level);
      for (const id of unique(broken.map(({ rule }) => rule))) ruleOf(id)[level]++;
    }
  }
  const ranked = [...rules.values()].sort(
    (a, b) => b.error - a.error || b.warning - a.warning || compareText(a.id, b.id),
  );
  const groups = groupBy(ranked, ({ id, error, warning }) => `${error > 0} ${error + warning > 0} ${familyOf(id)}`);
  return [...groups.values()].flat().map(({ id }) => id);
}

function cellsOf({ findings, unknown, checked }: StoredRepo, columns: readonly string[]): Cell[] {
  const byRule = groupBy(findings, ({ rule }) => rule);
  const reasons = new Map(unknown.map(({ rule, reason }) => [rule, reason]));
  return columns.map((rule, column) => {
    const found = byRule.get(rule);
    const reason = reasons.get(rule);
    const worst = found && SEVERITIES.find((level) => found.some((each) => isNew(each) && each.severity === level));
    const clean: State = found ? 'accepted' : (checked[rule] ?? 'none') === 'none' ? 'none' : 'passed';
    const state = worst ?? (reason === undefined ? clean : 'unknown');
    const detail = found ? joinPresent('\n', [...describe(found), reason]) : reason;
    return { column, state: STATE_ORDER.indexOf(state), detail };
  });
}

function describe(findings: readonly StoredFinding[]): string[] {
  const lines = findings.slice(0, MAX_LISTED).map((each) => {
    const place = each.line === undefined ? '' : `\`${placeOf(each)}\`: `;
    const excuse = isNew(each) ? '' : ` (${joinPresent(': ', [each.status, each.reason])})`;
    return `${place}${each.message}${excuse}`;
  });
  const fix = findings.find(isNew)?.fix;
  if (findings.length > MAX_LISTED) lines.push(`And ${findings.length - MAX_LISTED} more.`);
  if (fix !== undefined) lines.push(`Fix: ${fix}`);
  return lines.map((line) => truncate(line, MAX_TEXT));
}
