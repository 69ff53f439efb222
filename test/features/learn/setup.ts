import { snapshotAfter } from '../../../src/changes/overlay.js';
import { PolicyLoader } from '../../../src/policy/load.js';
import { OFFLINE_FACTS } from '../../../src/snapshot/facts.js';
import { governanceInProcess } from '../../support/in-process.js';
import { STOCK_SUITE, SUITE_ROOT } from '../../support/process.js';
import { snapshotOf } from '../../support/rules.js';

export const hostWith = (env = {}) => ({
  cwd: SUITE_ROOT,
  env: { ...process.env, ...env },
  suiteRoot: STOCK_SUITE,
  now: new Date(),
  progress() {},
});

export const loader = new PolicyLoader(hostWith());

/** As `check` of the test support, without the process. */
export async function checkInProcess({ root }, args: string[] = [], options = {}) {
  const { code, json } = await governanceInProcess(['check', root, '--format', 'json', ...args], options);
  const [report] = json.repos;
  return { code, report, of: (rule: string) => report.findings.filter((finding) => finding.rule === rule) };
}

/** Files in memory, for the planners. */
export const treeOf = (files) => ({ snapshot: snapshotOf(files), facts: OFFLINE_FACTS, now: new Date() });

export const treeAfter = (tree, { changes }) => ({ ...tree, snapshot: snapshotAfter(tree.snapshot, changes) });

/** `amount` files from one pattern, in whose path `N` stands for a number. */
export const many = (amount: number, path: string, text = '') =>
  Object.fromEntries(Array.from({ length: amount }, (_, index) => [path.replace('N', String(index)), text]));
