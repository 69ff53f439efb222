import { appendFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { readCloneRecords } from '../../src/git/clone-records.js';
import { Git } from '../../src/git/git.js';
import { createRepository, scratchFolder } from '../support/repository.js';

const recordsIn = (folder) => readCloneRecords(new Git(folder, process.env));

test('packed and loose branches are read as git reads them', async () => {
  const origin = createRepository({ 'a.txt': 'a' }, { branch: 'trunk' });
  origin.git('branch', 'release/1.x');
  const clone = origin.clone();
  origin.git('branch', 'dev');
  clone.git('fetch', '--quiet');
  clone.git('remote', 'add', 'upstream', 'git@github.com:acme/api.git');
  clone.git('remote', 'set-url', '--add', 'origin', 'git@github.com:backup/mirror.git');
  clone.git('symbolic-ref', 'refs/heads/master', 'refs/heads/trunk');
  clone.write({ '.git/refs/heads/half-written.lock': '' });
  const expected = {
    urls: new Map([
      ['origin', origin.url],
      ['upstream', 'git@github.com:acme/api.git'],
    ]),
    refs: { local: ['trunk'], remote: ['dev', 'release/1.x', 'trunk'], remoteDefault: 'trunk' },
  };
  expect(await recordsIn(clone.root)).toEqual(expected);

  // There git itself is asked.
  const linked = scratchFolder();
  clone.git('worktree', 'add', '--quiet', '--detach', linked);
  expect(await recordsIn(linked)).toEqual(expected);
});

test.each([
  '[remote "origin"]\r\n\tURL=https://github.com/acme/api\r\n[user]\r\n\turl = other\r\n',
  '[remote "origin"]\n\turl = "https://github.com/acme/api" # moved\n',
  '[remote "origin"] url = https://github.com/acme/api\n',
  '[remote "origin"]\n\turl = https://github.com/\\\nacme/api\n',
  '[remote.origin]\n\turl = https://github.com/acme/api\n',
  '[include]\n\tpath = remotes.inc\n',
])('a remote is found in %j', async (config) => {
  const repository = createRepository();
  repository.write({ '.git/remotes.inc': '[remote "origin"]\n\turl = https://github.com/acme/api\n' });
  appendFileSync(repository.path('.git/config'), config);
  expect((await recordsIn(repository.root)).urls).toEqual(new Map([['origin', 'https://github.com/acme/api']]));
});
