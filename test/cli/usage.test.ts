import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { GovernanceError } from '../../src/base/errors.js';
import { readArguments } from '../../src/cli/arguments.js';
import { COMMANDS, findCommand } from '../../src/cli/commands.js';
import { runAction } from '../support/action.js';
import { governance } from '../support/process.js';
import { TestFolder } from '../support/repository.js';

const STACK_TRACE = /^\s+at /m;
const cwd = new TestFolder().root;

async function read(line: string) {
  const { name, entry, args } = findCommand(line.split(' '));
  return readArguments(name, (await entry.load()).command, args);
}

test.each([
  ['chekc', 'Did you mean "check"?'],
  ['conventions chek', 'Did you mean "conventions check"?'],
  ['qa setpu', 'Did you mean "qa setup"?'],
  ['--format json check', 'A command must come before --format'],
  ['check --fail-no info', 'Did you mean "--fail-on"?'],
  ['check absent', 'absent does not exist'],
  ['check', 'has no files to check'],
  ['explain community/redme', 'Did you mean "community/readme"?'],
  ['', 'Usage:'],
])('`governance %s` exits 2', async (line, message) => {
  const result = await governance(line.split(' ').filter(Boolean), { cwd });
  expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(STACK_TRACE);
});

test.each([
  ['check --fail-on warn', { hint: 'Did you mean "warning"?' }],
  ['check --base --online', { message: '--base needs a value.' }],
  ['check --online=yes', { message: '--online takes no value.' }],
  ['check . more', { message: 'Unexpected argument "more".' }],
  ['check --json', { hint: 'Use --format json.' }],
  ['access grant dev-1 --dry-run', { hint: expect.stringContaining('without --yes') }],
  ['access grant .', { message: 'WHO is missing.' }],
  ['conventions record naming/docs --pr 1.5', { message: '--pr cannot be "1.5".' }],
])('`%s` is refused', (line, error) => expect(read(line)).rejects.toMatchObject(error));

test.each([
  ['explain workflows', ['workflows'], '.'],
  ['explain ../api', [], '../api'],
  ['explain workflows api', ['workflows'], 'api'],
  ['access grant dev-1 dev-2', ['dev-1', 'dev-2'], '.'],
  ['access grant dev-1 ./policies', ['dev-1'], './policies'],
  ['access undo ./log.json', ['./log.json'], '.'],
  ['report merge a ./b', ['a', './b'], '.'],
  ['check -- --odd', [], '--odd'],
])('`%s` has the operands %j and the directory %s', async (line, operands, directory) => {
  expect(await read(line)).toMatchObject({ operands, directory });
});

test('filters of repositories are lists, and an empty one does not stand for all', async () => {
  const selection = async (filters) => (await read(`health --owner acme ${filters}`)).options;
  expect((await selection('--exclude a,b-{x,y} --exclude c')).exclude).toEqual(['a', 'b-{x,y}', 'c']);
  await expect(selection('--topic=')).rejects.toThrow('--topic is empty');
});

test('--help goes to standard output', async () => {
  const stdout = expect.stringMatching(/^Usage: governance access grant WHO\.\.\. \[DIR\][^]*--owner .*\(repeatable\)/);
  expect(await governance(['access', 'grant', '--help'])).toEqual({ code: 0, stdout, stderr: '' });
});

test('--debug adds the stack trace', async () => {
  expect((await governance(['check', 'absent', '--debug'], { cwd })).stderr).toMatch(STACK_TRACE);
});

describe('an error that nothing catches', () => {
  const fault = new TestFolder().write({ 'fault.cjs': "process.once('beforeExit', () => Promise.reject('Stray'));" });
  const env = { NODE_OPTIONS: `--require ${JSON.stringify(fault.path('fault.cjs'))}` };

  test('ends a command with 2, and no stack trace', async () => {
    const { code, stdout, stderr } = await governance(['--version'], { env });
    expect([code, stdout, stderr]).toEqual([
      2,
      expect.stringMatching(/^\d+\./),
      expect.stringContaining('This is a bug'),
    ]);
    expect(stderr).not.toMatch(STACK_TRACE);
  });

  test('ends an action with 2, a summary and outputs that say so', async () => {
    expect(await runAction('ci-passed', { env, inputs: { jobs: '{"test": {"result": "success"}}' } })).toMatchObject({
      code: 2,
      outputs: { result: 'failure' },
      summary: expect.stringContaining('could not finish'),
    });
  });
});

test('any command line is read or refused, and never crashes the parser', async () => {
  const { command } = await findCommand(['access', 'grant']).entry.load();
  const flag = fc.constantFrom(
    '--',
    '-',
    '.',
    '--repo',
    '--yes',
    '--format',
    '--no-yes',
    '--__proto__',
    '--constructor',
  );
  const word = fc.oneof(
    flag,
    fc.string(),
    fc.tuple(flag, fc.string()).map((parts) => parts.join('=')),
  );
  const isHandled = (words: string[]) => {
    try {
      return readArguments('access grant', command, words).operands.length > 0;
    } catch (error) {
      return error instanceof GovernanceError && error.hint !== undefined;
    }
  };
  fc.assert(fc.property(fc.array(word, { maxLength: 6 }), isHandled), { seed: 1, numRuns: 500 });
});

test('--help opens with the everyday commands, and lists each of the rest once under its job', async () => {
  const { stdout } = await governance(['--help']);
  expect(stdout).toMatch(/^Usage: .*\n\nEveryday:\n {2}check .*\n {2}fix /);
  expect(stdout).toMatch(/\n\nManage access:\n {2}access audit /);
  expect([...stdout.matchAll(/^ {2}(\S.*?) {2}/gm)].map(([, name]) => name)).toEqual([...COMMANDS.keys()]);
  expect((await governance(['layout', '--help'])).stdout.match(/^\w.*:$/gm)).toEqual(['Restructure:']);
});
