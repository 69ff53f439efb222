import { expect, test } from '@jest/globals';
import { scoreOf } from '../../src/engine/score.js';
import { parseLayer } from '../../src/policy/parse.js';
import { Policy } from '../../src/policy/policy.js';
import { auditOf, finding, repo } from '../support/audits.js';
import { HEALTHY_FILES } from '../support/fixtures.js';
import { governance } from '../support/process.js';
import { TestFolder } from '../support/repository.js';

const outcome = (id, severity, findings = [], fields = {}) => ({
  ...{ rule: { id }, severity, unknown: [], applicable: true },
  findings: findings.map((each) => finding(id, severity, each)),
  ...fields,
});
const score = async (outcomes, policy = '') =>
  scoreOf(outcomes, new Policy([await parseLayer(policy, 'policy.yml', true)]));

const PASSING = ['community/readme', 'workflows/gate', 'security/codeql'].map((id) => outcome(id, 'error'));
const NO_GUIDE = outcome('agents/instructions', 'info', [{}]);

test.each([
  ['one dimension lost', [NO_GUIDE], '', 80, 'partial'],
  ['its weight changed', [NO_GUIDE], 'score: {weights: {agents: 5}}', 94, 'compliant'],
  ['its weight 0', [NO_GUIDE], 'score: {weights: {agents: 0}}', 100, 'compliant'],
  ['the lowest compliant score', [NO_GUIDE], 'score: {compliant: 80}', 80, 'compliant'],
  ['a higher bar', [NO_GUIDE], 'score: {partial: 81}', 80, 'non-compliant'],
  ['an unknown dimension', [outcome('agents/instructions', 'info', [], { unknown: ['403'] })], '', 100, 'compliant'],
  ['a warning, twice', [outcome('workflows/other', 'warning', [{}, {}])], '', 88, 'partial'],
  ['a baselined warning', [outcome('workflows/other', 'warning', [{ status: 'baselined' }])], '', 88, 'partial'],
  ['a waived warning', [outcome('workflows/other', 'warning', [{ status: 'waived' }])], '', 100, 'compliant'],
  ['an error rule with an info', [outcome('workflows/other', 'error', [{ severity: 'info' }])], '', 95, 'compliant'],
  ['a rule of no dimension', [outcome('naming/spaces', 'error', [{}])], '', 100, 'compliant'],
])('%s', async (_, outcomes, policy, expected, band) => {
  expect(await score([...PASSING, ...outcomes], policy)).toMatchObject({ score: expected, band });
});

test('nothing judged is no score', async () => {
  expect(await score([outcome('workflows/gate', 'error', [], { applicable: false })])).toMatchObject({
    score: null,
    band: null,
  });
});

test('bands in the wrong order are refused', async () => {
  await expect(score([], 'score: {compliant: 60}')).rejects.toThrow(
    '"score.partial" (70) is above "score.compliant" (60)',
  );
});

test("`explain score` adds up to the score of `check`, by the checkout's weights", async () => {
  const files = { ...HEALTHY_FILES, 'AGENTS.md': '', '.github/governance.yml': 'score: {weights: {agents: 40}}\n' };
  const { root } = new TestFolder().write(files);
  const [text, checked] = await Promise.all([
    governance(['explain', 'score', root]),
    governance(['check', root, '--format', 'json']),
  ]);
  expect(text.stdout).toMatch(/Agent guidance: 0 ÷ 1 × weight 40 = 0\n {2}✗ {2}agents\/instructions/);
  const [, kept, weight, total] = /: ([\d.]+) ÷ (\d+) × 100 = (\d+)/.exec(text.stdout).map(Number);
  expect([Math.round((100 * kept) / weight), total]).toEqual([
    checked.json.repos[0].score,
    checked.json.repos[0].score,
  ]);
});

test('`explain score` reads a stored report, and says what is left out', async () => {
  const fields = {
    checked: { 'community/readme': 'error' },
    unknown: [{ rule: 'security/codeql', reason: 'no access' }],
  };
  const { root } = new TestFolder().write({
    'r.json': JSON.stringify(auditOf([repo('acme/api', [], fields), repo('acme/web')])),
  });
  const explain = (...args) => governance(['explain', 'score', '--report', 'r.json', ...args], { cwd: root });
  const [named, unnamed, slip] = await Promise.all([
    explain('--repo', 'acme/api'),
    explain(),
    explain('--repo', 'acme/apu'),
  ]);
  expect(named.stdout).toMatch(
    /CI: left out, as no rule applies\n\nSecurity: left out, as it could not be checked\n.*no access/,
  );
  expect(named.stdout).toContain('acme/api: 25 ÷ 25 × 100 = 100, compliant');
  expect(unnamed).toMatchObject({ code: 2, stderr: expect.stringContaining('--repo') });
  expect(slip.stderr).toContain('Did you mean "acme/api"?');
});
