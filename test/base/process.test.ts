import { spawnSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { launch } from '../../src/base/process.js';
import { capture } from '../../src/base/program.js';
import { isRunning } from '../support/process.js';
import { TestFolder } from '../support/repository.js';

const { env } = process;
const bash = (script) => ({ program: 'bash', args: ['-c', script] });
const hasPs = !spawnSync('/bin/ps').error;

test('a timeout ends the whole tree, a group of its own included', async () => {
  const ids = [];
  const script = `sleep 60 & echo $!; ${hasPs ? 'set -m;' : ''} sleep 60 & echo $!; wait`;
  const options = { env, onLine: (id) => ids.push(id), timeoutSeconds: 0.5, signal: new AbortController().signal };
  expect(await launch(bash(script), options)).toEqual({ kind: 'timed-out' });
  expect(ids.map(isRunning)).toEqual([false, false]);
});

test('an interrupt reaches the command as itself, so that it can clear up', async () => {
  const controller = new AbortController();
  const lines = [];
  const onLine = (line) => lines.push(line) && controller.abort('SIGINT');
  const script = bash('trap "echo cleared; exit" INT; sleep 60 & echo $!; wait');
  expect(await launch(script, { env, onLine, signal: controller.signal })).toEqual({ kind: 'interrupted' });
  expect([isRunning(lines[0]), lines[1]]).toEqual([false, 'cleared']);
});

test('a program that is not there is told apart from one that fails', async () => {
  const options = { env, onLine() {} };
  expect(await launch({ program: 'no-such-program', args: [] }, options)).toMatchObject({ kind: 'not-started' });
  expect(await launch(bash('exit 3'), options)).toEqual({ kind: 'exited', code: 3 });
  const PATH = new TestFolder().write({ 'a b/tool': { executable: '#!/bin/sh\necho "$1"; exit 3' } }).path('a b');
  expect(await capture('tool', ['c d'], { env: { PATH } })).toMatchObject({ exitCode: 3, stdout: 'c d\n' });
  expect(await capture('other', [], { env: { PATH } })).toBeUndefined();
});
