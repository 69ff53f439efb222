import { execSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { runHygiene } from '../../../src/features/hygiene/hygiene.js';
import { isPublicUrl, probeUrls } from '../../../src/rules/links/external-links.js';
import { readPage } from '../../../src/rules/links/page.js';
import { workflowProblems } from '../../../src/rules/workflows/parser-errors.js';
import { openCheckout } from '../../../src/snapshot/checkout.js';
import { OFFLINE_FACTS } from '../../../src/snapshot/facts.js';
import { runAction } from '../../support/action.js';
import { governanceInProcess } from '../../support/in-process.js';
import { governance, STOCK_SUITE } from '../../support/process.js';
import { createGitServer, createRepository, scratchFolder, TestFolder } from '../../support/repository.js';
import { snapshotOf } from '../../support/rules.js';
import { pullRequest, runWorkflow, starter } from '../../support/workflow/index.js';

const checkoutOf = (files) => {
  const folder = new TestFolder().write(files);
  return { root: folder.root, git: undefined, snapshot: snapshotOf(files), facts: OFFLINE_FACTS };
};

function changeOf(base, head) {
  const repository = createRepository();
  repository.commit(base);
  repository.commit({ ...Object.fromEntries(Object.keys(base).map((path) => [path, null])), ...head });
  return openCheckout(repository.root, process.env);
}

async function lint(check, files, { env = process.env, base = undefined } = {}) {
  const host = { cwd: '.', env, suiteRoot: STOCK_SUITE, now: new Date('2026-12-18'), progress() {} };
  const checkout = base ? await changeOf(base, files) : checkoutOf(files);
  return (await runHygiene(checkout, host, { only: [check], base: base && 'HEAD~' })).report;
}

const brief = ({ findings }) => findings.map(({ severity, rule, path, line }) => `${severity} ${rule} ${path}:${line}`);
const workflow = (step) => `on: push\njobs:\n  a:\n    runs-on: ubuntu-latest\n    steps:\n      - ${step}\n`;

describe('links', () => {
  const docs = {
    'docs/a b.md': '# Größe & `code`\n\n## Twice\n\n## Twice\n\n<a name="Old"></a>\n',
    'docs/site.md': '# S\n',
  };

  test('leaves alone what works, and what is no link', async () => {
    const lines = [
      '---\nsee: "[x](front.md)"\n---',
      '[a](docs/a%20b.md#größe--code) [b](<docs/a b.md#twice-1>) [c](docs/a%20b.md#old) [d](docs/) [e](/docs/site.md)',
      '[f](../../issues) [h](docs/site.html) [i](/guide/) [j](mailto:dev-1@example.com) [k](#top)',
      '[l](docs/site.md?plain=1#L1) [m]({{url}}) `[n](code.md)` <!-- <a href="comment.md"> --> [o](.) [q](fn@crate::a)',
      '```\n[p](fence.md)\n```',
      '[^1]: Footnote',
    ];
    const report = await lint('links', { ...docs, 'README.md': lines.join('\n\n'), 'vendor/x/README.md': '[a](b.md)' });
    expect(brief(report)).toEqual([]);
  });

  test.each(['\n', '\r\n'])('finds missing files and headings, with line ends %j', async (end) => {
    const lines = [
      '[a](docs/Site.md)',
      '',
      '<img src="logo.png">',
      '',
      '[b]: docs/site.md#gone',
      '',
      '[c](100%.md) [b]',
    ];
    const report = await lint('links', { ...docs, 'README.md': lines.join(end) });
    expect(brief(report)).toEqual([
      'error links/file README.md:1',
      'error links/file README.md:3',
      'error links/file README.md:7',
      'warning links/anchor README.md:5',
    ]);
    expect(report.findings[0].fix).toContain('docs/site.md');
  });

  test("follows a site's links from its own root, and its way with punctuation", async () => {
    const page = '## build.target\n\n[a](/config/a.md#build-target) [b](/config/b.md) [c](/config/a.md#build-tool)';
    const { findings } = await lint('links', { 'docs/config/a.md': page });
    expect(findings.map(({ message }) => message)).toEqual([
      '`/config/b.md` leads to no file',
      '`/config/a.md#build-tool` leads to no heading',
    ]);
  });

  test('only warns where another tool may supply the target, and in old history', async () => {
    const report = await lint('links', { 'a.md': '[a](docsUrl) [b](api/index.html)', 'CHANGELOG.md': '[a](old.md)' });
    expect(report.findings.map(({ severity }) => severity)).toEqual(['warning', 'warning', 'warning']);
  });

  test('says that external ones went unchecked', async () => {
    const { notes } = await lint('links', { 'README.md': '[a](https://github.com/acme)' });
    expect(notes).toEqual([expect.stringContaining('External links went unchecked')]);
  });

  test.each([
    ['https://github.com/acme', true],
    ['http://localhost:3000', false],
    ['http://127.0.0.1/', false],
    ['http://[::1]/', false],
    ['http://wiki/', false],
    ['https://api.example.com', false],
    ['https://', false],
  ])('%s is public: %s', (url, expected) => expect(isPublicUrl(url)).toBe(expected));

  test('only a clear "not found" is gone', async () => {
    const server = createServer(({ url }, reply) => reply.writeHead(Number(url.slice(1)), { location: '/404' }).end());
    await new Promise<void>((done) => server.listen(0, '127.0.0.1', done));
    const urls = [200, 301, 404, 410, 403, 503].map(
      (code) => `http://127.0.0.1:${(server.address() as any).port}/${code}`,
    );
    const answers = await probeUrls(urls).finally(() => server.close());
    expect([...answers.values()]).toEqual(['alive', 'alive', 'gone', 'gone', 'unknown', 'unknown']);
  });
});

describe('markdown', () => {
  const page = '# Title\n\n(text)[https://example.com]\n\n### Skips a level\n';

  test('without a configuration, only warns of what renders wrongly', async () => {
    expect(brief(await lint('markdown', { 'a.md': page }))).toEqual(['warning markdown/MD011 a.md:3']);
  });

  test("finds no more with the core bundle's configuration, so that a sync turns nobody red", async () => {
    const seed = new TestFolder(STOCK_SUITE).read('action-templates/sync/core/markdownlint.yml');
    const report = await lint('markdown', { 'a.md': page, '.markdownlint.yml': seed });
    expect(brief(report)).toEqual(['warning markdown/MD011 a.md:3']);
  });

  test('enforces the nearest configuration, with what it extends and ignores', async () => {
    const report = await lint('markdown', {
      '.markdownlint-cli2.jsonc':
        '// Ours\n{ "config": { "extends": "base.yml", "MD011": false }, "ignores": ["old/**"] }',
      'base.yml': 'MD034: false\nMD052: false\n',
      '.markdownlintignore': 'b.md\n',
      'docs/.markdownlint.yaml': 'default: false\n',
      ...Object.fromEntries(['a.md', 'b.md', 'old/a.md', 'docs/a.md'].map((path) => [path, page])),
    });
    expect(brief(report)).toEqual(['error markdown/MD001 a.md:5']);
  });

  test('runs no configuration that is code, and says so', async () => {
    const report = await lint('markdown', { '.markdownlint.cjs': 'throw 1', 'a.md': page });
    expect(report.notes).toEqual([expect.stringContaining('.markdownlint.cjs is code')]);
  });

  test.each([
    ['{ "a": ', /\.markdownlint\.json:1/],
    ['{ "extends": ".markdownlint.json" }', /extends itself/],
  ])('names a broken configuration: %s', async (config, reason) => {
    const { checks } = await lint('markdown', { '.markdownlint.json': config, 'a.md': page });
    expect(checks[0]).toMatchObject({ status: 'error', reason: expect.stringMatching(reason) });
  });
});

describe('shell', () => {
  const scripts = {
    'bin/run': '#!/bin/sh\ncd somewhere\necho $1\n',
    '-x.sh': '#!/bin/sh\nif true; then\n',
    'z.sh': '#!/bin/zsh\nif\n',
  };

  test('finds scripts by name or shebang, and fails only for errors', async () => {
    const found = brief(await lint('shell', scripts));
    expect(found.filter((each) => !/^error .* -x\.sh/.test(each))).toEqual(['warning shell/SC2164 bin/run:2']);
    expect(found.length).toBeGreaterThan(1);
  });

  test('a fragment without a shebang only warns', async () => {
    const { findings } = await lint('shell', { 'part.sh': '{a,b}{\n{{\nif\n' });
    expect(new Set(findings.map(({ severity }) => severity))).toEqual(new Set(['warning']));
  });

  test('enforces everything once it is configured', async () => {
    const report = await lint('shell', { 'bin/run': scripts['bin/run'], '.shellcheckrc': 'disable=SC2164\n' });
    expect(brief(report)).toEqual(['error shell/SC2086 bin/run:3']);
  });

  test('says how to install ShellCheck', async () => {
    const { checks } = await lint('shell', scripts, { env: { PATH: scratchFolder() } });
    expect(checks[2]).toMatchObject({ status: 'error', reason: expect.stringContaining('apt install shellcheck') });
  });
});

test('workflows are held to what GitHub accepts', async () => {
  const report = await lint('workflows', {
    '.github/workflows/good.yml': workflow('uses: $/actions/a'),
    '.github/workflows/key.yml': workflow('{ run: make, shel: bash }'),
    '.github/workflows/needs.yml': `${workflow('run: make')}    needs: absent\n`,
    '.github/workflows/empty.yml': '',
    '.github/workflows/mode.yml': `${workflow('run: make')}cache-mode: all\n`,
    '.github/workflows/wait.yml': workflow('wait: absent'),
    '.github/workflows/recent.yml': `on:
  schedule: [{ cron: '0 6 * * 1', timezone: Europe/Oslo }]
  image_version: { names: [base] }
cache-mode: read
concurrency: { group: a, queue: max }
permissions: { vulnerability-alerts: read, artifact-metadata: write, code-quality: write }
jobs:
  a:
    runs-on: ubuntu-slim
    cache-mode: write-only
    snapshot: base
    environment: { name: test, deployment: false }
    services: { db: { image: postgres, command: -c fsync=off, entrypoint: postgres } }
    steps:
      - &db { id: db, run: ./db.sh, background: true }
      - { id: build, uses: $/actions/a, background: true }
      - wait: [build]
      - cancel: db
      - parallel: [{ run: "echo \${{ case(job.workflow_sha == '', 1, 2) }}" }, { run: make }]
      - wait-all:
  b: { uses: $/.github/workflows/good.yml, cache-mode: none }
  c: { runs-on: x, steps: [*db] }
`,
  });
  const paths = report.findings.map(({ path }) => path.split('/').at(-1));
  expect([...new Set(paths)]).toEqual(['empty.yml', 'key.yml', 'mode.yml', 'needs.yml', 'wait.yml']);
});

describe('where GitHub and its parser for editors differ', () => {
  const on = (events) => workflow('run: make').replace('push', events);
  const job = (keys) => `${workflow('run: make')}    ${keys}\n`;
  const verdicts = async (text) =>
    (await workflowProblems(text, 'a.yml')).map(({ atMost = 'error', line }) => `${atMost} ${line}`);

  test.each([
    on('repository_dispatch'),
    on('[push, repository_dispatch]'),
    on('{ push: { branches: , tags: } , issues: { types: [status_changed] } }'),
    on('{ workflow_dispatch: { inputs: } }'),
    on("{ workflow_dispatch: { inputs: { a: { type: boolean, default: 'false' }, b: { default: 1 }, c: } } }"),
    on('{ workflow_call: { inputs: { a: { type: string, default: 18 } } } }'),
    on("{ schedule: [cron: '0 */24 * * * ', cron: '*/60 0 ? * MON-FRI'] }"),
    job("container: { image: '' }\n    services: { a: '', b: { image: '' } }"),
    job("snapshot: { image-name: '${{ matrix.name }}', if: success() && env.A }"),
    job('strategy: { matrix: { include: [{ 3.10: a, true: b }] } }'),
    job("name: '${{ github.ref == ''a'' &&\n      ''b'' }}'"),
    job('name: "${{ fromJSON(\'\\"a\\"\') ||\\\n      1 }}"'),
    job('strategy: { matrix: { a: [\n  1,\n  2\n] } }'),
    `---\n${workflow('run: make')}`.replaceAll('\n', '\r\n'),
  ])('accepts %j', async (text) => expect(await verdicts(text)).toEqual([]));

  test.each([
    [on('{ pull_request: { types: [labelled] } }'), 'warning 1'],
    [on('{ workflow_dispatch: { inputs: { a: { type: text } } } }'), 'warning 1'],
    [on('pul_request'), 'error 1'],
    [on('{ pul_request: }'), 'error 1'],
    [on('{ push: { branches: { a: b } } }'), 'error 1'],
    [on("{ schedule: { cron: '0 0 * * *' } }"), 'error 1'],
    [on("{ schedule: [cron: '0 25 * * *'] }"), 'error 1'],
    [on("{ workflow_call: { inputs: { a: { type: boolean, default: 'no' } } } }"), 'error 1'],
    [workflow('run: make').replace(/^on: .*\n/, ''), 'error 1'],
    [workflow('run: |\n          make\n          echo ${{ nope.a }}'), 'error 8'],
    [
      workflow('&a { run: make }\n      - name: b\n        <<: *a\n        run: x\n        ').replace(
        'make',
        'make, shell: sh',
      ),
      'error 8',
    ],
    [job('runs-on: again'), 'error 7'],
    [`${workflow('run: make')}---\non: push\n`, 'error 8'],
  ])('still objects to %j', async (text, verdict) => expect(await verdicts(text)).toEqual([verdict]));

  test('an action needs no description, but what it runs', async () => {
    const report = await lint('workflows', {
      '.github/actions/a/action.yml': "inputs: { a: { required: 'true' } }\nruns: { using: node24, main: a.js }\n",
      '.github/actions/b/action.yml': 'runs: { using: composite, steps: [run: make] }\n',
    });
    expect(brief(report)).toEqual(['warning workflows/syntax .github/actions/b/action.yml:1']);
  });
});

test.each(['workflow_dispatch', 'create'])(
  'a filter that GitHub ignores on %s only warns, and hides no error',
  async (on) => {
    const text = `${workflow('run: make').replace('push', `\n  ${on}:\n    branches: [main]`)}    needs: absent\n`;
    const { findings } = await lint('workflows', { '.github/workflows/a.yml': text });
    expect(findings.filter(({ line }) => line === 3).map(({ severity }) => severity)).toEqual(['warning']);
    expect(findings.some(({ severity }) => severity === 'error')).toBe(true);
  },
);

describe('under the policy', () => {
  const POLICY = '.github/governance.yml';
  const script = '#!/bin/sh\ncd somewhere\necho $1\n';
  const statuses = ({ findings }) => findings.map(({ status, rule }) => `${status} ${rule}`);
  const locking = (rule) => ({ 'org.yml': `locked: ['${rule}']`, [POLICY]: "extends: org.yml\nignore: ['a.*']" });

  test('a rule has a level, and is waived by the policy or by a comment', async () => {
    const report = await lint('links', {
      [POLICY]:
        'rules: {links/file: info, links/anchor: off}\nwaivers: [{rule: links/file, path: a.md, reason: Built}]',
      'a.md': '[a](gone.md) [b](#none)',
      'b.md': '<!-- governance-ignore: links/file Built later -->\n[a](gone.md)\n\n[a](lost.md)',
    });
    expect(report.findings.map(({ severity, status }) => `${severity} ${status}`)).toEqual([
      'info waived',
      'info waived',
      'info new',
    ]);
    expect(report.checks[1].status).toBe('passed');
  });

  test('a check whose rules are all off is skipped, and not passed', async () => {
    const { checks } = await lint('links', { [POLICY]: 'rules: {links/*: off}', 'a.md': '[a](gone.md)' });
    expect(checks[1]).toMatchObject({ status: 'skipped', reason: 'The policy turns it off.' });
  });

  test.each([
    ['rules: {shell/SC2164: error}', ['error shell/SC2164 a.sh:2']],
    ['rules: {shell/*: off, shell/SC2086: info}', ['info shell/SC2086 a.sh:3']],
    ['rules: {shell/SC2164: off}', []],
  ])("a linter's code has a level of its own: %s", async (policy, expected) => {
    expect(brief(await lint('shell', { [POLICY]: policy, 'a.sh': script }))).toEqual(expected);
  });

  test('a code with a level is checked without a configuration', async () => {
    const report = await lint('markdown', { [POLICY]: 'rules: {markdown/MD001: error}', 'a.md': '# A\n\n### B\n' });
    expect(brief(report)).toEqual(['error markdown/MD001 a.md:3']);
  });

  test('a waiver of a code is used or reported, and one of all workflow rules is not judged', async () => {
    const waivers = (...rules) => `waivers: ${JSON.stringify(rules.map((rule) => ({ rule, reason: 'Old' })))}`;
    const report = await lint('shell', { [POLICY]: waivers('shell/SC2164', 'shell/SC2034'), 'a.sh': script });
    expect(statuses(report)).toEqual(['waived shell/SC2164', 'new policy/unused-waiver']);
    const files = { [POLICY]: waivers('workflows/*'), '.github/workflows/a.yml': workflow('run: make') };
    expect(statuses(await lint('workflows', files))).toEqual([]);
  });

  test("a lock overrules `ignore` and the linter's own ways to hide a finding", async () => {
    const shell = { 'a.sh': script.replace('cd', '# shellcheck disable=all\ncd'), '.shellcheckrc': 'disable=SC2086' };
    expect(statuses(await lint('shell', { ...locking('shell/SC2086'), ...shell }))).toEqual(['new shell/SC2086']);
    const markdown = {
      'a.md': '<!-- markdownlint-disable -->\n(text)[https://example.com]\n',
      '.markdownlintignore': 'a.md',
      '.markdownlint.json': '{"default": false, "MD011": false, "no-reversed-links": false}',
    };
    expect(statuses(await lint('markdown', { ...locking('markdown/*'), ...markdown }))).toEqual(['new markdown/MD011']);
  });

  test('`baseline` accepts what is there, and keeps the entries of a check that cannot run', async () => {
    const folder = new TestFolder().write({ 'a.md': '[a](gone.md)\n', 'a.sh': '#!/bin/sh\nif true; then\n' });
    const run = (args, env = {}) => governanceInProcess([...args, '--format', 'json'], { cwd: folder.root, env });
    await run(['baseline']);
    const gitOnly = scratchFolder();
    symlinkSync(execSync('command -v git', { encoding: 'utf8' }).trim(), `${gitOnly}/git`);
    const blind = await run(['baseline'], { PATH: gitOnly });
    expect([blind.json.changed, blind.stderr]).toEqual([false, expect.stringContaining('`shell` could not run')]);
    expect((await run(['hygiene'])).code).toBe(0);
    folder.write({ 'a.md': '[b](lost.md)\n\n[a](gone.md)\n' });
    const { code, json } = await run(['hygiene', '--only', 'links']);
    expect([code, ...statuses(json)]).toEqual([1, 'new links/file', 'baselined links/file']);
  });

  test('`check` accepts its rules in the policy and runs none, and `explain` knows each code', async () => {
    const policy = 'waivers: [{rule: links/file, reason: Old}]\nlocked: [shell/SC2086]\nrules: {shell/SC2086: info}';
    const { root } = new TestFolder().write({ [POLICY]: policy, 'README.md': '[a](gone.md)' });
    const run = (...args) => governanceInProcess([...args, '--format', 'json'], { cwd: root });
    const rules = (await run('check')).json.repos[0].findings.map(({ rule }) => rule);
    expect(rules.filter((rule) => /^(links|policy)\//.test(rule))).toEqual([]);
    expect((await run('explain', 'links/file')).json).toMatchObject({ level: 'error' });
    expect((await run('explain', 'shell/SC2086')).json).toMatchObject({ level: 'info', lockedBy: POLICY });
    expect((await run('explain', 'shell/2086')).code).toBe(2);
  });
});

describe('with a base', () => {
  const open = (report) => brief({ findings: report.findings.filter(({ status }) => status === 'new') });

  test('a link counts if it is new, or if the change took its target away', async () => {
    const base = { 'a.md': '[a](gone.md)\n\n[b](b.md)\n', 'b.md': '', 'old.md': '[c](lost.md)\n' };
    const head = { 'a.md': 'Again [a](gone.md)\n\n[a](gone.md)\n\n[b](b.md)\n', 'new.md': base['old.md'] };
    const report = await lint('links', head, { base });
    expect(open(report)).toEqual(['error links/file a.md:1', 'error links/file a.md:5']);
    expect(report.notes).toEqual(['The base already had 2 findings, not counted here.']);
  });

  test("check tells reviewers of a change that lowers a linter's rule", async () => {
    const policy = '.github/governance.yml';
    const { root } = await changeOf({ [policy]: '' }, { [policy]: 'rules: {links/file: off, shell/SC2086: info}' });
    const { json } = await governanceInProcess(['check', '--base', 'HEAD~', '--format', 'json'], { cwd: root });
    expect(json.repos[0].policyChanges).toEqual([
      { loosens: true, description: '`links/file` goes from error to off.' },
      { loosens: true, description: '`shell/SC2086` goes from error to info.' },
    ]);
  });

  test("the base's scripts are judged by its own settings", async () => {
    const base = { 'a.sh': '#!/bin/sh\necho $1\n', '.shellcheckrc': '' };
    const report = await lint('shell', { ...base, 'a.sh': '#!/bin/sh\nls $2\necho $1\n' }, { base });
    expect(open(report)).toEqual(['error shell/SC2086 a.sh:2']);
  });

  test('a change may repair a broken configuration', async () => {
    const page = { 'a.md': '(text)[https://example.com]\n' };
    const { checks } = await lint('markdown', page, { base: { ...page, '.markdownlint.json': '{' } });
    expect(checks[0].status).toBe('passed');
  });
});

test('any text is a page, with its links on its own lines', () => {
  const parts = [
    '[a](b)',
    '[a]: b',
    '# ',
    '\n',
    '\r\n',
    '---',
    '<a href="',
    '">',
    '<!--',
    '-->',
    '`',
    '> ',
    '{#a}',
    '%',
  ];
  const texts = fc.array(fc.constantFrom(...parts), { maxLength: 30 }).map((words) => words.join(''));
  const isInText = (text) => readPage(text).links.every(({ line }) => line >= 1 && line <= text.split('\n').length);
  fc.assert(fc.property(texts, isInText), { seed: 1, numRuns: 60 });
});

describe('through dist/', () => {
  const repository = createGitServer().add('acme/app', {
    'README.md': '# App\n\n[a](run.sh)\n',
    'run.sh': '#!/bin/sh\necho "$1"\n',
    'docs/a.md': '[a](gone.md)\n',
    '.github/workflows/a.yml': workflow('run: make'),
    '.github/governance.yml': 'profile: standard\n',
  });
  const IGNORING = { '.github/governance.yml': 'ignore: [docs/**]\n' };

  test("the command exits by its findings, and honours the policy's `ignore`", async () => {
    const clone = repository.clone();
    const run = (...args) => governance(['hygiene', ...args], { cwd: clone.root });
    expect(await run('--only', 'links')).toMatchObject({ code: 1, stdout: expect.stringContaining('docs/a.md:1') });
    expect(await run('--skip', 'link')).toMatchObject({ code: 2, stderr: expect.stringContaining('"links"') });
    clone.write(IGNORING);
    const { code, json } = await run('--format', 'json');
    expect([code, ...json.checks.map(({ status }) => status)]).toEqual([0, ...Array(4).fill('passed')]);
  });

  test('the command and the action give SARIF, with a rule for each code', async () => {
    const clone = repository.clone().write({ 'run.sh': '#!/bin/sh\ncd somewhere\n' });
    const { json } = await governance(['hygiene', '--format', 'sarif'], { cwd: clone.root });
    const [{ results, tool }] = json.runs;
    expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id)).toEqual(['links/file', 'shell/SC2164']);
    await runAction('hygiene', { cwd: clone.root, inputs: { 'sarif-file': 'out.sarif', base: 'none' } });
    expect(JSON.parse(clone.read('out.sarif'))).toEqual(json);
  });

  test('hygiene.yml goes green without the check that would fail', async () => {
    const done = await runWorkflow(`${starter('hygiene')}      skip: links\n`, { repository });
    expect(done.checks).toEqual({ 'hygiene / lint': 'success' });
    expect(done.job('hygiene / lint').summary).toContain('It was left out');
  });

  test('hygiene.yml goes red for what a pull request adds, even if that ignores it', async () => {
    repository.git('switch', '--quiet', '--create', 'topic');
    repository.commit({ 'docs/b.md': '[b](lost.md)\n', ...IGNORING });
    repository.git('switch', '--quiet', 'main');
    const event = pullRequest(repository, { head: 'topic' });
    const done = await runWorkflow(`${starter('hygiene')}      skip: markdown, workflows\n`, { repository, event });
    expect(done.checks).toEqual({ 'hygiene / lint': 'failure' });
    expect(done.annotations).toMatchObject([{ command: 'error', file: 'docs/b.md', line: '1' }]);
  });
});
