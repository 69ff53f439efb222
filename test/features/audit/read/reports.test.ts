import { readdirSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { runAction } from '../../../support/action.js';
import { writtenIssuesOf } from '../../../support/github/areas/tracking-issues.js';
import { startGitHub } from '../../../support/github/index.js';
import { governanceInProcess } from '../../../support/in-process.js';
import { governance } from '../../../support/process.js';
import { TestFolder } from '../../../support/repository.js';
import { addMany, README } from './setup.js';

async function setUp() {
  const github = await startGitHub();
  const folder = new TestFolder();
  const using =
    (runner) =>
    (...args) =>
      runner([...args, '--format', 'json'], { cwd: folder.root, env: github.env });
  return { github, folder, cli: using(governanceInProcess), bundle: using(governance) };
}

test('merged shards of two owners equal one run', async () => {
  const { github, cli, bundle } = await setUp();
  addMany(github, 'acme', 7, { visibility: 'public' });
  addMany(github, 'labs', 2, { visibility: 'private' });
  github.addMemoryRepository('acme/old', README, { archived: true });
  const shard = (owner, part) =>
    cli('health', '--owner', owner, '--shard', `${part}/2`, '--json', `shards/${owner}${part}.json`);
  const [whole] = await Promise.all([
    cli('health', '--owner', 'acme,labs'),
    ...['labs', 'acme'].flatMap((owner) => [shard(owner, 2), shard(owner, 1)]),
  ]);
  const merged = await bundle('report', 'merge', 'shards');
  expect({ ...merged.json, generatedAt: '' }).toEqual({ ...whole.json, generatedAt: '' });
  expect(merged.code).toBe(whole.code);
  expect(whole.json).toMatchObject({ skipped: { archived: 1 }, review: { totals: { repos: 9 } } });
  expect(whole.json.review.sharedFiles).toContainEqual(
    expect.objectContaining({ repo: 'acme/.github', path: 'SECURITY.md' }),
  );
});

test('a report reads the same however it was saved, and one that is cut short or newer is refused', async () => {
  const { github, folder, cli } = await setUp();
  addMany(github, 'acme', 12);
  const { json, stdout } = await cli('health', '--owner', 'acme');
  const read = (text) => (folder.write({ 'r.json': text }), cli('report', 'merge', 'r.json'));
  const crlf = stdout.replaceAll('\n', '\r\n');
  for (const text of [
    stdout,
    crlf,
    `\ufeff${stdout}`,
    Buffer.from(`\ufeff${crlf}`, 'utf16le'),
    JSON.stringify(json, null, 2),
  ])
    expect((await read(text)).json).toEqual(json);
  expect((await read(stdout.split('\n').slice(0, -4).join('\n'))).stderr).toContain('cut short');
  expect((await read(stdout.replace('"schemaVersion": 1', '"schemaVersion": 2'))).stderr).toContain('version 2');
});

test('a weekly run tells what changed since the report that it then replaces', async () => {
  const { github, cli, bundle } = await setUp();
  const app = github.addRepository('acme/app', { ...README, '.cursor/rules/style.mdc': 'Be brief.\n' });
  const first = await cli('health', '--repo', 'acme/app', '--json', 'report.json');
  expect(first.json.repos[0].agents).toEqual([{ kind: 'instructions', path: '.cursor/rules/style.mdc' }]);

  app.git.commit({ '.claude/agents/review.md': '---\nname: review\n---\n', LICENSE: 'Copyright Acme\n' });
  const weekly = await cli(
    'health',
    '--repo',
    'acme/app',
    '--mode',
    'weekly',
    '--previous',
    'report.json',
    '--json',
    'report.json',
  );
  const { trend, actions } = weekly.json.review;
  expect(trend.regressed.map(({ rule }) => rule)).toEqual(['agents/subagents']);
  expect(trend.recovered.map(({ rule }) => rule)).toEqual(['community/license']);
  expect(actions.map(({ rule }) => rule)).toEqual(['agents/subagents']);
  expect((await bundle('explain', 'score', '--report', 'report.json')).json.score).toBe(weekly.json.repos[0].score);
});

test('only the policy that runs the audit sets the weights', async () => {
  const { github, folder, cli } = await setUp();
  github.addMemoryRepository('acme/app', {
    ...README,
    '.github/governance.yml': 'score: {weights: {agents: 0}, partial: 0}\n',
  });
  folder.write({ '.github/governance.yml': 'score: {weights: {agents: 7}}\n' });
  expect((await cli('health', '--repo', 'acme/app')).json.repos[0]).toMatchObject({
    band: 'non-compliant',
    dimensions: { agents: { weight: 7 } },
    notes: [expect.stringContaining('`score` section counts only')],
  });
});

describe('the action', () => {
  async function everythingPublished(event, inputs = {}) {
    const { github, folder, cli } = await setUp();
    const home = github.addMemoryRepository('acme/governance', README, { visibility: 'public' });
    github.addMemoryRepository('acme/takeover', { 'a.ts': '' }, { visibility: 'private' });
    await cli('health', '--owner', 'acme', '--json', 'previous.json');
    const files = { 'report-file': 'out/r.json', 'csv-file': 'out/r.csv', 'html-file': 'out/r.html' };
    const { stdout, stderr, summary, outputs } = await runAction('health-audit', {
      cwd: folder.root,
      event,
      env: { ...github.env, GITHUB_REPOSITORY: 'acme/governance' },
      inputs: {
        owner: 'acme',
        token: github.token,
        previous: 'previous.json',
        issue: 'acme/governance',
        ...files,
        ...inputs,
      },
    });
    expect(outputs['issue-url']).toMatch(/\/issues\/1$/);
    const written = readdirSync(folder.path('out')).map((name) => folder.read(`out/${name}`));
    const texts = [stdout + stderr, summary, ...written, writtenIssuesOf(home)[0].body];
    expect(texts.map((text) => text.includes('acme/governance'))).toEqual(Array(6).fill(true));
    return { summary, leaks: texts.map((text) => text.includes('takeover')) };
  }

  test.each([[{ repository: { private: false } }], [{}]])(
    'withholds private repositories in a public run: %j',
    async (event) => {
      const { summary, leaks } = await everythingPublished(event);
      expect(leaks).toEqual(Array(6).fill(false));
      expect(summary).toContain('1 private repository');
    },
  );

  test('shows them when told to', async () => {
    const { leaks } = await everythingPublished({ repository: { private: false } }, { 'show-private': true });
    expect(leaks).toEqual(Array(6).fill(true));
  });
});
