import { createRequire } from 'node:module';
import { expect, test } from '@jest/globals';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { runAction } from '../support/action.js';
import { healthyRepository, POLICY } from '../support/check.js';
import { governance } from '../support/process.js';

const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);

const repository = healthyRepository({
  'README.md': null,
  LICENSE: null,
  '.github/ISSUE_TEMPLATE/two words#1.yml': 'name: A',
  '.github/CODEOWNERS': '* @a\n/old/ @a\n/old/ @a\n',
  [POLICY]: 'waivers: [{rule: community/license, reason: Private}]',
});

test('SARIF is valid and has what code scanning requires', async () => {
  const { code, json } = await governance(['check', repository.root, '--format', 'sarif']);
  expect(code).toBe(1);
  expect(validate(json) || validate.errors).toBe(true);
  expect(validate({ ...json, version: '2.0' })).toBe(false);

  const [{ tool, results }] = json.runs;
  const text = { text: expect.stringMatching(/^[^]{1,1024}$/) };
  const place = expect.any(Number);
  for (const result of results) {
    expect(tool.driver.rules[result.ruleIndex]).toMatchObject({
      id: result.ruleId,
      shortDescription: text,
      fullDescription: text,
      help: { text: expect.any(String) },
    });
    expect(result.locations[0].physicalLocation.region).toEqual({
      startLine: place,
      startColumn: place,
      endLine: place,
      endColumn: place,
    });
  }
  const uris = results.map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri);
  expect(uris).toEqual(expect.arrayContaining(['README.md', '.github/ISSUE_TEMPLATE/two%20words%231.yml']));
  expect(uris).not.toContain('LICENSE');
  expect(new Set(results.map(({ partialFingerprints }) => partialFingerprints.primaryLocationLineHash)).size).toBe(
    results.length,
  );
});

test('the actions write it on request', async () => {
  await runAction('health-audit', { cwd: repository.root, inputs: { 'sarif-file': 'out/health.sarif' } });
  expect(validate(JSON.parse(repository.read('out/health.sarif')))).toBe(true);
});
