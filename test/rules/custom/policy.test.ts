import { describe, expect, test } from '@jest/globals';
import { PolicyLoader } from '../../../src/policy/load.js';
import { governance, STOCK_SUITE } from '../../support/process.js';
import { createRepository } from '../../support/repository.js';
import { snapshotOf } from '../../support/rules.js';

const POLICY = '.github/governance.yml';
const NO_CONSOLE =
  "custom:\n  - { id: no-console, files: 'src/**/*.ts', forbid: 'console\\.log', message: Use the logger }\n";
const custom = ({ repos }) => repos[0].findings.filter(({ rule }) => rule.startsWith('custom/'));

describe('a faulty custom section', () => {
  test.each([
    ["custom:\n  - id: a\n    files: a\n    forbid: 'a(?=b)'", 4, /no lookahead/],
    ["custom:\n  - id: a\n    files: a\n    value:\n      path: a\n      matches: '['", 6, /RE2/],
    ['custom:\n  - id: a\n    files: a\n    schema: { requird: [a] }', 4, /Did you mean "required"/],
    ['custom:\n  - id: a\n    files: a\n    schema: { $ref: other.json }', 4, /stay within/],
    ['custom:\n  - id: a\n    files: a\n    forbidd: a', 4, /Did you mean "forbid"/],
    ['custom:\n  - id: a\n    files: a\n    case: kebab', 4, /Did you mean "kebab-case"/],
    ["custom:\n  - id: a\n    files: a\n    companion: '{nme}.md'", 4, /Did you mean "\{name\}"/],
    ['custom:\n  - id: a\n    forbid: a', 3, /Name the files/],
    ['custom:\n  - id: a', 2, /Give it exists/],
    ['custom:\n  - { id: a, exists: a }\n  - { id: a, exists: b }', 3, /its own id/],
    [`${NO_CONSOLE}rules:\n  custom/no-consle: off`, 4, /Did you mean "custom\/no-console"/],
    ['locked:\n  - custom/a', 2, /Declare it/],
    ['waivers:\n  - { rule: custom/a, reason: b }', 2, /Declare it/],
  ])('%j', async (text, line, hint) => {
    const loading = new PolicyLoader({ suiteRoot: STOCK_SUITE, env: {} } as any).load(snapshotOf({ [POLICY]: text }));
    await expect(loading).rejects.toMatchObject({
      exitCode: 2,
      place: { path: POLICY, line },
      hint: expect.stringMatching(hint),
    });
  });
});

describe('custom rules from the command line', () => {
  test('fail a check, with packs and schemas loaded from the bundle', async () => {
    const { root } = createRepository({
      [POLICY]: `extends: pack:typescript\n${NO_CONSOLE}  - { id: named, files: a.json, schema: { required: [name] } }\n`,
      'src/a.ts': 'debugger;\nconsole.log(1);\n',
      'a.json': '{}',
    });
    const { code, json } = await governance(['check', root, '--format', 'json']);
    expect(code).toBe(1);
    expect(custom(json)).toMatchObject([
      { rule: 'custom/named' },
      { rule: 'custom/no-console', severity: 'error', path: 'src/a.ts', line: 2, message: 'Use the logger' },
      { rule: 'custom/ts-no-debugger', severity: 'info' },
    ]);
  });

  test.each([
    ['', 0],
    ['locked: [custom/no-console]', 1],
  ])('a later layer redefines an id after %j', async (lock, expected) => {
    const { root } = createRepository({
      'base.yml': NO_CONSOLE + lock,
      [POLICY]: 'extends: base.yml\ncustom:\n  - { id: no-console, files: lib, forbid: x }',
      'src/a.ts': 'console.log(1);\n',
    });
    const { json, stdout } = await governance(['check', root, '--format', 'json']);
    expect(custom(json)).toHaveLength(expected);
    expect(stdout.includes('later declaration has no effect')).toBe(expected === 1);
  });

  test('a bad pattern exits 2, and a change can repair it', async () => {
    const repository = createRepository({ [POLICY]: "custom:\n  - { id: a, files: a, forbid: '(' }" });
    const broken = await governance(['check', repository.root]);
    expect(broken).toMatchObject({ code: 2, stderr: expect.stringContaining(`${POLICY}:2:`) });
    repository.write({ [POLICY]: NO_CONSOLE });
    expect((await governance(['check', repository.root, '--base', 'HEAD'])).code).toBe(0);
  });
});
