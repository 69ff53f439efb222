import { expect, test } from '@jest/globals';
import { parse, stringify } from 'yaml';
import { inMemory } from './memory.js';
import { fatesOf, lines, LOCK, POLICY, policy } from './samples.js';
import { setUp } from './setup.js';

const CONFIG = '.rhiza/template.yml';
const RHIZA_LOCK = '.rhiza/template.lock';
const bundles = (content) => ({ '.rhiza/template-bundles.yml': stringify(content) });
const consumer = (config, more = {}) => ({ files: { [POLICY]: null, [CONFIG]: config, ...more } });

test.each([
  [
    'no bundles file, the earliest config',
    { 'ci/a.yml': 'a\n', 'ci/old.yml': '', Makefile: 'm\n', other: '', '.github/template.yml': 'theirs' },
    {
      [CONFIG]: null,
      '.github/template.yml':
        'repository: ""\ntemplate-repository: acme/template\ninclude: |\n  ci # folder\n  # note\n  Makefile\n  absent\n  .github\nexclude: .\\ci\\old.yml\n',
    },
    ['Makefile', 'ci/a.yml'],
  ],
  [
    'lists of files, profiles, and source with dest',
    {
      ...{ base: '', 'stubs/lint.yml': '', extra: '', unwanted: '' },
      ...bundles({
        bundles: {
          base: { files: ['base'] },
          lint: { 'depends-on': ['base'], files: [{ source: 'stubs/lint.yml', dest: 'ci/lint.yml' }] },
          extra: { files: ['extra'] },
          core: { required: true, files: ['unwanted'] },
        },
        profiles: { service: { bundles: ['lint'] } },
      }),
    },
    {
      [CONFIG]: null,
      '.github/rhiza/template.yml': 'repository: acme/template\nprofiles: [service]\ntemplates: extra\n',
    },
    ['base', 'ci/lint.yml', 'extra'],
  ],
  [
    'bundle folders of links and of real files',
    {
      ...{ real: 'r\n', 'docs/guide': 'g\n', 'bundles/b/own': '' },
      ...{ 'bundles/a/file': { symlink: '../../real' }, 'bundles/a/docs': { symlink: '../../docs' } },
      ...bundles({ bundles: { a: null, b: { requires: ['a'] } } }),
    },
    { [CONFIG]: 'repository: acme/template\ntemplates: [b]\nexclude:\n' },
    ['docs/guide', 'file', 'own'],
  ],
])('syncs a template with %s', async (_, templateFiles, files, expected) => {
  const { app, sync } = inMemory(templateFiles, consumer('', files));
  expect(Object.keys(fatesOf(await sync()))).toEqual(expected);
  expect(parse(app.read(RHIZA_LOCK))).toMatchObject({ repo: 'acme/template', ref: 'main', files: expected });
  expect(app.exists(LOCK)).toBe(false);
});

const fullLock = (sha) =>
  stringify({ sha, repo: 'acme/template', ref: 'v1.0.0', include: ['ci'], files: ['ci/a', 'ci/b'] });
const history = '# Template repository: acme/template\n# Template branch: v1.0.0\nci/a\nci/b\n';

/** Synced at v1.0.0 by Rhiza, edited since, and now pinned to v2.0.0. */
function upgrading(stateOf) {
  const scene = inMemory({ 'ci/a': lines(), 'ci/b': 'b\n' }, { tags: ['v1.0.0'] });
  const config = 'repository: acme/template\nref: v2.0.0\ninclude: [ci]\n';
  const state = stateOf(scene.template.refs.get('HEAD'));
  scene.app.commit(consumer(config, { 'ci/a': lines({ 1: 'mine' }), 'ci/b': 'b\n', ...state }).files);
  const sha = scene.template.commit({ 'ci/a': lines({ 9: 'theirs' }), 'ci/b': null });
  scene.template.tag('v2.0.0');
  return { ...scene, sha };
}

