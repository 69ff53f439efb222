import { symlinkSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { runAction } from '../support/action.js';
import { createRepository, TestFolder } from '../support/repository.js';
import { suite } from '../support/workflow/suite-files.js';

const unpackIn = ({ root }: TestFolder) => runAction('qa', { inputs: { mode: 'installers' }, cwd: root });

test('the installers replace what an earlier job left, and show in neither the checkout nor the summary', async () => {
  const repository = createRepository({ 'README.md': '# API\n' });
  repository.write({ '.git/governance-installers/retired/action.yml': '' });
  symlinkSync(repository.root, repository.path('.git/governance-installers/ruby'));

  expect(await unpackIn(repository)).toMatchObject({ code: 0, summary: '' });
  expect(repository.read('.git/governance-installers/ruby/action.yml')).toBe(
    suite.read('action-templates/installers/ruby/action.yml'),
  );
  expect(repository.exists('.git/governance-installers/retired')).toBe(false);
  expect(repository.git('status', '--porcelain')).toBe('');
});

test('a checkout that was made without git is told what it lacks', async () => {
  const { code, summary } = await unpackIn(new TestFolder().write({ Gemfile: '' }));
  expect([code, summary]).toEqual([2, expect.stringContaining('git 2.18')]);
});
