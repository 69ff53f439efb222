import { readdirSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { sampleAudit } from '../../../scripts/sample-audit.js';
import { auditAsDigest } from '../../../src/features/audit/report/digest.js';
import { auditGrid } from '../../../src/features/audit/report/grid.js';
import { isComparable, MOST_POINTS, seriesOf } from '../../../src/features/audit/review/history.js';
import { mergeAudits } from '../../../src/features/audit/review/merge.js';
import { withholdPrivate } from '../../../src/features/audit/review/withhold.js';
import { renderBadge } from '../../../src/report/badge.js';
import { auditOf, finding, repo, reviewed } from '../../support/audits.js';
import { governanceInProcess } from '../../support/in-process.js';
import { governance } from '../../support/process.js';
import { TestFolder } from '../../support/repository.js';

const PINNED = 'workflows/pinned-actions';
/** The last of these audits, each reviewed with the report before it. */
const chain = (audits) => audits.reduce((previous, audit) => reviewed(audit, { previous }), undefined);
const weeks = [0, 1, 2].map((week) => sampleAudit(8, week));
const shardOf = (index) => (audit) => ({
  ...audit,
  shard: { index, total: 2 },
  repos: audit.repos.filter((_, at) => at % 2 === index - 1),
});
const merged = (audits) => mergeAudits(audits.map((audit, at) => ({ path: `${at}.json`, audit })));

describe('the history', () => {
  const { history } = chain(weeks);

  test('has a point for each earlier run, and is bounded', () => {
    expect(history).toMatchObject(weeks.slice(0, 2).map(({ generatedAt: at }) => ({ at, counts: { repos: 8 } })));
    const long = chain(Array.from({ length: MOST_POINTS + 3 }, (_, week) => sampleAudit(0, week)));
    expect([long.history.length, long.history[0].at]).toEqual([MOST_POINTS, weeks[2].generatedAt]);
  });

  test('is the same through shards, whichever previous report they had', () => {
    const previous = chain(weeks.slice(0, 2));
    const own = [1, 2].map((index) => chain(weeks.map(shardOf(index))));
    const handed = [1, 2].map((index) => reviewed(shardOf(index)(weeks[2]), { previous }));
    for (const shards of [own, handed]) {
      expect(merged(shards).history).toEqual(history);
      expect(reviewed(merged(shards), { previous }).history).toEqual(history);
    }
    expect(seriesOf(handed[0])).toHaveLength(1);
    expect(merged([own[0], shardOf(2)(weeks[2])]).history.map(({ partial }) => partial)).toEqual([true, true]);
  });

  test('in public is what public runs would have made', () => {
    const inPublic = withholdPrivate(chain(weeks)).history;
    expect(inPublic).toEqual(chain(weeks.map(withholdPrivate)).history);
    expect(inPublic[0].counts.repos).toBeLessThan(8);
    expect(JSON.stringify(inPublic)).not.toContain('inPublic');
  });

  test('compares no scores that were made in different ways', () => {
    const former = { ...weeks[0], repos: weeks[0].repos.map((each) => ({ ...each, scoreMethod: undefined })) };
    const [a, b, c] = seriesOf(chain([former, weeks[1], weeks[2]]));
    expect([isComparable(a, b), isComparable(b, c)]).toEqual([false, true]);
  });
});

test('a repository counts for each of its teams, and the grid opens on what fails most', () => {
  const report = reviewed(
    auditOf([
      repo('acme/a', [finding(PINNED), finding('naming/docs', 'warning')], { owners: ['@acme/Web', '@acme/ops'] }),
      repo('acme/b', [finding(PINNED), finding('community/readme')], { owners: ['@acme/web'] }),
      repo('acme/c', [finding('agents/instructions', 'error', { status: 'waived' })]),
    ]),
  );
  expect(report.review.teams.map(({ team, repos, errors }) => [team, repos, errors])).toEqual([
    ['@acme/web', 2, 3],
    ['@acme/ops', 1, 1],
    ['no code owner', 1, 0],
  ]);
  const columns = auditGrid(report, []).columns.map(({ label }) => label);
  expect(columns.slice(0, 4)).toEqual([PINNED, 'community/readme', 'naming/docs', 'agents/instructions']);
});

test('the command writes a badge for each repository and a digest, and no badge outside its folder', async () => {
  const broken = repo('acme/.github', [finding(PINNED)], { maintenance: { number: 3, url: '', state: 'failing' } });
  const folder = new TestFolder().write({
    'then.json': JSON.stringify(auditOf([repo('acme/.github')])),
    'now.json': JSON.stringify(auditOf([broken, repo('acme/b')], { generatedAt: weeks[1].generatedAt })),
    'odd.json': JSON.stringify(auditOf([repo('../b')])),
  });
  const merge = (runner, line) => runner(['report', 'merge', ...line.split(' ')], { cwd: folder.root });
  const { json } = await merge(
    governance,
    'now.json --previous then.json --badges b --digest d.md --json r.json --format json',
  );
  expect(readdirSync(folder.path('b/acme'))).toEqual(['.github.svg', 'b.svg']);
  expect(folder.read('b/acme/.github.svg')).toContain(`<title>health: ${broken.score}/100</title>`);
  expect(folder.read('d.md')).toMatch(/1 finding regressed[^]*fell in `acme\/\.github`[^]*1 failing[^]*P1: Fix/);
  expect(json.history).toHaveLength(1);
  expect((await merge(governanceInProcess, 'r.json --format json')).json.history).toEqual(json.history);
  expect((await merge(governanceInProcess, 'odd.json --badges b')).stderr).toContain('not a repository name');
});

test('a digest fits a chat and pings nobody, and a badge keeps its text as text', () => {
  const audit = { ...sampleAudit(40, 1), owners: ['@channel <!here>'], notRead: [{ name: 'acme/x', reason: '' }] };
  const digest = auditAsDigest(reviewed(audit, { previous: sampleAudit(40) }), { env: {} });
  expect(digest.length).toBeLessThan(1000);
  expect(digest).toContain('partial: 1');
  expect(digest).not.toMatch(/@channel|<!/);
  expect(renderBadge({ label: '<a href="x">', value: '&', tone: 'good' })).not.toMatch(/<a |"x"|&</);
});