test.each([
  ['a lock', (sha) => ({ [RHIZA_LOCK]: fullLock(sha) })],
  ['a lock without files', (sha) => ({ [RHIZA_LOCK]: `sha: ${sha}\n` })],
  ['a bare commit id', (sha) => ({ [RHIZA_LOCK]: `${sha}\n` })],
  ['a history file that names a tag', () => ({ '.rhiza.history': history })],
])('continues from %s', async (_, stateOf) => {
  const { app, sync, sha } = upgrading(stateOf);
  expect(fatesOf(await sync())).toEqual({ 'ci/a': 'merged', 'ci/b': 'deleted' });
  const lock = app.read(RHIZA_LOCK);
  expect(lock.replace(/'20.*Z'/, 'TIME')).toBe(
    `sha: ${sha}\nrepo: acme/template\nhost: github\nref: v2.0.0\ninclude:\n- ci\nexclude: []\ntemplates: []\nfiles:\n- ci/a\nsynced_at: TIME\nstrategy: merge\n`,
  );
  expect((await sync()).changes).toEqual([]);
});

test('the command continues from a lock, and asks before it replaces a file that the template newly claims', async () => {
  const config = 'repository: acme/template\ninclude: [ci]\n';
  const { template, app, sync } = setUp({ 'ci/a': lines() }, consumer(config));
  const lock = fullLock(template.git('rev-parse', 'HEAD'));
  app.commit({ [RHIZA_LOCK]: lock, 'ci/a': lines({ 1: 'mine' }), 'ci/own': 'mine\n' });
  const sha = template.commit({ 'ci/a': lines({ 9: 'theirs' }), 'ci/own': 'theirs\n' });
  const { code, json } = await sync();
  expect([code, fatesOf(json)]).toEqual([1, { 'ci/a': 'merged', 'ci/own': 'conflict' }]);
  expect((await sync('--take', 'template')).code).toBe(0);
  expect([app.read('ci/a'), app.read('ci/own')]).toEqual([lines({ 1: 'mine', 9: 'theirs' }), 'theirs\n']);
  expect(parse(app.read(RHIZA_LOCK))).toMatchObject({ sha, files: ['ci/a', 'ci/own'] });
});

test('with no version to merge against, nothing is overwritten or deleted', async () => {
  const { sync } = upgrading(() => ({ '.rhiza/history': history.replace('v1.0.0', 'main') }));
  expect(fatesOf(await sync())).toEqual({ 'ci/a': 'conflict', 'ci/b': 'kept' });
});

test("moving to the policy's `sync:` keeps Rhiza's base", async () => {
  const { app, sync } = upgrading((sha) => ({ [RHIZA_LOCK]: fullLock(sha) }));
  app.commit({ ...policy({ ref: 'v2.0.0', include: ['ci'] }), [CONFIG]: null });
  expect(fatesOf(await sync())).toEqual({ 'ci/a': 'merged', 'ci/b': 'deleted' });
  expect(app.exists(LOCK)).toBe(true);
});

test('a conflict without markers keeps its old base in the lock', async () => {
  const image = (last) => ({ logo: Buffer.from([0, last]) });
  const { template, app, sync } = inMemory(image(1), consumer('repository: acme/template\ninclude: [logo]\n'));
  const old = template.refs.get('HEAD');
  await sync();
  app.commit(image(2));
  template.commit(image(3));
  await sync();
  expect(parse(app.read(RHIZA_LOCK)).pending).toEqual({ logo: old });
  expect(await sync()).toMatchObject({ conflicts: ['logo'], changes: [] });
  await sync({ take: 'local' });
  expect(parse(app.read(RHIZA_LOCK)).pending).toBeUndefined();
});

test.each([
  ['include: [a]\n', 'names no template'],
  ['repository: acme/template\n', 'chooses no files'],
  ['repository: acme/template\nprofiles: [servce]\n', 'Did you mean "service"?'],
])('%j is an error', async (config, words) => {
  const { failure } = inMemory(bundles({ profiles: { service: {} } }), consumer(config));
  expect(await failure()).toEqual([2, expect.stringContaining(words)]);
});
