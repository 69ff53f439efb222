import { describe, expect, test } from '@jest/globals';
import { known } from '../../src/base/fact.js';
import { readDefaultBranch, readOwnerDefaults } from '../../src/github/owner-defaults.js';
import { setUp } from './setup.js';

const INHERITED = [
  '.github/DISCUSSION_TEMPLATE/ideas.yml',
  '.github/FUNDING.yml',
  '.github/issue_template/bug.yml',
  'PULL_REQUEST_TEMPLATE/fix.md',
  'SECURITY.md',
  'docs/Pull_Request_Template/feature.md',
  'docs/SUPPORT.md',
];
const OTHERS = ['.github/workflows/ci.yml', '.github/issue_template/old/bug.md', 'profile/README.md', 'a/docs/b.md'];
const FILES = Object.fromEntries([...INHERITED, ...OTHERS].map((path) => [path, 'text']));

describe.each([
  ['with a token', {}, 1],
  ['without a token', { token: undefined }, 2],
])('%s', (_, options, requests) => {
  test.each(['User', 'Organization'])("lists a %s's defaults on their own branch", async (type) => {
    const { github, connect } = await setUp();
    github.addAccount('owner-1', type);
    github.addMemoryRepository('owner-1/.github', FILES, { defaultBranch: 'release/1' });
    expect(await readOwnerDefaults(connect(options), 'owner-1')).toEqual(known(INHERITED));
    expect(github.requests).toHaveLength(requests);
  });

  test.each([
    ['missing', () => {}],
    ['private', (github) => github.addMemoryRepository('acme/.github', FILES, { visibility: 'private' })],
    ['empty', (github) => github.addRepository('acme/.github')],
    ['renamed', (github) => github.rename(github.addMemoryRepository('acme/.github', FILES), 'old-defaults')],
  ])('a %s repository gives nothing', async (_, arrange) => {
    const { github, connect } = await setUp();
    arrange(github);
    expect(await readOwnerDefaults(connect(options), 'acme')).toEqual(known([]));
  });

  test('an outage is unknown', async () => {
    const { github, connect } = await setUp();
    github.faults.add({ status: 503, times: Infinity });
    expect(await readOwnerDefaults(connect(options), 'acme')).toEqual({
      known: false,
      reason: expect.stringContaining('503'),
    });
  });

  test('the default branch is read, and unknown for a hidden repository', async () => {
    const { github, connect } = await setUp();
    github.addMemoryRepository('acme/old', {}, { defaultBranch: 'trunk' });
    expect(await readDefaultBranch(connect(options), { owner: 'acme', repo: 'old' })).toEqual(known('trunk'));
    expect((await readDefaultBranch(connect(options), { owner: 'acme', repo: 'none' })).known).toBe(false);
  });
});

test.each([
  ['internal', 'all', known(INHERITED)],
  ['internal', {}, { known: false, reason: expect.stringContaining('not accessible') }],
  ['private', {}, known([])],
])('a repository that is %s, read with permissions %j', async (visibility, permissions, expected) => {
  const { github, connect } = await setUp();
  github.addMemoryRepository('acme/.github', FILES, { visibility });
  expect(await readOwnerDefaults(connect({ token: github.addToken({ permissions }) }), 'acme')).toEqual(expected);
});
