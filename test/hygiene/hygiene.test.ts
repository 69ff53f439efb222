import { createServer } from 'node:http';
import { describe, expect, test } from '@jest/globals';
import { ownProject } from '../../src/check/own-project.js';
import { isPublicUrl, probeUrls } from '../../src/hygiene/external-links.js';
import { checkHygiene } from '../../src/hygiene/hygiene.js';
import { openCheckout } from '../../src/snapshot/checkout.js';
import { governance } from '../support/process.js';
import { createGitServer, createRepository } from '../support/repository.js';
import { runWorkflow, starter } from '../support/workflow/index.js';

async function lint(check, files, env = process.env) {
  const checkout = await openCheckout(createRepository(files).root, process.env);
  const context = { project: await ownProject(checkout), root: checkout.root, env, externalLinks: false };
  return checkHygiene(context, { only: [check], skip: [], failOn: 'error' });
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
      '[f](../../issues) [g](docs/site) [h](docs/site.html) [i](/guide/) [j](mailto:dev-1@example.com) [k](#top)',
      '[l](docs/site.md?plain=1#L1) [m]({{url}}) `[n](code.md)` <!-- <a href="comment.md"> --> [o](.) [q](fn@crate::a)',
      '```\n[p](fence.md)\n```',
      '[^1]: Footnote',
    ];
    const report = await lint('links', { ...docs, 'README.md': lines.join('\n\n'), 'vendor/x/README.md': '[a](b.md)' });
    expect(brief(report)).toEqual([]);
  });

  test.each(['\n', '\r\n'])('finds missing files and headings, with line ends %j', async (end) => {
    const lines = ['[a](docs/Site.md)', '', '<img src="logo.png">', '', '[b]: docs/site.md#gone', '', '[c](100%.md)'];
    const report = await lint('links', { ...docs, 'README.md': lines.join(end) });
    expect(brief(report)).toEqual([
      'error links/file README.md:1',
      'error links/file README.md:3',
      'error links/file README.md:7',
      'warning links/anchor README.md:5',
    ]);
    expect(report.findings[0].fix).toContain('docs/site.md');
  });

  test('only warns where another tool may supply the target, and in old history', async () => {
    const report = await lint('links', { 'a.md': '[a](docsUrl) [b](api/index.html)', 'CHANGELOG.md': '[a](old.md)' });
    expect(report.findings.map(({ severity }) => severity)).toEqual(['warning', 'warning', 'warning']);
  });

  test('says that external ones went unchecked', async () => {
    const { notes } = await lint('links', { 'README.md': '[a](https://github.com/acme)' });
    expect(notes).toEqual([expect.stringContaining('1 external link went unchecked')]);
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
    '-x.sh': 'if true; then\n',
    'z.sh': '#!/bin/zsh\nif\n',
  };

  test('finds scripts by name or shebang, and fails only for errors', async () => {
    const found = brief(await lint('shell', scripts));
    expect(found.filter((each) => !/^error .* -x\.sh/.test(each))).toEqual(['warning shell/SC2164 bin/run:2']);
    expect(found.length).toBeGreaterThan(1);
  });

  test('enforces everything once it is configured', async () => {
    const report = await lint('shell', { 'bin/run': scripts['bin/run'], '.shellcheckrc': 'disable=SC2164\n' });
    expect(brief(report)).toEqual(['error shell/SC2086 bin/run:3']);
  });

  test('says how to install ShellCheck', async () => {
    const { checks } = await lint('shell', scripts, { PATH: createRepository().root });
    expect(checks[2]).toMatchObject({ status: 'error', reason: expect.stringContaining('apt install shellcheck') });
  });
});

test('workflows are held to what GitHub accepts', async () => {
  const report = await lint('workflows', {
    '.github/workflows/good.yml': workflow('uses: $/actions/a'),
    '.github/workflows/key.yml': workflow('{ run: make, shel: bash }'),
    '.github/workflows/needs.yml': `${workflow('run: make')}    needs: absent\n`,
    '.github/workflows/empty.yml': '',
  });
  const paths = report.findings.map(({ path }) => path.split('/').at(-1));
  expect([...new Set(paths)]).toEqual(['empty.yml', 'key.yml', 'needs.yml']);
});

describe('through dist/', () => {
  const server = createGitServer();
  const good = {
    'README.md': '# App\n\n[a](run.sh)\n',
    'run.sh': '#!/bin/sh\necho "$1"\n',
    '.github/workflows/a.yml': workflow('run: make'),
  };
  const bad = { ...good, 'docs/a.md': '[a](gone.md)\n' };

  test("the command exits by its findings, and honours the policy's `ignore`", async () => {
    const repository = createRepository(bad);
    const run = (...args) => governance(['hygiene', ...args], { cwd: repository.root });
    expect(await run()).toMatchObject({ code: 1, stdout: expect.stringContaining('docs/a.md:1') });
    expect(await run('--skip', 'link')).toMatchObject({ code: 2, stderr: expect.stringContaining('"links"') });
    repository.write({ '.github/governance.yml': 'ignore: [docs/**]\n' });
    const { code, stdout } = await run('--format', 'json');
    expect([code, ...JSON.parse(stdout).checks.map(({ status }) => status)]).toEqual([0, ...Array(4).fill('passed')]);
  });

  test('hygiene.yml goes green', async () => {
    const done = await runWorkflow(starter('hygiene'), { repository: server.add('acme/good', good) });
    expect(done.checks).toEqual({ 'hygiene / lint': 'success' });
  });

  test('hygiene.yml goes red, unless that check is switched off', async () => {
    const repository = server.add('acme/bad', bad);
    const done = await runWorkflow(starter('hygiene'), { repository });
    expect(done.checks).toEqual({ 'hygiene / lint': 'failure' });
    expect(done.annotations).toMatchObject([{ command: 'error', file: 'docs/a.md', line: '1' }]);
    const skipped = await runWorkflow(`${starter('hygiene')}      skip: links\n`, { repository });
    expect(skipped.result).toBe('success');
    expect(skipped.job('hygiene / lint').summary).toContain('It was left out');
  });
});
