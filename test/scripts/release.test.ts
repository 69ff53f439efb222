import { readdirSync } from 'node:fs';
import { delimiter } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { buildSync } from 'esbuild';
import { brokenInterfaces } from '../../scripts/release/interfaces.js';
import { managedFileImpact } from '../../scripts/release/managed-files.js';
import { renderNotes } from '../../scripts/release/notes.js';
import { sbomOf } from '../../scripts/release/sbom.js';
import { verifyReferences, verifyStarters } from '../../scripts/release/verify.js';
import { releaseOf, requireNewMajor } from '../../scripts/release/version.js';
import { commitsOf } from '../../src/features/qa/release/notes.js';
import { splitBreaking } from '../../src/features/sync/report/release-notes.js';
import { Git } from '../../src/git/git.js';
import { snapshotOfCommit } from '../../src/snapshot/commit.js';
import { addJob, addWorkflowRun } from '../support/github/areas/workflow-runs.js';
import { startGitHub } from '../support/github/index.js';
import { createRepository, TestFolder } from '../support/repository.js';
import { branchEvent, idle, ourWorkflow, runWorkflow } from '../support/workflow/index.js';
import { suite } from '../support/workflow/suite-files.js';

const github = await startGitHub();
const gitOf = ({ root }) => new Git(root, process.env);

function trees(before, change) {
  const repository = createRepository(before);
  repository.commit(change);
  return Promise.all(['HEAD^', 'HEAD'].map((ref) => snapshotOfCommit(gitOf(repository), ref)));
}

