import { describe, expect, test } from '@jest/globals';
import { governanceInProcess } from '../../support/in-process.js';
import { governance } from '../../support/process.js';
import { createRepository, TestFolder } from '../../support/repository.js';

const POLICY = '.github/governance.yml';
const QA = '.github/workflows/qa.yml';

function cloneOf(files) {
  const repository = createRepository(files, { branch: 'trunk' });
  repository.git('remote', 'add', 'origin', 'file:///server/acme/api.git');
  repository.git('update-ref', 'refs/remotes/origin/trunk', 'HEAD');
  repository.git('symbolic-ref', 'refs/remotes/origin/HEAD', 'refs/remotes/origin/trunk');
  return repository;
}

async function workflowFindings({ root }) {
  const { json } = await governanceInProcess(['check', root, '--format', 'json']);
  return json.repos[0].findings.filter(({ rule }) => rule.startsWith('workflows/'));
}

describe('governance init', () => {
  test('fills in the owner, branch and stack, passes the workflow rules, and then keeps everything', async () => {
    const repository = cloneOf({ 'go.mod': 'module a\ngo 1.25\n', 'main.go': 'package main\n' });
    expect(await governance(['init', repository.root])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('qa / ci-passed'),
    });
    expect(repository.read(QA)).toContain('uses: acme/governance/.github/workflows/qa.yml@v1');
    expect(repository.read(QA)).toContain('branches: [trunk]');
    expect(repository.read(POLICY)).toContain('extends: [pack:go]');
    expect(await workflowFindings(repository)).toEqual([]);
    expect((await governance(['init', repository.root, '--format', 'json'])).json.files).toEqual([]);
  });

  test('overwrites nothing, and adds no second caller', async () => {
    const files = {
      '.github/governance.yaml': 'profile: light\n',
      [QA]: '# ours\n',
      '.github/workflows/weekly.yml': 'jobs:\n  a:\n    uses: acme/governance/.github/workflows/health-audit.yml@v1\n',
    };
    const repository = cloneOf(files);
    expect((await governanceInProcess(['init', repository.root, '--format', 'json'])).json.kept).toHaveLength(3);
    expect(repository.git('status', '--porcelain')).toBe('');
  });

  test("trusts another owner's suite", async () => {
    const repository = cloneOf({ a: '' });
    await governanceInProcess(['init', repository.root, '--suite', 'platform/rules@v2', '--default-branch', '1.x']);
    expect(repository.read(QA)).toMatch(/branches: \["1.x"\][^]*platform\/rules\/.github\/workflows\/qa.yml@v2/);
    expect(await workflowFindings(repository)).toEqual([]);
  });

  test('says what it had to guess in an empty folder', async () => {
    const folder = new TestFolder();
    expect((await governanceInProcess(['init', folder.root, '--dry-run'])).stdout).toMatch(
      /\+ {4}uses: [\w-]+\/governance\//,
    );
    expect(folder.exists('.github')).toBe(false);
    const { stdout } = await governanceInProcess(['init', folder.root]);
    expect(stdout).toContain('take `main`');
    // A copy that `init --org` has given an owner need not guess one.
    expect(stdout.includes('No remote names an owner')).toBe(folder.read(QA).includes('uses: org/'));
    expect(await workflowFindings(folder)).toEqual([]);
  });

  test('writes nothing for an unknown starter', async () => {
    const folder = new TestFolder();
    const result = await governanceInProcess(['init', folder.root, '--with', 'helth-audit']);
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining('Did you mean "health-audit"?') });
    expect(folder.exists('.github')).toBe(false);
  });
});
