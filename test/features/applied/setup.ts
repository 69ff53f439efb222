import { readConfig } from '../../../src/features/applied/plan/document.js';
import { resolvePlan } from '../../../src/features/applied/plan/plan.js';
import { openCheckout } from '../../../src/snapshot/checkout.js';
import { governance, STOCK_SUITE } from '../../support/process.js';
import { type Files, TestFolder } from '../../support/repository.js';

export const CONFIG = '.github/conventions.yml';

/** A conventions file; a bare path is short for a reference. */
export const listing = (references: (string | object)[], rest = {}) =>
  JSON.stringify({ conventions: references.map((path) => (typeof path === 'string' ? { path } : path)), ...rest });

/** A folder with a shell script for each name, and a config that lists them in order. */
export function scripts(bodies: Record<string, string>, rest = {}): Files {
  const files = Object.entries(bodies).map(([name, body]) => [`.github/${name}/convention.sh`, `set -e\n${body}\n`]);
  return {
    ...Object.fromEntries(files),
    [CONFIG]: listing(
      Object.keys(bodies).map((name) => `./${name}`),
      rest,
    ),
  };
}

/** Resolves in this process. */
export async function planOf(files: Files, env = {}, suiteRoot = STOCK_SUITE) {
  const { root } = new TestFolder().write(files);
  const host = { cwd: root, env: { ...process.env, ...env }, suiteRoot, now: new Date(), progress() {} };
  const checkout = await openCheckout(root, host.env);
  return resolvePlan(checkout, await readConfig(checkout, undefined), host);
}

export const conventions = ({ root }: TestFolder, args: string[], env = {}) =>
  governance(['conventions', ...args], { cwd: root, env });

export const subjects = (repository, range = 'HEAD') =>
  repository.git('log', '--reverse', '--format=%s', range).split('\n');