describe('what is released', () => {
  const repository = createRepository({ 'a.txt': 'a' });
  for (const tag of ['v1', 'v1.9.0', 'v1.10.0', 'v2.0.0-rc.1']) repository.git('tag', tag);
  repository.commit({ 'a.txt': 'b' }, 'Rename a rule\n\nBREAKING: `a/b` is now\n`a/c`.\n\nMore.');
  repository.commit({ 'a.txt': 'c' }, 'Fix <b> in a non-breaking way');
  const git = gitOf(repository);

  test.each([
    ['1.10.0', /already released/],
    ['1.9.1', /older than v1.10.0/],
    ['v2.0.0', /not a version/],
  ])('%s is refused', (version, reason) => expect(releaseOf(git, version)).rejects.toThrow(reason));

  test('a prerelease moves no tag', async () => {
    expect(await releaseOf(git, '2.0.0-rc.2')).toMatchObject({ previous: 'v1.10.0', majorTag: undefined });
  });

  test('a breaking change needs a new major, and comes first in notes that sync can read', async () => {
    const release = await releaseOf(git, '2.0.0');
    const commits = await commitsOf(git, release);
    const breaking = commits.flatMap((commit) => commit.breaking ?? []);
    expect(() => requireNewMajor({ ...release, version: '1.11.0' }, breaking)).toThrow('is now');
    requireNewMajor(release, breaking);
    const notes = renderNotes(release, { breaking, commits, impact: [] });
    expect(notes.match(/^## .*/gm)).toEqual(['## Breaking changes', '## Managed files', '## Changes']);
    expect(notes).not.toContain('<b>');
    expect(splitBreaking(notes).breaking).toEqual(['`a/b` is now `a/c`.']);
    expect(splitBreaking(renderNotes(release, { breaking: [], commits, impact: [] })).breaking).toEqual([]);
  });

  test('finds what breaks callers, whatever the commits say', async () => {
    const call = (declaration, level) =>
      `on:\n  workflow_call: ${declaration}\njobs:\n  a: { permissions: { issues: ${level} } }\n`;
    const [before, after] = await trees(
      {
        'actions/a/action.yml': 'runs: {}\n',
        '.github/workflows/ci.yml': 'on: push\n',
        '.github/workflows/b.yml': call('{ inputs: { x: {}, y: {} } }', 'read'),
      },
      {
        'actions/a/action.yml': null,
        '.github/workflows/ci.yml': null,
        '.github/workflows/b.yml': call('{ inputs: { y: { required: true }, z: {} } }', 'write'),
      },
    );
    expect(await brokenInterfaces(before, after)).toEqual([
      '`.github/workflows/b.yml` no longer has the input `x`',
      '`.github/workflows/b.yml` now requires the input `y`',
      '`.github/workflows/b.yml` now needs `issues: write`',
      '`actions/a/action.yml` is gone',
    ]);
  });

  test('lists managed files by where they land', async () => {
    const manifest = 'bundles:\n  core:\n    files: [{ src: t, dest: config, mode: merge }]\n';
    const [before, after] = await trees(
      { 'sync-manifest.yml': manifest, 't/a': 'a', 't/b': 'b', 't/same': 's' },
      { 't/a': 'A', 't/b': null, 't/c': 'c', 'other.txt': 'o' },
    );
    const impact = await managedFileImpact(before, after);
    expect(impact.map(({ dest, change }) => `${change} ${dest}`)).toEqual([
      'changed config/a',
      'removed config/b',
      'added config/c',
    ]);
  });

  test('refuses workflows and starters that lead to another version', async () => {
    const [, head] = await trees(
      { a: '' },
      {
        '.github/workflows/a.yml': '- uses: acme/governance/actions/a@v1.0.0\n',
        'workflows/a.yml': 'uses: acme/governance/.github/workflows/a.yml@v1\n',
      },
    );
    await verifyReferences(head, 'v1.0.0');
    await expect(verifyReferences(head, 'v1.1.0')).rejects.toThrow('actions of v1.0.0');
    await Promise.all(['v1', undefined].map((major) => verifyStarters(head, major)));
    await expect(verifyStarters(head, 'v2')).rejects.toThrow('It calls v1, not v2');
  });

  test('the SBOM has what is bundled, and no test tool', () => {
    const lockfile = JSON.parse(suite.read('package-lock.json'));
    const { components }: any = sbomOf(lockfile, '@actions/core\nMIT\nText.\n\nsemver\nISC\n', '1.0.0');
    expect(components.map(({ name }) => name)).toEqual(['@actions/core', 'semver']);
    expect(components[0]).toMatchObject({
      purl: expect.stringMatching(/^pkg:npm\/%40actions\/core@\d/),
      licenses: [{ expression: 'MIT' }],
    });
    expect(() => sbomOf(lockfile, '', '1.0.0')).toThrow('names no package');
  });
});

const SOURCE = suite.path('scripts/release/prepare.ts');
/** Compiled once, where tsx would do it for each run. */
const outfile = new TestFolder().path('prepare.mjs');
buildSync({
  entryPoints: [SOURCE],
  ...{ outfile, bundle: true, platform: 'node', format: 'esm', mainFields: ['module', 'main'] },
  banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
});
const PREPARE = `node "${outfile}"`;
const BUNDLE = 'cp source.txt dist/licenses.txt';

/** Keeps releases as folders. */
const GH = `#!/usr/bin/env bash
set -e
verb=$2 release=$RELEASES/$3
case $verb in
  view) cat "$release/draft" ;;
  create) mkdir -p "$release/assets" && cp "\${@: -1}" "$release" && echo true >"$release/draft" ;;
  upload) [ -z "$UPLOAD_FAILS" ] && cp "\${@:5}" "$release/assets" ;;
  edit) echo false >"$release/draft" ;;
esac
`;

/** Runs the two scripts of the miniature, for runs that have no more to learn of npm and tsx. */
const NPM = `#!/bin/sh
case $3 in
  bundle) ${BUNDLE} ;;
  release:prepare) ${PREPARE} "$5" ;;
esac
`;
const WITH_REAL_NPM = new TestFolder().write({ gh: { executable: GH } }).root;
const TOOLS = new TestFolder().write({ gh: { executable: GH }, npm: { executable: NPM } }).root;

/** A suite in miniature: its bundle is a copy of one file, and it has nothing to install. */
function miniature(files = {}) {
  const scripts = { bundle: BUNDLE, 'release:prepare': `"${suite.path('node_modules/.bin/tsx')}" "${SOURCE}"` };
  const manifest = (version) => JSON.stringify({ name: 'governance', version, type: 'module', scripts });
  const repository = github.addRepository(`acme-${github.repositories.length}/governance`, {
    'package.json': manifest('1.0.0'),
    'package-lock.json': JSON.stringify({
      name: 'governance',
      lockfileVersion: 3,
      packages: { '': {}, 'node_modules/semver': { version: '7.0.0' } },
    }),
    'source.txt': 'semver\nISC\n',
    'dist/licenses.txt': 'semver\nISC\n',
    'scripts/release/publish.sh': suite.read('scripts/release/publish.sh'),
    'actions/ci-passed/action.yml': suite.read('actions/ci-passed/action.yml').replace("default: '15'", "default: '1'"),
    'actions/ci-passed/index.js': `import governance from ${JSON.stringify(suite.path('dist/index.js'))};\nawait governance.runAction('ci-passed');\n`,
    ...files,
  });
  const { git } = repository;
  const releases = new TestFolder();
  /** Without `build`, the run does not wait for one. */
  const release = ({ build, tools = TOOLS, env = {}, standIns = {}, ...options }: any = {}) => {
    const progress = { status: 'completed', conclusion: build } as const;
    if (build)
      addJob(repository, addWorkflowRun(repository, { name: 'CI', ...progress }), { name: 'build', ...progress });
    return runWorkflow(ourWorkflow('release'), {
      repository: git,
      event: branchEvent(git, 'workflow_dispatch'),
      env: {
        ...github.env,
        PATH: tools + delimiter + process.env.PATH,
        RELEASES: releases.root,
        npm_config_offline: 'true',
        ...env,
      },
      token: (permissions) => github.addToken({ permissions }),
      checkRunId: 999_999,
      standIns: { ...(!build && idle('ci-passed')), ...standIns },
      ...options,
    });
  };
  return { git, releases, release, manifest };
}

describe('release.yml', () => {
  const attest = ({ workspace }) => ({ outputs: { 'bundle-path': workspace.write({ bundle: '{}' }).path('bundle') } });

  test('publishes with provenance, and moves v1 only once a later release is whole', async () => {
    const { git, releases, release, manifest } = miniature();
    const first = await release({
      build: 'success',
      tools: WITH_REAL_NPM,
      vars: { RELEASE_ATTEST: 'true' },
      standIns: { 'actions/attest': attest },
    });
    expect(first.log).toContain('Released v1.0.0.');
    expect(first.checks).toEqual({ prepare: 'success', attest: 'success', publish: 'success' });
    expect(readdirSync(releases.path('v1.0.0/assets'))).toEqual([
      'SHA256SUMS',
      'governance-1.0.0.cdx.json',
      'governance-1.0.0.tar.gz',
      'provenance.sigstore.json',
    ]);
    expect(first.job('prepare').permissions.contents).toBe('read');

    git.commit({ 'package.json': manifest('1.1.0') }, 'Add a rule');
    expect((await release({ env: { UPLOAD_FAILS: '1' } })).checks.publish).toBe('failure');
    expect(git.git('rev-parse', 'v1')).toBe(git.git('rev-parse', 'v1.0.0'));

    const again = await release();
    expect(again.annotations).toMatchObject([{ title: 'No provenance' }]);
    expect(git.git('tag', '--points-at', 'main')).toBe('v1\nv1.1.0');
    expect(releases.read('v1.1.0/notes.md')).toContain('- Add a rule');
    expect(releases.read('v1.1.0/draft')).toBe('false\n');
  });

  test.each([
    ['a dry run', {}, { inputs: { 'dry-run': true } }, 'success', /v1.0.0 is ready/],
    ['a stale dist/', { 'source.txt': 'semver\nMIT\n' }, {}, 'failure', /dist\/ is not what the source gives/],
    ['a failed build', {}, { build: 'failure' }, 'failure', /build/],
    ['another branch', {}, { defaultBranch: 'trunk' }, 'failure', /made from trunk/],
    [
      'a failed attestation',
      {},
      { vars: { RELEASE_ATTEST: 'true' }, standIns: { 'actions/attest': () => ({ failure: 'No' }) } },
      'failure',
      /is ready/,
    ],
  ])('%s tags nothing', async (_, files, options, result, log) => {
    const { git, release } = miniature(files);
    const done = await release(options);
    expect([done.result, done.checks.publish, git.git('tag')]).toEqual([result, 'skipped', '']);
    expect(done.log).toMatch(log);
  });
});
