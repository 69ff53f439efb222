import { compareText, groupBy } from '../../../base/collections.js';
import { truncate } from '../../../base/words.js';
import type { RuleInfo } from '../../../engine/rule.js';
import { familyOf, isNew, SEVERITIES } from '../../../findings/finding.js';
import type { StoredFinding } from '../../../findings/report.js';
import type { Band } from '../../../findings/score.js';
import type { Cell, CellState, Field, Grid, Tone } from '../../../report/dashboard/model.js';
import { placeOf } from '../../../report/wording.js';
import { type ReviewedAudit, type StoredRepo, worstFirst } from '../review/audit-review.js';
import { scoreChange } from './wording.js';

const MAX_LISTED = 5;
const MAX_TEXT = 400;

export const BAND_TONES: Record<Band, Tone> = { compliant: 'good', partial: 'warn', 'non-compliant': 'bad' };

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
  const ids = new Set<string>();
  for (const { checked, findings, unknown } of repos) {
    for (const [rule, level] of Object.entries(checked)) if (level !== 'none') ids.add(rule);
    for (const { rule } of [...findings, ...unknown]) ids.add(rule);
  }
  const columns = [...ids].sort(compareText);
  const change: Field[] = trend ? [{ label: 'Change', kind: 'change' }] : [];
  return {
    rowNoun: { one: 'repository', many: 'repositories' },
    columnNoun: { one: 'rule', many: 'rules' },
    fields: [{ label: 'Score', kind: 'meter' }, ...change],
    facets: ['Band', 'Tier', 'Visibility', 'Owner'],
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
      values: trend ? [repo.score, scoreChange(repo, trend)] : [repo.score],
      facets: [repo.band ?? '', `tier ${repo.tier}`, repo.visibility, repo.owners[0] ?? 'no code owner'],
      // Made as each row is packed, so that they are never all in memory.
      get cells() {
        return cellsOf(repo, columns);
      },
    })),
  };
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
    const detail = found ? [...describe(found), reason].filter(Boolean).join('\n') : reason;
    return { column, state: STATE_ORDER.indexOf(state), detail };
  });
}

function describe(findings: readonly StoredFinding[]): string[] {
  const lines = findings.slice(0, MAX_LISTED).map((each) => {
    const place = each.line === undefined ? '' : `\`${placeOf(each)}\`: `;
    const excuse = isNew(each) ? '' : ` (${[each.status, each.reason].filter(Boolean).join(': ')})`;
    return `${place}${each.message}${excuse}`;
  });
  const fix = findings.find(isNew)?.fix;
  if (findings.length > MAX_LISTED) lines.push(`And ${findings.length - MAX_LISTED} more.`);
  if (fix !== undefined) lines.push(`Fix: ${fix}`);
  return lines.map((line) => truncate(line, MAX_TEXT));
}
