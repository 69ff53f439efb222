import { expect, test } from '@jest/globals';
import { findToken } from '../../src/github/token.js';
import { TestFolder } from '../support/repository.js';

const withGh = (script) => ({ PATH: new TestFolder().write({ gh: { executable: `#!/bin/sh\n${script}\n` } }).root });

test.each([
  [{ GITHUB_TOKEN: 'first\n', GH_TOKEN: 'second' }, 'first'],
  [{ GITHUB_TOKEN: '', GH_TOKEN: 'second' }, 'second'],
  [{}, 'auth token --hostname github.com'],
  [{ GITHUB_API_URL: 'https://git.example.com/api/v3' }, 'auth token --hostname git.example.com'],
  [{ GITHUB_API_URL: 'https://api.acme.ghe.com' }, 'auth token --hostname acme.ghe.com'],
])('%j gives %s', async (env, token) => {
  expect(await findToken({ ...withGh('echo "$@"'), ...env })).toBe(token);
});

test('there is none when gh is logged out or missing', async () => {
  expect(await findToken(withGh('echo "not logged in"; exit 1'))).toBeUndefined();
  expect(await findToken({ PATH: new TestFolder().root })).toBeUndefined();
});
