import { expect, test } from '@jest/globals';
import { scoreOf } from '../../src/engine/score.js';
import { parseLayer } from '../../src/policy/parse.js';
import { Policy } from '../../src/policy/policy.js';
import { auditOf, finding, repo } from '../support/audits.js';
import { HEALTHY_FILES } from '../support/fixtures.js';
import { governanceInProcess } from '../support/in-process.js';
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
const failing = (id, severity = 'warning', fields = {}) => outcome(id, severity, [fields]);
const ENDED = failing('deps/runtime-eol');

test.each([
  ['a warning, twice', [outcome('workflows/other', 'warning', [{}, {}])], '', 97, 'compliant'],
  ['a baselined error', [failing('workflows/other', 'error', { status: 'baselined' })], '', 94, 'partial'],
  ['a waived error', [failing('workflows/other', 'error', { status: 'waived' })], '', 100, 'compliant'],
  ['an error rule with an info', [failing('workflows/other', 'error', { severity: 'info' })], '', 99, 'compliant'],
  ['an error in no dimension', [failing('naming/windows', 'error')], '', 100, 'partial'],
  ['an unknown rule', [outcome('deps/lockfile', 'error', [], { unknown: ['403'] })], '', 100, 'compliant'],
  ['a grave fault', [ENDED], '', 70, 'partial'],
  ['its weight raised', [ENDED], 'score: {weights: {security: 50}}', 52, 'non-compliant'],
  ['its weight 0', [ENDED], 'score: {weights: {security: 0}}', 100, 'compliant'],
  ['the lowest compliant score', [ENDED], 'score: {compliant: 70}', 70, 'compliant'],
  ['a higher bar', [ENDED], 'score: {partial: 71}', 70, 'non-compliant'],
  [
    'over 50 lost',
    [ENDED, failing('standards/ci'), failing('artifacts/credentials', 'error')],
    '',
    27,
    'non-compliant',
  ],
  ['no agent guidance', [NO_GUIDE], '', 100, 'compliant'],
  ['none, where it has a weight', [NO_GUIDE], 'score: {weights: {agents: 20}}', 98, 'compliant'],
  ['none, where its level is raised', [failing('agents/instructions')], '', 95, 'compliant'],
  ['none, where agents are defined', [NO_GUIDE, outcome('agents/subagents', 'warning')], '', 98, 'compliant'],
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
  expect(text.stdout).toMatch(/Agent guidance: 3.33 points lost, at weight 40\n {2}✗ {2}agents\/instructions +−3.33/);
  expect(text.stdout).toContain('100 − 3.33, rounded down, is 96, compliant');
  expect(checked.json.repos[0]).toMatchObject({ score: 96, scoreMethod: 2 });
});

test('`explain score` reads a stored report, and says what is left out', async () => {
  const fields = {
    checked: { 'community/readme': 'error' },
    unknown: [{ rule: 'security/codeql', reason: 'no access' }],
  };
  const { root } = new TestFolder().write({
    'r.json': JSON.stringify(auditOf([repo('acme/api', [], fields), repo('acme/web')])),
  });
  const explain = (...args) => governanceInProcess(['explain', 'score', '--report', 'r.json', ...args], { cwd: root });
  const [named, unnamed, slip] = await Promise.all([
    explain('--repo', 'acme/api'),
    explain(),
    explain('--repo', 'acme/apu'),
  ]);
  expect(named.stdout).toMatch(
    /CI: left out, as no rule applies\n\nSecurity: left out, as it could not be checked\n.*no access/,
  );
  expect(named.stdout).toContain('acme/api: 100 − 0, rounded down, is 100, compliant');
  expect(unnamed).toMatchObject({ code: 2, stderr: expect.stringContaining('--repo') });
  expect(slip.stderr).toContain('Did you mean "acme/api"?');
});
