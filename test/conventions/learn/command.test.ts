import { expect, test } from '@jest/globals';
import { check, healthyRepository, POLICY } from '../../support/check.js';
import { governance } from '../../support/process.js';
import { createRepository, TestFolder } from '../../support/repository.js';
import { many } from './setup.js';

const BASELINE = '.github/governance-baseline.jsonl';
const RULE = 'custom/learned-javascript-file-naming';
const KEBAB = { ...many(9, 'src/user-listN.ts', 'throw new Error()'), 'src/oddOne.ts': '' };
const learn = (...args) => governance(['conventions', 'learn', ...args]);

test('prints counts and outliers as Markdown and JSON, and writes nothing', async () => {
  const repository = createRepository(KEBAB);
  expect((await learn(repository.root)).stdout).toContain('9 of 10 files are kebab-case. Outliers: `src/oddOne.ts`.');
  expect((await learn(repository.root, '--format', 'json')).json.signals).toMatchObject([
    { detector: 'file-naming', value: 'kebab-case', matched: 9, total: 10, outliers: ['src/oddOne.ts'] },
    { detector: 'error-throwing', matched: 9, total: 9, outliers: [] },
  ]);
  expect((await learn(repository.root, '--min-files', '10')).stdout).toContain('No convention has enough evidence');
  expect((await learn(repository.root, '--write', '--dry-run')).stdout).toContain('+    case: kebab-case');
  expect(repository.git('status', '--porcelain')).toBe('');
});

test('shows where repositories agree and differ', async () => {
  const parent = new TestFolder().write({
    ...many(5, 'api/a-bN.ts', 'throw new Error()'),
    ...many(5, 'web/aBN.ts', 'throw new Error()'),
  });
  const folders = ['api', 'web', 'api'].map((name) => parent.path(name));
  expect((await learn(...folders, '--format', 'json')).json.comparison).toMatchObject([
    {
      detector: 'file-naming',
      agree: false,
      values: [
        { value: 'kebab-case', repositories: ['api'] },
        { value: 'camelCase', repositories: ['web'] },
      ],
    },
    { detector: 'error-throwing', agree: true, values: [{ repositories: ['api', 'web'] }] },
  ]);
  expect((await learn(...folders)).stdout).toMatch(
    /agree[^#]*error-objects[^#]*## Where they differ[^#]*camelCase` \| web/,
  );
});

test('--write baselines the outliers and nothing else, and the next deviation stays new', async () => {
  const policy = '# Ours\r\ncustom:\r\n- {id: no-todo, files: src, forbid: TODO, level: info}  # old\r\n\r\n# End\r\n';
  const repository = healthyRepository({ ...KEBAB, 'src/notes.ts': '// TODO', [POLICY]: policy });
  await learn(repository.root, '--write', '--level', 'error');
  const written = [repository.read(POLICY), repository.read(BASELINE)];
  expect(written[0].replace(/- id: learned[^]*code\r\n/, '')).toBe(policy);
  expect(written[0]).not.toMatch(/[^\r]\n/);
  const adopted = await check(repository);
  expect(adopted.code).toBe(0);
  expect(adopted.of(RULE)).toMatchObject([{ path: 'src/oddOne.ts', status: 'baselined' }]);
  expect(adopted.of('custom/no-todo')).toMatchObject([{ status: 'new' }]);

  repository.write({ 'src/nextOne.ts': '' });
  expect((await learn(repository.root, '--write')).stdout).toContain('no new rule');
  expect([repository.read(POLICY), repository.read(BASELINE)]).toEqual(written);
  const later = await check(repository);
  expect(later.code).toBe(1);
  expect(later.of(RULE).filter(({ status }) => status === 'new')).toMatchObject([{ path: 'src/nextOne.ts' }]);
});

test('--write refuses a linked policy, and then writes to no repository', async () => {
  const sound = createRepository(KEBAB);
  const linked = createRepository({ ...KEBAB, 'shared.yml': '', [POLICY]: { symlink: '../shared.yml' } });
  expect(await learn(sound.root, linked.root, '--write')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('is a link'),
  });
  expect(sound.git('status', '--porcelain') + linked.git('status', '--porcelain')).toBe('');
});
