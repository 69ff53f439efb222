import { truncateSync, writeFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { check, healthyRepository, POLICY } from '../../support/check.js';
import { governanceInProcess } from '../../support/in-process.js';
import { TestFolder } from '../../support/repository.js';
import { checkInProcess } from './setup.js';

const UNPINNED = 'on: push\npermissions: {}\njobs:\n  a:\n    runs-on: a\n    steps:\n      - uses: other/tool@v1\n';

test('a pull request hides nothing from locked rules', async () => {
  const repository = healthyRepository({
    [POLICY]: `
rules: { artifacts/large-file: { level: error, maxMib: 1 } }
custom: [{ id: no-eval, files: 'src/**', forbid: 'eval\\(' }]
locked: [custom/*, artifacts/*, workflows/*, links/*]`,
  });
  // Two names that are not UTF-8, and decode alike. Only Linux takes them.
  const names = process.platform === 'linux' ? ['\xe8', '\xe9'] : ['a', 'b'];
  repository.write({ '.github/workflows/a.yml': UNPINNED.replace('other/tool@v1', './a') });
  for (const name of names)
    writeFileSync(
      Buffer.concat([Buffer.from(repository.root), Buffer.from(`/.github/workflows/${name}.yml`, 'latin1')]),
      UNPINNED,
    );
  repository.write({
    'src/vendor/a.js': '// \0\neval(a)',
    'data.bin': Buffer.alloc(2_000_000),
    '.gitattributes': '*.bin filter=lfs',
    'demo/a.md': '[a](gone.md)\n',
  });
  repository.git('add', '--all');

  const { code, of } = await check(repository, ['--base', 'HEAD']);
  expect(code).toBe(1);
  expect(of('custom/no-eval')).toMatchObject([{ path: 'src/vendor/a.js', line: 2, status: 'new' }]);
  expect(of('artifacts/large-file')).toMatchObject([{ path: 'data.bin', severity: 'error' }]);
  expect(of('workflows/pinned-actions')).toMatchObject([{ line: 7 }, { line: 7 }]);
  const hygiene = await governanceInProcess(['hygiene', repository.root, '--only', 'links', '--base', 'HEAD']);
  expect(hygiene).toMatchObject({ code: 1, stdout: expect.stringContaining('demo/a.md') });
});

test('what is past a limit is named', async () => {
  const folder = new TestFolder().write({
    'package.json': JSON.stringify({ workspaces: [`${'a'.repeat(2000)}/*`] }),
    CODEOWNERS: '!\n'.repeat(1_600_000),
  });
  const { of } = await checkInProcess(folder);
  expect(of('artifacts/unparsable')).toMatchObject([
    { path: 'package.json', message: expect.stringContaining('is longer than') },
  ]);
  expect(of('ownership/codeowners-syntax')).toMatchObject([{ message: expect.stringContaining('over 3 MB') }]);

  truncateSync(folder.path('package.json'), 600 * 1024 * 1024);
  const merge = await governanceInProcess(['report', 'merge', 'package.json'], { cwd: folder.root });
  expect(merge).toMatchObject({ code: 2, stderr: expect.stringContaining('is over 500 MiB') });
});
