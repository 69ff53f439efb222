import { createHash } from 'node:crypto';
import { readdirSync, statSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import ignore from 'ignore';
import { syncText } from '../../../src/features/sync/report/text.js';
import { validateSync } from '../../../src/features/sync/validate.js';
import { parseData } from '../../../src/formats/data.js';
import { SUITE_ROOT } from '../../support/process.js';
import { TestFolder } from '../../support/repository.js';
import { snapshotOf } from '../../support/rules.js';
import { inMemory, sessionOf, syncedInMemory } from './memory.js';
import { binary, fatesOf, lines, LOCK, manifest, POLICY, policy } from './samples.js';

const region = (name, body) => `// #region Template: ${name} ---\n${body}\n// #endregion Template: ${name}\n`;

test('overwrite calls out what it replaces, and a seed is created once', async () => {
  const rules = [{ src: 'owned' }, { src: 'seed', mode: 'seed' }, { src: 'seed', dest: 'other', mode: 'seed' }];
  const { template, app, sync } = await syncedInMemory({
    owned: lines(),
    seed: 'one\n',
    ...manifest({ files: rules }),
  });
  app.commit({ owned: lines({ 3: 'my edit' }), other: null });
  template.commit({ seed: 'two\n' });
  const result = await sync();
  expect(syncText(result, { destination: 'work-tree' })).toMatch(/replaced +owned.*\n +-my edit\n\n/);
  expect([app.read('owned'), result.changes]).toEqual([lines(), [{ path: 'owned', status: 'modified' }]]);
});

test("NWarila's manifest, markers and version file", async () => {
  const files = [
    { src: 'scripts/qa.py', dest: '.github/scripts/qa.py', mode: 'overwrite' },
    { src: 'reference/tasks.json', dest: '.vscode/tasks.json', mode: 'marker-preserve' },
    { src: 'scripts/retired.py', dest: '.github/scripts/retired.py' },
  ];
  const tasks = (one, all, rest = '') => `[\n${region('QA Individual', one)}${region('QA Composite', all)}${rest}]\n`;
  const { template, app, sync, failure } = inMemory(
    { 'scripts/qa.py': 'old\n', 'reference/tasks.json': tasks('1', '2'), ...manifest({ files, downstream_repos: [] }) },
    {
      entry: { ref: 'latest' },
      files: {
        '.github/scripts/qa.py': 'old\n',
        '.github/scripts/.version': 'v1.0.0\n',
        '.vscode/tasks.json': tasks('1', '2', 'mine\n'),
      },
    },
  );
  template.tag('v1.0.0');
  template.commit({ 'scripts/qa.py': 'new\n', 'reference/tasks.json': tasks('one', 'two', region('Docs', 'three')) });
  template.tag('v1.1.0');
  const json = await sync();
  expect(fatesOf(json)).toEqual({ '.github/scripts/qa.py': 'updated', '.vscode/tasks.json': 'updated' });
  expect(json.notes).toEqual([expect.stringContaining('scripts/retired.py')]);
  expect(app.read('.vscode/tasks.json')).toBe(tasks('one', 'two', `${region('Docs', 'three')}mine\n`));
  expect(app.read('.github/scripts/.version')).toBe('v1.1.0\n');

  app.commit({ '.vscode/tasks.json': app.read('.vscode/tasks.json').replace('two', 'edited') });
  expect((await sync()).files).toMatchObject([{ fate: 'replaced', hunks: '-edited' }]);

  const broken = '[\n// #region Template: Docs\n]\n';
  app.commit({ '.vscode/tasks.json': broken });
  expect(await failure()).toEqual([2, expect.stringContaining('.vscode/tasks.json:2:')]);
});

test('variables are opt-in, leave expressions alone, and merge when their values change', async () => {
  const text = "{{TEAM}} {{OTHER}} ${{TEAM}} ${{ format('{{TEAM}}') }} $default-branch";
  const starter = { '.github/workflows/ci.yml': lines({ 1: text }), 'workflow-templates/ci.yml': '$default-branch\n' };
  const { app, sync } = await syncedInMemory(starter, { entry: { vars: { TEAM: '$&web' } } });
  const filled = (team) => `${team} {{OTHER}} \${{TEAM}} \${{ format('{{TEAM}}') }} trunk`;
  expect(app.read('.github/workflows/ci.yml')).toBe(lines({ 1: filled('$&web') }));
  expect(app.read('workflow-templates/ci.yml')).toBe('$default-branch\n');

  app.commit({ '.github/workflows/ci.yml': lines({ 1: filled('$&web'), 9: 'mine' }), ...policy({}) });
  expect((await sync()).conflicts).toEqual([]);
  expect(app.read('.github/workflows/ci.yml')).toBe(lines({ 1: filled('{{TEAM}}'), 9: 'mine' }));
});

test('a header follows the shebang, and is never the only change', async () => {
  const { template, app, sync } = await syncedInMemory(
    { 'a.sh': `#!/bin/sh\n${lines()}`, 'b.yml': 'b: 1\n', 'c.json': '{}\n' },
    { entry: { header: true, ref: 'latest' }, tags: ['v1.0.0'] },
  );
  const header = (version) => `# Managed by governance. Source: acme/template Version: ${version}\n`;
  expect(app.read('c.json')).toBe('{}\n');
  app.commit({ 'a.sh': `#!/bin/sh\n${header('v1.0.0')}${lines({ 1: 'mine' })}` });
  template.commit({ 'a.sh': `#!/bin/sh\n${lines({ 9: 'theirs' })}` });
  template.tag('v1.1.0');
  expect(fatesOf(await sync())).toEqual({ 'a.sh': 'merged' });
  expect(app.read('a.sh')).toBe(`#!/bin/sh\n${header('v1.1.0')}${lines({ 1: 'mine', 9: 'theirs' })}`);
  expect(app.read('b.yml')).toBe(`${header('v1.0.0')}b: 1\n`);
});

test('bundles bring what they require, and a deselected one takes its files away', async () => {
  const bundles = {
    core: { required: true, files: ['core'] },
    base: { files: ['base'] },
    lint: { requires: ['base'], files: [{ src: 'lint/*.toml', dest: 'config' }] },
    docs: { files: ['docs'] },
  };
  const files = { top: '1', core: '2', base: '3', 'lint/a.toml': '4', 'lint/b.md': '5', docs: '6' };
  const { app, sync } = await syncedInMemory(
    { ...files, ...manifest({ files: ['top'], bundles }) },
    { entry: { bundles: ['lint'], exclude: [] } },
  );
  expect(Object.keys(app.files).sort()).toEqual([LOCK, POLICY, 'base', 'config/a.toml', 'core', 'top']);
  app.commit(policy({ bundles: ['docs'], include: ['*', '!top'] }));
  const fates = { base: 'deleted', 'config/a.toml': 'deleted', docs: 'added', top: 'released' };
  expect(fatesOf(await sync())).toEqual(fates);
});

test('two templates may not claim one path, and one that is removed leaves its files', async () => {
  const { templates, app, sync, failure } = await syncedInMemory({
    a: '1\n',
    shared: '1\n',
    ...policy({ exclude: ['*'] }),
  });
  expect(app.read('.github/governance.yml')).toBe(policy({})['.github/governance.yml']);
  templates.add('acme/other', { b: '2\n', shared: '2\n' });
  app.commit(policy({}, { repository: 'acme/other' }));
  expect(await failure()).toEqual([2, expect.stringContaining('acme/other both claim shared')]);

  app.commit(policy({ repository: 'acme/other' }));
  expect(fatesOf(await sync())).toEqual({ a: 'released', b: 'added', shared: 'updated' });
  expect(app.read(LOCK)).not.toContain('acme/template');
});

test('dropped, renamed, deleted and excluded files', async () => {
  const start = Object.fromEntries(
    ['untouched', 'edited', 'old', 'ci/a', 'deleted', 'mine'].map((path) => [path, lines({}, path)]),
  );
  const { template, app, sync } = await syncedInMemory({ ...start, 'ci/b': 'short\n' });
  const edit = (path, more = {}) => lines({ 1: 'my edit', ...more }, path);
  app.commit({ edited: edit('edited'), old: edit('old'), 'ci/a': edit('ci/a'), deleted: null });
  app.commit(policy({ exclude: ['mine'] }));
  template.commit({
    ...{ untouched: null, edited: null, old: null, ci: null, mine: 'changed\n' },
    ...{ new: lines({ 9: 'theirs' }, 'old'), 'tools/a': start['ci/a'], 'tools/b': 'rewritten\n' },
  });

  const json = await sync();
  expect([json.conflicts, fatesOf(json)]).toEqual([
    [],
    {
      ...{ untouched: 'deleted', edited: 'kept', deleted: 'restored', mine: 'released' },
      ...{ new: 'renamed', 'tools/a': 'renamed', 'tools/b': 'renamed' },
    },
  ]);
  expect(json.files.find(({ path }) => path === 'deleted').detail).toContain('`exclude`');
  expect(['untouched', 'old', 'ci'].filter((path) => app.exists(path))).toEqual([]);
  expect(['edited', 'new', 'tools/a', 'mine'].map((path) => app.read(path))).toEqual([
    ...[edit('edited'), edit('old', { 9: 'theirs' }), edit('ci/a'), start.mine],
  ]);
  const locked = JSON.parse(app.read(LOCK)).templates[0].files.map(({ path }) => path);
  expect(locked).toEqual(['deleted', 'new', 'tools/a', 'tools/b']);

  const check = await sync();
  expect([check.drift, check.templates[0].excludedChanged]).toEqual([false, ['mine']]);
});

test.each(['merge', 'overwrite'])('a %s file that exists already is a conflict until it is adopted', async (mode) => {
  const files = { taken: 'theirs', stays: 'theirs\n', same: 'same\n' };
  const { app, sync } = inMemory(
    { ...files, ...manifest({ files: Object.keys(files).map((src) => ({ src, mode })) }) },
    { files: { taken: 'mine\n', stays: 'mine\n', same: 'same\n' } },
  );
  expect((await sync()).conflicts).toEqual(['stays', 'taken']);
  await sync({ take: (path) => (path === 'stays' ? 'local' : undefined) });
  expect((await sync({ take: 'template' })).conflicts).toEqual([]);
  expect([app.read('taken'), app.read('stays')]).toEqual(['theirs', 'mine\n']);
  expect((await sync()).drift).toBe(false);
});

test('a file becomes a folder, unless local edits keep it in the way', async () => {
  const { template, app, sync } = await syncedInMemory({ a: 'first\n', b: 'second\n' });
  app.commit({ b: 'mine\n' });
  template.commit({ a: null, b: null });
  template.commit({ 'a/x': 'third\n', 'b/x': 'fourth\n' });
  expect(fatesOf(await sync())).toEqual({ a: 'deleted', 'a/x': 'added', b: 'kept', 'b/x': 'conflict' });
  expect([app.read('a/x'), app.read('b')]).toEqual(['third\n', 'mine\n']);
});

test.each([
  [{ src: 'a', dest: '../x' }, '".."'],
  [{ src: 'a', dest: '/x' }, 'absolute'],
  [{ src: 'a', dest: '.git/hooks/x' }, "git's own folder"],
  [{ src: 'a', dest: 'linked/x' }, 'symlink'],
  [{ src: 'a', dest: 'linked' }, 'symlink'],
  [{ src: 'escape' }, 'leaves the template'],
])('%j is refused before any write', async (rule, words) => {
  const { failure } = inMemory(
    { a: 'a\n', escape: { symlink: '../app/.git/config' }, ...manifest({ files: ['a', rule] }) },
    { files: { linked: { symlink: '/elsewhere' } } },
  );
  expect(await failure()).toEqual([1, expect.stringContaining(words)]);
});

test.each([
  [policy({ ref: 'mian' }), `${POLICY}:3:5: acme/template has no tag or branch "mian"`],
  [policy({ bundles: ['cor'] }), 'Did you mean "core"?'],
  [policy({ bundles: ['core'] }), 'a needs the variable TEAM'],
  [policy({}), 'offers only bundles'],
  [policy({ repository: 'template' }), 'does not name a repository'],
  [{ [POLICY]: '' }, 'names no template'],
  [{ [LOCK]: '{"version": 2, "templates": []}' }, 'format version 2'],
  [{ [LOCK]: '<<<<<<< HEAD\n' }, 'git checkout'],
])('bad input %# exits 2 with its cause', async (files, words) => {
  const { failure } = inMemory(
    { a: '{{TEAM}}', ...manifest({ vars: { TEAM: {} }, bundles: { core: { files: ['a'] } } }) },
    { files },
  );
  expect(await failure()).toEqual([2, expect.stringContaining(words)]);
});

test('a manifest that was emptied deletes nothing', async () => {
  const { template, failure } = await syncedInMemory({ a: '', 'sync-manifest.yml': 'files: [a]' });
  template.commit({ 'sync-manifest.yml': '' });
  expect(await failure()).toEqual([2, expect.stringContaining('neither "files" nor "bundles"')]);
});

test('validate counts what a manifest offers, and reads no template when it is offline', async () => {
  const { templates, template, app } = inMemory(
    { a: '', ...manifest({ files: ['a'] }) },
    { entry: { bundles: ['absent'] } },
  );
  const validate = ({ files }, offline) => validateSync(snapshotOf(files), sessionOf(templates), offline);
  expect((await validate(template, false)).checked).toEqual([expect.stringContaining('offers 1 file')]);
  expect([(await validate(app, false)).valid, (await validate(app, true)).valid]).toEqual([false, true]);
});

describe('on a branch that people have committed to', () => {
  const fixed = async (templateChanges) => {
    const marked = (body) => `top\n${region('A', body)}`;
    const files = ['owned', 'deleted', 'run.sh', { src: 'marked', mode: 'marker-preserve' }];
    const start = { owned: lines(), deleted: '', 'run.sh': '', marked: marked(lines()) };
    const scene = await syncedInMemory({ ...start, ...manifest({ files }) });
    const fix = lines({ 1: 'fix' });
    scene.app.commit({ owned: fix, deleted: null, 'run.sh': { executable: '' }, marked: marked(fix) });
    scene.template.commit(templateChanges ? { owned: templateChanges, marked: marked(templateChanges) } : {});
    return { ...scene, marked, result: await scene.sync({ keepsEdits: true, markers: false }) };
  };

  test('nothing is replaced or restored until after the merge', async () => {
    const { result, sync } = await fixed();
    expect([result.changes, fatesOf(result)]).toEqual([[], { deleted: 'kept', marked: 'kept', owned: 'kept' }]);
    expect(fatesOf(await sync())).toMatchObject({ deleted: 'restored', marked: 'replaced', owned: 'replaced' });
  });

  test('a new release is merged into their edits', async () => {
    const { app, marked } = await fixed(lines({ 9: 'new' }));
    const both = lines({ 1: 'fix', 9: 'new' });
    expect([app.read('owned'), app.read('marked')]).toEqual([both, marked(both)]);
  });

  test('a clash is a conflict, in a checkout of that branch too', async () => {
    const { app, result, sync } = await fixed(lines({ 1: 'new' }));
    expect([result.conflicts, (await sync()).conflicts]).toEqual(Array(2).fill(['marked', 'owned']));
    expect(app.read('owned')).toContain('fix\n=======\nnew');
  });
});

test('a file that gets its first markers does not get their content twice', async () => {
  const inMode = (mode) => manifest({ files: ['a', 'b'].map((src) => ({ src, mode })) });
  const { template, app, sync } = await syncedInMemory({ a: lines(), b: lines(), ...inMode('merge') });
  app.commit({ b: lines({ 5: 'mine' }) });
  const marked = (edits) => region('All', lines(edits).trimEnd());
  template.commit({ a: marked(), b: marked(), ...inMode('marker-preserve') });
  await sync();
  expect([app.read('a'), app.read('b'), (await sync()).changes]).toEqual([marked(), marked({ 5: 'mine' }), []]);
});

test('a carriage return that is content survives a merge, and arrives with an update', async () => {
  const icon = { 1: 'Icon\r\r' };
  const pdf = (version) => `%PDF-1.${version}\nstream\r\n${version}\n`;
  const { template, app, sync } = await syncedInMemory({ ignore: lines(), 'a.pdf': '%PDF-1.0\n' });
  app.commit({ ignore: lines(icon) });
  template.commit({ ignore: lines({ 9: 'new' }), 'a.pdf': pdf(1) });
  await sync();
  expect([app.read('ignore'), app.read('a.pdf')]).toEqual([lines({ ...icon, 9: 'new' }), pdf(1)]);
});

test('a path that exists in another case is a conflict, unless it is a seed or is being renamed', async () => {
  const listing = (...paths) => manifest({ files: ['README.md', { src: 'PR.md', mode: 'seed' }, ...paths] });
  const { template, app, sync } = inMemory(
    { 'README.md': 'theirs', 'PR.md': 'theirs', 'guide.md': lines(), ...listing('guide.md') },
    { files: { 'Readme.md': 'mine', 'pr.md': 'mine' } },
  );
  expect((await sync()).files).toMatchObject([
    { path: 'README.md', fate: 'conflict', detail: expect.stringContaining('`Readme.md` on macOS') },
    { path: 'guide.md', fate: 'added' },
  ]);
  template.commit({ 'guide.md': null, 'GUIDE.md': lines(), ...listing('GUIDE.md') });
  expect(fatesOf(await sync())).toEqual({ 'README.md': 'conflict', 'GUIDE.md': 'renamed' });
  expect(['README.md', 'PR.md', 'guide.md'].filter(app.exists)).toEqual([]);
});

test('a Git LFS pointer is neither delivered nor taken for a local edit', async () => {
  const pointer = (bytes) =>
    `version https://git-lfs.github.com/spec/v1\noid sha256:${createHash('sha256').update(bytes).digest('hex')}\nsize ${bytes.length}\n`;
  const start = { theirs: binary(1), ours: binary(2), ...manifest({ files: ['theirs', 'ours'] }) };
  const { template, app, sync } = await syncedInMemory(start);
  app.commit({ ours: pointer(binary(2)) });
  template.commit({ theirs: pointer(binary(3)) });
  const result = await sync();
  expect([fatesOf(result), result.notes]).toEqual([{ theirs: 'released' }, [expect.stringContaining('Git LFS')]]);
  template.commit({ ours: binary(4) });
  expect((await sync()).files).toMatchObject([{ fate: 'conflict', detail: expect.stringContaining('Git LFS') }]);
  expect([app.files.theirs, app.read('ours')]).toEqual([binary(1), pointer(binary(2))]);
});

describe("this repository's own bundles", () => {
  const suite = new TestFolder(SUITE_ROOT);
  const read = (...paths) => Object.fromEntries(paths.map((path) => [path, suite.read(path)]));
  const below = (folder) =>
    readdirSync(suite.path(folder), { recursive: true })
      .map((path) => `${folder}/${path.replaceAll('\\', '/')}`)
      .filter((path) => statSync(suite.path(path)).isFile());
  const offered = read('sync-manifest.yml', ...below('action-templates/sync'), ...below('workflows'));

  test('are valid, and this repository is in step with them', async () => {
    expect(await validateSync(snapshotOf(offered), sessionOf(undefined), true)).toMatchObject({ problems: [] });
    const files = read(POLICY, LOCK, '.editorconfig', '.gitattributes', '.gitignore', '.markdownlint.yml');
    const { templates, sync } = inMemory({}, { files });
    templates.add(JSON.parse(files[LOCK]).templates[0].repository, offered);
    expect(await sync()).toMatchObject({ drift: false, managed: 4 });
  });

  test.each([[['node']], [['python']], [['node', 'python']]])(
    'github and %j arrive whole, and parse',
    async (stacks) => {
      const own = '*.dat binary\n';
      const { app, sync } = inMemory(offered, {
        entry: { bundles: ['github', ...stacks] },
        files: { '.gitattributes': own },
      });
      const { files, conflicts } = await sync();
      const paths = files.map(({ path }) => path);
      expect([conflicts, paths]).toEqual([[], expect.arrayContaining(['.editorconfig', '.vscode/tasks.json'])]);
      expect(app.read('.gitattributes').endsWith(`\n${own}`)).toBe(true);
      expect(app.read('.github/workflows/qa.yml')).toMatch(/^# Managed by governance[^]*branches: \[trunk\]/);
      for (const path of paths) {
        expect(app.read(path)).not.toMatch(/(?<!\$)\{\{/);
        if (/\.(json|ya?ml|toml)$/.test(path)) expect((await parseData(app.read(path), path)).kind).toBe('map');
      }
      const regionsOf = (path) =>
        [...app.read(path).matchAll(/#region Template: (.*)/g)].map(([, name]) => name.toLowerCase()).sort();
      expect(['.gitignore', '.vscode/settings.json', '.vscode/tasks.json'].map(regionsOf)).toEqual([
        ['local files', ...stacks],
        stacks,
        stacks,
      ]);
      const formatted = paths.filter((path) => /\.(json|ya?ml)$/.test(path) && !/^\.(github|prettierrc)/.test(path));
      if (stacks.includes('node')) expect(ignore().add(app.read('.prettierignore')).filter(formatted)).toEqual([]);
      expect(ignore().add(app.read('.gitignore')).filter(paths)).toEqual(paths);
    },
  );

  test('all go together, and no seed displaces settings under another name', async () => {
    const bundles = ['python', 'go', 'rust', 'java', 'docker', 'renovate', 'make', 'hooks'];
    const own = ['.markdownlint-cli2.jsonc', '.golangci.yaml', '.rustfmt.toml', '.github/renovate.json5', '.env'];
    const seeds = ['.markdownlint.yml', '.golangci.yml', 'rustfmt.toml', 'renovate.json', '.dockerignore'];
    const bare = inMemory(offered, { entry: { bundles } });
    const settled = inMemory(offered, { entry: { bundles }, files: Object.fromEntries(own.map((path) => [path, ''])) });
    expect([(await bare.sync()).conflicts, (await settled.sync()).conflicts]).toEqual([[], []]);
    expect([seeds.filter(bare.app.exists), seeds.filter(settled.app.exists)]).toEqual([seeds, []]);
    const paths = [...Object.keys(bare.app.files), 'src/main/java/target/A.java'];
    expect(ignore().add(bare.app.read('.gitignore')).filter(paths)).toEqual(paths);
  });
});

test('`unless` is refused on a file that is no seed', async () => {
  const { failure } = inMemory({ a: '', ...manifest({ files: [{ src: 'a', unless: ['b'] }] }) });
  expect(await failure()).toEqual([2, expect.stringContaining('only for a seed')]);
});

test('the same link on both sides is no conflict, and what it leads to is synced', async () => {
  const links = {
    'CLAUDE.md': { symlink: 'AGENTS.md' },
    '.tool/skills': { symlink: '../skills' },
    up: { symlink: '../x' },
  };
  const files = { 'AGENTS.md': 'old\n', 'skills/a.md': 'a\n', ...links };
  const { template, app, sync } = await syncedInMemory(files, { files });
  template.commit({ 'AGENTS.md': 'new\n', 'skills/b.md': 'b\n' });
  expect(fatesOf(await sync())).toEqual({ 'AGENTS.md': 'updated', 'skills/b.md': 'added' });
  expect(app.files).toMatchObject(links);
});
