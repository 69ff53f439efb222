import { cpSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { UnknownFact } from '../../src/base/fact.js';
import { openCheckout } from '../../src/snapshot/checkout.js';
import { snapshotOfCommit } from '../../src/snapshot/commit.js';
import { Snapshot } from '../../src/snapshot/snapshot.js';
import { createGitServer, createRepository, TestFolder } from '../support/repository.js';

const open = (folder) => openCheckout(folder.root ?? folder, process.env);
const pathsOf = ({ snapshot }) => snapshot.files.map(({ path }) => path);

describe('a work tree', () => {
  test('holds tracked files that still exist, and untracked ones that are not ignored', async () => {
    const repository = createRepository({
      '.gitignore': 'out/\n*.log\n',
      'a.txt': 'a',
      'gone.txt': 'x',
      'forced.log': 'x',
    });
    repository.write({ 'gone.txt': null, 'new/ünï code.txt': 'b', 'out/x.js': '', 'other.log': '', 'a.txt': 'edited' });
    const checkout = await open(repository);
    expect(pathsOf(checkout)).toEqual(['.gitignore', 'a.txt', 'forced.log', 'new/ünï code.txt']);
    expect(checkout.snapshot.files.map(({ tracked }) => tracked)).toEqual([true, true, true, false]);
    expect(await checkout.snapshot.text('a.txt')).toBe('edited');
  });

  test('is found from a subfolder, but an ignored subfolder is a plain folder', async () => {
    const repository = createRepository({ '.gitignore': 'tmp/\n', 'src/a.txt': '' }).write({ 'tmp/b.txt': '' });
    expect(pathsOf(await open(repository.path('src')))).toEqual(['.gitignore', 'src/a.txt']);
    expect(pathsOf(await open(repository.path('tmp')))).toEqual(['b.txt']);
  });

  test('lists a conflicted path once, and a submodule without its content', async () => {
    const repository = createRepository({ 'a.txt': '1\n' });
    repository.git('checkout', '-qb', 'other');
    const commit = repository.commit({ 'a.txt': '2\n' });
    repository.git('checkout', '-q', 'main');
    repository.commit({ 'a.txt': '3\n' });
    expect(() => repository.git('merge', 'other')).toThrow();
    createRepository({ 'inner.txt': '' }, { root: repository.path('lib') });
    createRepository({ 'inner.txt': '' }, { root: repository.path('nested') });
    repository.git('update-index', '--add', '--cacheinfo', `160000,${commit},lib`);
    const { snapshot } = await open(repository);
    expect(snapshot.files.map(({ path, kind }) => `${kind} ${path}`)).toEqual(['file a.txt', 'submodule lib']);
    expect(await snapshot.text('lib/inner.txt')).toBeUndefined();
  });

  test('does not run a program that its config names', async () => {
    const repository = createRepository({ hook: { executable: '#!/bin/sh\ntouch ran\n' } });
    repository.git('config', 'core.fsmonitor', './hook');
    await open(repository);
    expect(repository.exists('ran')).toBe(false);
  });

  test('does not follow a link that replaced a tracked file or folder', async () => {
    const outside = new TestFolder().write({ 'a.txt': 'outside' });
    const repository = createRepository({ 'docs/a.txt': 'inside', 'b.txt': 'inside' });
    repository.write({ docs: { symlink: outside.root }, 'b.txt': { symlink: outside.path('a.txt') } });
    const { snapshot } = await open(repository);
    expect(await snapshot.text('docs/a.txt')).toBeUndefined();
    expect(await snapshot.text('b.txt')).not.toBe('outside');
  });

  test('reads what a sparse checkout leaves off the disk, and says when a partial clone lacks it', async () => {
    const origin = createRepository({ 'top.txt': 'top', 'deep/a.txt': 'deep' });
    origin.git('config', 'uploadpack.allowFilter', 'true');
    expect(await (await open(origin.clone('--sparse'))).snapshot.text('deep/a.txt')).toBe('deep');
    const { snapshot } = await open(origin.clone('--sparse', '--filter=blob:none'));
    expect(await snapshot.text('top.txt')).toBe('top');
    await expect(snapshot.text('deep/a.txt')).rejects.toThrow(UnknownFact);
    await expect(snapshot.scan(snapshot.files, () => {})).rejects.toThrow('deep/a.txt could not be read');
  });

  test('knows its name and default branch from its remote', async () => {
    const { facts } = await open(createGitServer().add('acme/api', { a: '' }, 'trunk').clone());
    expect(facts).toMatchObject({ name: { owner: 'acme', repo: 'api' }, defaultBranch: { value: 'trunk' } });
  });
});

test('a plain folder obeys nested .gitignore files', async () => {
  const folder = new TestFolder().write({
    '.gitignore': 'node_modules\n*.log\n',
    'node_modules/x/index.js': '',
    'a.log': '',
    'web/.gitignore': '!keep.log\n/out/\n',
    'web/keep.log': '',
    'web/out/a.js': '',
    'out/b.js': '',
    loop: { symlink: '.' },
  });
  expect(pathsOf(await open(folder))).toEqual(['.gitignore', 'loop', 'out/b.js', 'web/.gitignore', 'web/keep.log']);
});

const elsewhere = new TestFolder().write({ secret: 'secret' });
const large = 'x'.repeat(300_000);
const linked = createRepository({
  '.gitattributes': '.github export-ignore\n',
  '.github/a.yml': Buffer.from('\uFEFFa: é\r\n', 'utf16le'),
  'legal/terms.txt': 'terms',
  LICENSE: { symlink: 'linked/terms.txt' },
  linked: { symlink: 'legal' },
  loop: { symlink: 'loop' },
  absolute: { symlink: elsewhere.path('secret') },
  above: { symlink: `../${elsewhere.root.split('/').at(-1)}/secret` },
  'image.png': Buffer.from([1, 0, 2]),
  'run.sh': { executable: large },
});

describe.each([
  ['work tree', async (repository) => (await open(repository)).snapshot],
  ['commit', async (repository) => snapshotOfCommit((await open(repository)).git, 'HEAD')],
  [
    'plain folder',
    async (repository) => {
      const copy = new TestFolder();
      cpSync(repository.root, copy.root, {
        recursive: true,
        verbatimSymlinks: true,
        filter: (path) => !path.endsWith('.git'),
      });
      return (await open(copy)).snapshot;
    },
  ],
])('a snapshot of a %s', (_, snapshotOf) => {
  test('follows links inside the repository only, and decodes text', async () => {
    const snapshot = await snapshotOf(linked);
    const paths = ['.github/a.yml', 'LICENSE', 'run.sh', 'linked', 'loop', 'absolute', 'above', 'image.png', 'absent'];
    const [settings, licence, script, ...unreadable] = await Promise.all(paths.map((path) => snapshot.text(path)));
    expect([settings, licence, script]).toEqual(['a: é\n', 'terms', large]);
    expect(unreadable).toEqual(Array(6).fill(undefined));
    expect(snapshot.file('run.sh').kind).toBe('executable');
    expect((await snapshot.sizes(snapshot.files)).get('run.sh')).toBe(300_000);

    const sizes = [];
    await snapshot.reader.read([snapshot.file('run.sh'), snapshot.file('legal/terms.txt')], 1000, (_, bytes) =>
      sizes.push(bytes?.length),
    );
    expect(sizes).toEqual([undefined, 5]);

    const scanned = [];
    await snapshot.scan(snapshot.files, (path) => scanned.push(path));
    expect(scanned.sort()).toEqual(['.gitattributes', '.github/a.yml', 'legal/terms.txt', 'run.sh']);
  });
});

test('reads that start together are one batch, and folders are told apart from similar names', async () => {
  const batches = [];
  const paths = ['a/b', 'a/c/d', 'a-b', 'a.b', 'a0', 'ab/c'];
  const snapshot = new Snapshot(
    paths.map((path) => ({ path, kind: 'file', tracked: true })),
    {
      async read(files, _, visit) {
        batches.push(files.length);
        for (const file of files) visit(file, Buffer.from(file.path));
      },
    },
  );
  expect(await Promise.all([...paths, ...paths].map((path) => snapshot.text(path)))).toEqual([...paths, ...paths]);
  expect(batches).toEqual([6]);
  expect(snapshot.filesBelow('a').map(({ path }) => path)).toEqual(['a/b', 'a/c/d']);
  expect(snapshot.foldersIn('')).toEqual(['a', 'ab']);
  expect(snapshot.filesIn('').map(({ path }) => path)).toEqual(['a-b', 'a.b', 'a0']);
});

test('scans that start together read each file once, in whatever order they name them and the reader answers', async () => {
  const files = ['a', 'b', 'c', 'd', 'e', 'lost'].map((path) => ({ path, kind: 'file', tracked: true }));
  const read = [];
  const snapshot = new Snapshot(files, {
    unreadableReason: 'it is lost',
    async read(wanted, _, visit) {
      read.push(...wanted.map(({ path }) => path));
      for (const file of wanted.toReversed()) if (file.path !== 'lost') visit(file, Buffer.from(file.path));
    },
  });
  const scan = async (...paths) => {
    const texts = [];
    const wanted = paths.map((path) => snapshot.file(path));
    const unread = await snapshot.search(wanted, (_, text) => texts.push(text), {});
    return [texts.sort().join(''), ...unread.map(({ path }) => path)];
  };
  const results = await Promise.all([scan('e', 'lost', 'a'), scan('d', 'a', 'c', 'b'), scan('lost', 'c'), scan('e')]);
  expect(results).toEqual([['ae', 'lost'], ['abcd'], ['c', 'lost'], ['e']]);
  expect(read.sort()).toEqual(files.map(({ path }) => path));
});
