import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { groupBy } from '../../src/base/collections.js';
import { GovernanceError, messageOf, reasonOf } from '../../src/base/errors.js';
import { UnknownFact } from '../../src/base/fact.js';
import { copyOfSuite } from '../support/check.js';
import { labelsOf } from '../support/github/areas/labels.js';
import { startGitHub } from '../support/github/index.js';
import { governance } from '../support/process.js';

function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
}

test('a bug names its source file, whatever its message quotes', () => {
  const bug = thrownBy(() => groupBy(undefined, String));
  for (const describe of [messageOf, reasonOf]) {
    expect(describe(bug)).toMatch(/^Internal error in src\/base\/collections\.ts: .* is not iterable$/);
  }
  const quoting = thrownBy(() => groupBy(['x\n    at a (/src/other.ts:1:1)\n'], BigInt));
  expect(reasonOf(quoting)).toMatch(/^Internal error in src\/base\/collections\.ts: /);
  expect(reasonOf('no stack')).toBe('Internal error: no stack');
});

test("our errors, the system's and a parser's are told as they are", () => {
  const expected = [new GovernanceError('Bad.'), new UnknownFact('Unread'), thrownBy(() => readFileSync('absent'))];
  for (const error of expected) expect([messageOf(error), reasonOf(error)]).toEqual([error.message, error.message]);
  const syntax = thrownBy(() => JSON.parse('{'));
  expect(messageOf(syntax)).toBe(syntax.message);
});

test('the bundle names the source file of a bug that ends a command', async () => {
  const suite = copyOfSuite({ actions: null, 'package.json': 'null' });
  expect(await governance(['--version'], { suiteRoot: suite.root })).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/^error: Internal error in src\/cli\/main\.ts: .*\n {2}This is a bug\./),
  });
});

test('the bundle names the source file of a bug that keeps a repository from being read', async () => {
  const github = await startGitHub();
  const labels = Array.from({ length: 101 }, (_, at) => ({ name: `label-${at}`, color: 'ffffff' }));
  labelsOf(github.addMemoryRepository('acme/api', { 'README.md': '# API\n' })).push(...labels);
  const data = { repository: { labels: { nodes: 7 } } };
  github.faults.add({
    on: ({ body }) => body?.variables?.after && /labels\(/.test(body.query),
    status: 200,
    body: { data },
  });
  const { code, json } = await governance(['health', '--repo', 'acme/api', '--format', 'json'], { env: github.env });
  expect(code).toBe(2);
  expect(json.notRead).toMatchObject([
    {
      name: 'acme/api',
      reason: expect.stringMatching(/^Internal error in src\/(features\/audit|github)\/[\w/-]+\.ts: /),
    },
  ]);
});
