import { expect, test } from '@jest/globals';
import { cpSync } from 'node:fs';
import { parseData } from '../../src/formats/data.js';
import { SUITE_ROOT } from '../support/process.js';
import { TestFolder } from '../support/repository.js';
import { LOCK, POLICY, setUp } from './setup.js';

const suite = new TestFolder(SUITE_ROOT);
const OFFERED = ['sync-manifest.yml', 'action-templates/sync', 'workflows'];

function withOurTemplate(options, more = []) {
  const scene = setUp({}, options);
  for (const path of [...OFFERED, ...more]) cpSync(suite.path(path), scene.template.path(path), { recursive: true });
  scene.template.commit();
  return scene;
}

test('this repository is a valid template, and in step with it', async () => {
  const { template, run } = withOurTemplate({}, [POLICY, LOCK, '.editorconfig', '.gitattributes', '.gitignore']);
  expect(await run(['validate', template.root])).toMatchObject({ code: 0, stderr: '' });
  expect(await run(['--check', template.root])).toMatchObject({ code: 0, stdout: expect.stringContaining('3 files') });
});

test.each(['node', 'python'])('the github and %s bundles arrive whole, and parse', async (stack) => {
  const own = '*.dat binary\n';
  const { app, sync } = withOurTemplate({ entry: { bundles: ['github', stack] }, files: { '.gitattributes': own } });
  const { code, json } = await sync();
  const paths = json.files.map(({ path }) => path);
  expect([code, paths]).toEqual([0, expect.arrayContaining(['.editorconfig', '.vscode/tasks.json'])]);
  expect(app.read('.gitattributes').endsWith(`\n${own}`)).toBe(true);
  expect(app.read('.github/workflows/qa.yml')).toMatch(/^# Managed by governance[^]*branches: \[trunk\]/);
  for (const path of paths) {
    expect(app.read(path)).not.toMatch(/(?<!\$)\{\{/);
    if (/\.(json|ya?ml|toml)$/.test(path)) expect((await parseData(app.read(path), path)).kind).toBe('map');
  }
  expect(app.git('ls-files', '--cached', '--others', '--ignored', '--exclude-standard')).toBe('');
});
