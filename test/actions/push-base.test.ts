import { expect, test } from '@jest/globals';
import { baseFor } from '../../src/actions/change-base.js';
import { openCheckout } from '../../src/snapshot/checkout.js';
import { runAction } from '../support/action.js';
import { healthyRepository, POLICY } from '../support/check.js';
import { createRepository } from '../support/repository.js';

const NEW = '0'.repeat(40);
const GONE = 'f'.repeat(40);
const push = (ref, before) => ({ ref: `refs/${ref}`, before, repository: { default_branch: 'main' } });
const workflow = (uses) =>
  `on: push\npermissions: {}\njobs:\n  a:\n    runs-on: ubuntu-latest\n    steps:\n      - uses: ${uses}\n`;

test('a push fails only for what it adds, under the policy that judged its pull request', async () => {
  const origin = healthyRepository({ '.github/workflows/old.yml': workflow('other/old@v1') });
  const pushed = (files) => {
    const event = push('heads/main', origin.git('rev-parse', 'HEAD'));
    origin.commit(files);
    return runAction('conventions-check', { cwd: origin.clone('--depth=1').root, event });
  };
  expect(await pushed({ [POLICY]: 'profile: standard\n' })).toMatchObject({ code: 0 });
  const rule = 'custom: [{ id: no-todo, files: "*.txt", forbid: TODO, level: error, message: Finish it }]\n';
  expect(await pushed({ [POLICY]: rule, 'a.txt': 'TODO\n' })).toMatchObject({ code: 0 });
  const { code, annotations } = await pushed({ 'b.txt': 'TODO\n' });
  expect([code, annotations.filter(({ command }) => command === 'error')]).toMatchObject([1, [{ file: 'b.txt' }]]);
});

test('each kind of push gets its base in a shallow checkout', async () => {
  const origin = createRepository({ a: '1' });
  const fork = origin.git('rev-parse', 'HEAD');
  origin.git('tag', 'v1');
  origin.git('switch', '--quiet', '--create', 'feature');
  const earlier = origin.commit({ b: '1' });
  origin.commit({ b: '2' });
  origin.git('switch', '--quiet', 'main');
  const tip = origin.commit({ a: '2' });
  const baseOn = async (branch, event, base = 'auto') => {
    const clone = origin.clone('--depth=1', `--branch=${branch}`);
    const said = [];
    const workspace = { checkout: await openCheckout(clone.root, process.env), event, isOwn: true };
    const commit = await baseFor(workspace, { base }, { env: process.env, progress: (line) => said.push(line) });
    return { commit, said: said.join(), start: () => clone.git('merge-base', commit, 'HEAD') };
  };
  expect((await baseOn('feature', push('heads/feature', earlier))).commit).toBe(earlier);
  expect((await baseOn('feature', push('heads/feature', earlier), 'none')).commit).toBeUndefined();
  for (const [branch, event] of [
    ['feature', push('heads/feature', NEW)],
    ['feature', push('heads/feature', GONE)],
    ['v1', push('tags/v1', earlier)],
  ]) {
    const { commit, start } = await baseOn(branch, event);
    expect([commit, start()]).toEqual([tip, fork]);
  }
  for (const [event, why] of [
    [push('heads/main', NEW), 'No commit comes before this push'],
    [push('heads/main', GONE), 'The commit before this push could not be fetched'],
    [{ ref: 'refs/heads/main', inputs: {} }, 'This run has no change to judge'],
  ] as const)
    expect(await baseOn('main', event)).toMatchObject({
      commit: undefined,
      said: `${why}, so the whole tree is judged.`,
    });
});
