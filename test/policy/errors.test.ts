import { expect, test } from '@jest/globals';
import { describeError } from '../../src/base/errors.js';
import { parseLayer } from '../../src/policy/parse.js';
import { POLICY } from '../support/check.js';
import { governance } from '../support/process.js';
import { TestFolder } from '../support/repository.js';

test.each([
  ['profil: strict', 'p.yml:1:1: Unknown key "profil".', 'Did you mean "profile"?'],
  ['profile: strikt', 'p.yml:1:10: "profile" cannot be "strikt".', 'Did you mean "strict"?'],
  [
    'rules:\n  community/redme: off',
    'p.yml:2:3: Unknown rule "community/redme" in "rules".',
    'Did you mean "community/readme"?',
  ],
  [
    'rules:\n  workflows/pined-actions: {level: error, trustedOwners: [a]}',
    'p.yml:2:3: Unknown rule "workflows/pined-actions" in "rules".',
    'Did you mean "workflows/pinned-actions"?',
  ],
  [
    'rules:\n  zzzzzzzz: off',
    'p.yml:2:3: Unknown rule "zzzzzzzz" in "rules".',
    '`governance explain` lists the rules.',
  ],
  [
    'rules:\n  community/readme: warn',
    'p.yml:2:21: "rules.community/readme" cannot be "warn".',
    'Did you mean "warning"?',
  ],
  [
    'rules:\n  community/readme: false',
    'p.yml:2:21: "rules.community/readme" cannot be "false".',
    'Use off, info, warning or error.',
  ],
  [
    'rules:\n  community/readme: {levl: off}',
    'p.yml:2:22: Unknown key "levl" in "rules.community/readme".',
    'Did you mean "level"?',
  ],
  [
    'locked: [community/licence]',
    'p.yml:1:10: Unknown rule "community/licence" in "locked[0]".',
    'Did you mean "community/license"?',
  ],
  ['waivers:\n  - rule: community/readme', 'p.yml:2:5: "waivers[0]" needs the key "reason".', undefined],
  [
    'waivers:\n  - {rule: community/readme, reason: a, expires: 1/3/27}',
    'p.yml:2:50: "waivers[0].expires" must be a date written as YYYY-MM-DD, not "1/3/27".',
    undefined,
  ],
  ['ignore: vendor', 'p.yml:1:9: "ignore" must be a list.', 'Write it as ["vendor"].'],
  ['- a', 'p.yml:1:1: The file must be a map of keys.', undefined],
  [
    'version: 2\nfuture: 1',
    'p.yml:1:10: This file has format version 2; this release reads up to 1.',
    expect.stringContaining('Update'),
  ],
  [
    'profile: light\n---\nlocked: [community/readme]',
    'p.yml:3:1: A second YAML document starts here, and a policy is one.',
    expect.any(String),
  ],
  ['ignore:\n  - **/a', expect.stringMatching(/^p.yml:2:5: Not valid YAML: .*quote it/), expect.any(String)],
])('%j is refused with its place and a next step', async (text, description, hint) => {
  const error = await parseLayer(text, 'p.yml', true).catch((thrown) => thrown);
  expect([describeError(error), error.hint]).toEqual([description, hint]);
});

test.each([
  ['', {}],
  ['# nothing yet\n', {}],
  ['rules:\nignore:\n', {}],
  ['---\nprofile: light\n---\n', { profile: 'light' }],
  ['ignore: [1.10, 2024]', { ignore: ['1.10', '2024'] }],
  [
    'rules:\n  community/*: &quiet off\n  ownership/codeowners: *quiet',
    { rules: { 'community/*': 'off', 'ownership/codeowners': 'off' } },
  ],
])('%j is read as meant', async (text, data) => {
  expect((await parseLayer(text, 'p.yml', true)).data).toEqual(data);
});

test('a file that is wrong throughout gets its first problems and a count', async () => {
  const rules = Array.from({ length: 300 }, (_, index) => `  wrong${index}: off\n`).join('');
  await expect(parseLayer(`rules:\n${rules}`, 'p.yml', true)).rejects.toMatchObject({
    place: { line: 2 },
    hint: expect.stringMatching(/p.yml:12:3.*\nAnd 289 more problems.$/),
  });
});

test('a bad policy exits 2, with every problem and no stack trace', async () => {
  const repository = new TestFolder().write({ [POLICY]: 'profil: strict\nrules:\n  community/redme: off\n' });
  expect(await governance(['check', repository.root])).toEqual({
    code: 2,
    stdout: '',
    stderr: `error: ${POLICY}:1:1: Unknown key "profil".
  Did you mean "profile"?
${POLICY}:3:3: Unknown rule "community/redme" in "rules". Did you mean "community/readme"?
`,
  });
});
