import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { governanceInProcess } from '../../support/in-process.js';
import { governance } from '../../support/process.js';
import { createGitServer, createRepository } from '../../support/repository.js';

const CI = '.github/workflows/ci.yml';
const crlf = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
const workflow = (uses, gate) => `# Our CI
on: pull_request
permissions: {}
jobs:
  build:
    steps:
      - uses:   ${uses}
  lint: {}
  ci-passed:
${gate}
    steps:
      - uses: $/actions/ci-passed
`;

function setUp(files, door = governanceInProcess) {
  const server = createGitServer();
  const action = server.add('tools/setup', { 'action.yml': 'name: a' });
  action.git('tag', '--annotate', '--message=v1', 'v1');
  action.git('tag', 'v1.0.0');
  const repository = createRepository(files);
  const fix = (...args) => door(['fix', repository.root, ...args], { env: server.env });
  return { action, repository, fix, sha: action.git('rev-parse', 'HEAD') };
}

describe('governance fix', () => {
  test('previews, repairs in place, and then has nothing to do', async () => {
    const { repository, fix, sha } = setUp(
      { [CI]: crlf(workflow('tools/setup@v1', '    needs: [build]')) },
      governance,
    );
    const preview = await fix('--dry-run');
    expect(preview).toMatchObject({
      code: 0,
      stdout: expect.stringContaining(`+      - uses:   tools/setup@${sha} # v1.0.0`),
    });
    expect(repository.git('status', '--porcelain')).toBe('');

    expect((await fix()).code).toBe(0);
    expect(repository.read(CI)).toBe(
      crlf(workflow(`tools/setup@${sha} # v1.0.0`, '    if: always()\n    needs: [build, lint]')),
    );
    repository.commit();
    expect(await fix()).toMatchObject({ code: 0, stdout: expect.stringContaining('no remote names the owner') });
    expect(repository.git('status', '--porcelain')).toBe('');
  });

  test('completes .gitignore, .gitattributes and dependabot.yml as they are written', async () => {
    const bot = "# Bot\nversion: 2\nupdates:\n- package-ecosystem: 'docker'\n  directory: '/'\n";
    const utf16 = (text) => Buffer.from(crlf(text), 'utf16le');
    const repository = createRepository({
      'package.json': '{"private": true, "dependencies": {"a": "1.0.0"}}',
      '.gitignore': '# Ours\r\n.env',
      '.gitattributes': '*.png binary\n',
      '.github/dependabot.yml': utf16(bot),
    });
    const fix = () => governance(['fix', repository.root, '--only', 'artifacts', '--only', 'deps']);
    expect((await fix()).code).toBe(0);
    expect(repository.read('.gitignore')).toBe('# Ours\r\n.env\r\nnode_modules/\r\n.DS_Store\r\n');
    expect(repository.read('.gitattributes')).toBe('* text=auto\n*.png binary\n');
    expect(readFileSync(repository.path('.github/dependabot.yml'))).toEqual(
      utf16(`${bot}- package-ecosystem: 'npm'\n  directory: '/'\n  schedule:\n    interval: 'weekly'\n`),
    );
    expect((await fix()).stdout).toBe('Nothing to repair.\n');
  });

  test('adds the permissions that steps prove, and says why not elsewhere', async () => {
    const job = (run) => `on: push\njobs:\n  a:\n    steps:\n      - uses: actions/checkout@v7\n      - run: ${run}\n`;
    const repository = createRepository({ [CI]: job('go test ./...'), '.github/workflows/ship.yml': job('./ship') });
    const { code, stdout } = await governance(['fix', repository.root, '--only', 'workflows/permissions']);
    expect([code, stdout]).toEqual([0, expect.stringContaining('ship.yml gets no `permissions`: it runs `./ship`')]);
    expect(repository.read(CI)).toBe(job('go test ./...').replace('jobs', 'permissions:\n  contents: read\njobs'));
  });

  test('names what it cannot resolve, repairs the rest and exits 1', async () => {
    const { repository, fix } = setUp({ [CI]: workflow('tools/gone@v1', '    needs: [build, lint]') });
    const { code, json } = await fix('--only', 'workflows', '--format', 'json');
    expect(code).toBe(1);
    expect(json).toMatchObject({
      files: [{ path: CI }],
      failed: [{ reason: expect.stringContaining('tools/gone@v1') }],
    });
    expect(repository.read(CI)).toBe(workflow('tools/gone@v1', '    if: always()\n    needs: [build, lint]'));
  });

  test('moves a pin only on request', async () => {
    const { action, repository, fix, sha } = setUp({ a: '' });
    repository.commit({ [CI]: workflow(`tools/setup@${sha} # v1.0.0`, '    needs: [build]') });
    const newer = action.commit({ b: '' });
    action.git('tag', 'v1.1.0');
    expect((await fix('--only', 'workflows/pinned-actions')).stdout).toBe('Nothing to repair.\n');
    await fix('--only', 'workflows/pinned-actions', '--update-pins', 'minor');
    expect(repository.read(CI)).toBe(workflow(`tools/setup@${newer} # v1.1.0`, '    needs: [build]'));
  });

  test('asks history about a pin that is at no release, and never moves it back', async () => {
    const { action, repository, fix } = setUp({ a: '' });
    const between = action.commit({ b: '' });
    const pinned = (commit, version) => workflow(`tools/setup@${commit} # ${version}`, '    needs: [build]');
    repository.commit({ [CI]: pinned(between, 'v1') });
    const update = () => fix('--only', 'workflows/pinned-actions', '--update-pins', 'minor');
    expect((await update()).stdout).toContain('has commits that v1.0.0 lacks');
    const newer = action.commit({ c: '' });
    action.git('tag', 'v1.1.0');
    await update();
    expect(repository.read(CI)).toBe(pinned(newer, 'v1.1.0'));
  });

  test('leaves a file whose lines end in CR alone', async () => {
    const { repository, fix } = setUp({ [CI]: workflow('tools/setup@v1', '    needs: build').replaceAll('\n', '\r') });
    expect((await fix('--only', 'workflows')).stdout).toContain('convert them to LF');
    expect(repository.git('status', '--porcelain')).toBe('');
  });

  test('takes no pull request option for a write to the work tree', async () => {
    const result = await governanceInProcess(['fix', createRepository({ a: '' }).root, '--draft']);
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining('without --open-pr') });
  });

  test('refuses a rule that it does not know', async () => {
    const result = await governanceInProcess(['fix', createRepository({ a: '' }).root, '--only', 'workflows/gates']);
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining('Did you mean "workflows/gate"?') });
  });
});
