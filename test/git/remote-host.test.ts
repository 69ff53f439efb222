import { expect, test } from '@jest/globals';
import { apiUrl, serverUrl } from '../../src/base/host.js';
import { gitCredentials } from '../../src/git/credentials.js';
import { foreignHostOf } from '../../src/git/remote-host.js';
import { startGitHub } from '../support/github/index.js';
import { governance } from '../support/process.js';
import { createRepository, TestFolder } from '../support/repository.js';

const github = await startGitHub();

test.each([
  ['https://github.com', 'https://api.github.com'],
  ['https://acme.ghe.com', 'https://api.acme.ghe.com'],
  ['https://git.example.com:8443', 'https://git.example.com:8443/api/v3'],
])('%s and %s each follow from the other', (server, api) => {
  expect([serverUrl({ GITHUB_API_URL: `${api}/` }), apiUrl({ GITHUB_SERVER_URL: server })]).toEqual([server, api]);
  expect(gitCredentials({ GITHUB_API_URL: api }, 'token').GIT_CONFIG_KEY_1).toBe(`http.${server}/.extraheader`);
});

test.each([
  ['https://user@git.example.com/acme/api', undefined],
  ['ssh://git@git.example.com:2222/acme/api', undefined],
  ['git@git.example.com-work:acme/api', undefined],
  ['work:acme/api', undefined],
  ['file:///srv/acme/api', undefined],
  ['../api.git', undefined],
  ['git@github.com:acme/api.git', 'github.com'],
  ['git@git.example.com.example.org:acme/api', 'git.example.com.example.org'],
  ['https://git.example.com:8443/acme/api', 'git.example.com:8443'],
  ['http://forge/acme/api', 'forge'],
])('the remote %s is on the foreign host %s', (remote, host) => {
  expect(foreignHostOf(remote, { GITHUB_API_URL: 'https://git.example.com/api/v3' })).toBe(host);
});

test('with only the API named, git is sent to its server, and nothing is proposed for an origin elsewhere', async () => {
  const app = createRepository({ '.github/governance.yml': 'extends: [acme/shared/a.yml@v1]' });
  // Stands in for git on the network.
  const bin = new TestFolder();
  const script = `case "$*" in *ls-remote*) echo "$* $GIT_CONFIG_KEY_1" > ${bin.path('asked')}; exit 1;; esac`;
  bin.write({ git: { executable: `#!/bin/sh\n${script}\nPATH=\${PATH#*:} exec git "$@"\n` } });
  const env = { ...github.env, GITHUB_SERVER_URL: undefined, PATH: `${bin.root}:${process.env.PATH}` };
  await governance(['check'], { cwd: app.root, env });
  expect(bin.read('asked')).toContain(` ${github.url}/acme/shared `);
  expect(bin.read('asked')).toContain(` http.${github.url}/.extraheader`);

  app.write({ '.github': null }).git('remote', 'add', 'origin', 'http://127.0.0.1:9/acme/api');
  expect(await governance(['fix', '--open-pr'], { cwd: app.root, env })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('`origin` is on 127.0.0.1:9'),
  });
  expect(github.requests).toEqual([]);
});
