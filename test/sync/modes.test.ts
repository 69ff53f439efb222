import { expect, test } from '@jest/globals';
import { fatesOf, lines, LOCK, manifest, policy, setUp, synced } from './setup.js';

const region = (name, body) => `// #region Template: ${name} ---\n${body}\n// #endregion Template: ${name}\n`;

test('overwrite calls out what it replaces, and a seed is created once', async () => {
  const rules = [{ src: 'owned' }, { src: 'seed', mode: 'seed' }, { src: 'seed', dest: 'other', mode: 'seed' }];
  const { template, app, run, status } = await synced({ owned: lines(), seed: 'one\n', ...manifest({ files: rules }) });
  app.commit({ owned: lines({ 3: 'my edit' }), other: null });
  template.commit({ seed: 'two\n' });
  expect((await run()).stdout).toMatch(/replaced +owned.*\n +-my edit\n\n/);
  expect([app.read('owned'), status()]).toEqual([lines(), ' M owned']);
});

test("NWarila's manifest, markers and version file", async () => {
  const files = [
    { src: 'scripts/qa.py', dest: '.github/scripts/qa.py', mode: 'overwrite' },
    { src: 'reference/tasks.json', dest: '.vscode/tasks.json', mode: 'marker-preserve' },
    { src: 'scripts/retired.py', dest: '.github/scripts/retired.py' },
  ];
  const tasks = (one, all, rest = '') => `[\n${region('QA Individual', one)}${region('QA Composite', all)}${rest}]\n`;
  const { template, app, sync } = setUp(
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
  template.git('tag', 'v1.0.0');
  template.commit({ 'scripts/qa.py': 'new\n', 'reference/tasks.json': tasks('one', 'two', region('Docs', 'three')) });
  template.git('tag', 'v1.1.0');
  const { json } = await sync();
  expect(fatesOf(json)).toEqual({ '.github/scripts/qa.py': 'updated', '.vscode/tasks.json': 'updated' });
  expect(json.notes).toEqual([expect.stringContaining('scripts/retired.py')]);
  expect(app.read('.vscode/tasks.json')).toBe(tasks('one', 'two', `${region('Docs', 'three')}mine\n`));
  expect(app.read('.github/scripts/.version')).toBe('v1.1.0\n');

  app.commit({ '.vscode/tasks.json': app.read('.vscode/tasks.json').replace('two', 'edited') });
  expect((await sync('--check')).json.files).toMatchObject([{ fate: 'replaced', hunks: '-edited' }]);

  const broken = '[\n// #region Template: Docs\n]\n';
  app.commit({ '.vscode/tasks.json': broken });
  expect(await sync()).toMatchObject({ code: 2, stderr: expect.stringContaining('.vscode/tasks.json:2:') });
  expect(app.read('.vscode/tasks.json')).toBe(broken);
});

test('variables are opt-in, leave expressions alone, and merge when their values change', async () => {
  const text = "{{TEAM}} {{OTHER}} ${{TEAM}} ${{ format('{{TEAM}}') }} $default-branch";
  const starter = { '.github/workflows/ci.yml': lines({ 1: text }), 'workflow-templates/ci.yml': '$default-branch\n' };
  const { app, sync } = await synced(starter, { entry: { vars: { TEAM: '$&web' } } });
  const filled = (team) => `${team} {{OTHER}} \${{TEAM}} \${{ format('{{TEAM}}') }} trunk`;
  expect(app.read('.github/workflows/ci.yml')).toBe(lines({ 1: filled('$&web') }));
  expect(app.read('workflow-templates/ci.yml')).toBe('$default-branch\n');

  app.commit({ '.github/workflows/ci.yml': lines({ 1: filled('$&web'), 9: 'mine' }), ...policy({}) });
  expect((await sync()).code).toBe(0);
  expect(app.read('.github/workflows/ci.yml')).toBe(lines({ 1: filled('{{TEAM}}'), 9: 'mine' }));
});

test('a header follows the shebang, and is never the only change', async () => {
  const { template, app, sync } = await synced(
    { 'a.sh': `#!/bin/sh\n${lines()}`, 'b.yml': 'b: 1\n', 'c.json': '{}\n' },
    { entry: { header: true, ref: 'latest' }, tags: ['v1.0.0'] },
  );
  const header = (version) => `# Managed by governance. Source: acme/template Version: ${version}\n`;
  expect(app.read('c.json')).toBe('{}\n');
  app.commit({ 'a.sh': `#!/bin/sh\n${header('v1.0.0')}${lines({ 1: 'mine' })}` });
  template.commit({ 'a.sh': `#!/bin/sh\n${lines({ 9: 'theirs' })}` });
  template.git('tag', 'v1.1.0');
  expect(fatesOf((await sync()).json)).toEqual({ 'a.sh': 'merged' });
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
  const { app, sync } = await synced(
    { ...files, ...manifest({ files: ['top'], bundles }) },
    { entry: { bundles: ['lint'], exclude: [] } },
  );
  expect(app.git('ls-files', ':!.github').split('\n')).toEqual(['base', 'config/a.toml', 'core', 'top']);
  app.commit(policy({ bundles: ['docs'], include: ['*', '!top'] }));
  const fates = { base: 'deleted', 'config/a.toml': 'deleted', docs: 'added', top: 'released' };
  expect(fatesOf((await sync()).json)).toEqual(fates);
});

test('two templates may not claim one path, and one that is removed leaves its files', async () => {
  const { server, app, sync, status } = await synced({ a: '1\n', shared: '1\n', ...policy({ exclude: ['*'] }) });
  expect(app.read('.github/governance.yml')).toBe(policy({})['.github/governance.yml']);
  server.add('acme/other', { b: '2\n', shared: '2\n' });
  app.commit(policy({}, { repository: 'acme/other' }));
  expect(await sync()).toMatchObject({ code: 2, stderr: expect.stringContaining('acme/other both claim shared') });
  expect(status()).toBe('');

  app.commit(policy({ repository: 'acme/other' }));
  expect(fatesOf((await sync()).json)).toEqual({ a: 'released', b: 'added', shared: 'updated' });
  expect(app.read(LOCK)).not.toContain('acme/template');
});
