import { createHash } from 'node:crypto';
import { compareText } from '../src/base/collections.js';
import { scoreFrom } from '../src/engine/score.js';
import { dimensionOf } from '../src/engine/score-tables.js';
import { PULL_REQUEST_STATES } from '../src/features/audit/repair/repair-report.js';
import type { StoredAudit, StoredRepo } from '../src/features/audit/review/audit-review.js';
import { SEVERITIES } from '../src/findings/finding.js';
import type { StoredFinding } from '../src/findings/report.js';
import type { Score } from '../src/findings/score.js';
import { HEALTH_TIERS } from '../src/policy/sections/health.js';
import { scoreSettings } from '../src/policy/sections/score.js';
import { ALL_RULES } from '../src/rules/reference.js';

const PRODUCTS = 'billing search ledger catalog identity checkout shipping insights notify media orders'.split(' ');
const PARTS = 'api web worker sdk cli gateway docs infra mobile'.split(' ');
const RULES = ALL_RULES.flatMap(({ id, summary, fix, levels: { standard: level } }) =>
  level === 'off' || !dimensionOf(id) || id.startsWith('deps/') ? [] : { id, summary, fix, level },
);

/** From 0 to 1, and always the same for the same words. */
const chance = (...words: (string | number)[]): number =>
  createHash('md5').update(words.join()).digest().readUInt32BE() / 2 ** 32;

/** A made-up organization for screenshots, benchmarks and tests. It gets a little healthier each `week`. */
export function sampleAudit(size: number, week = 0): StoredAudit {
  return {
    schemaVersion: 1,
    generatedAt: new Date(Date.UTC(2026, 11, 7 + 7 * week, 6)).toISOString(),
    owners: ['acme'],
    scoring: scoreSettings(),
    repos: Array.from({ length: size }, (_, index) => sampleRepo(index, week)).sort((a, b) =>
      compareText(a.name, b.name),
    ),
    skipped: { fork: 0, archived: 0, empty: 0, disabled: 0, filtered: 0 },
    notRead: [],
    notes: [],
  };
}

function sampleRepo(index: number, week: number): StoredRepo {
  const product = PRODUCTS[index % PRODUCTS.length] ?? '';
  const round = Math.floor(index / (PRODUCTS.length * PARTS.length));
  const name = `acme/${product}-${PARTS[index % PARTS.length] ?? ''}${round > 0 ? `-${round + 1}` : ''}`;
  const neglect = Math.max(0.02, 0.5 * chance(name) ** 2 + 0.06 * Math.sqrt(week) * (chance(name, week) - 0.75));
  const tier = HEALTH_TIERS[Math.floor(4 * chance(name, 'tier'))] ?? 1;
  const checked: Score['checked'] = {};
  const findings: StoredFinding[] = [];
  const unknown: StoredRepo['unknown'] = [];
  for (const { id: rule, summary, fix, level } of RULES) {
    const other = chance(rule, name);
    if (other < 0.01) unknown.push({ rule, reason: 'GitHub did not answer' });
    else checked[rule] = other > 0.95 ? 'none' : level;
    if (checked[rule] !== level || chance(name, rule) > neglect * 2 * chance(rule)) continue;
    findings.push({ rule, severity: level, status: 'new', message: `Not met: ${summary}`, fix, fingerprint: rule });
  }
  findings.sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
  const state = PULL_REQUEST_STATES[Math.floor(12 * chance(name, 'request'))];
  return {
    name,
    url: `https://github.com/${name}`,
    visibility: tier > 2 ? 'public' : 'private',
    tier,
    owners: [`@acme/${product}`],
    ...(state && week > 1 && { maintenance: { number: 7, url: `https://github.com/${name}/pull/7`, state } }),
    defaultBranch: 'main',
    commit: '0'.repeat(40),
    ...scoreFrom(checked, findings, scoreSettings()),
    findings,
    unknown,
    ...{ files: {}, areas: {}, notes: [], waivers: [], tuned: {}, overrides: [], suite: [] },
  };
}
