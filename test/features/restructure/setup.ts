import { cpSync, lstatSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { withTurn } from '../../../src/changes/disk/turn.js';
import { applyChanges } from '../../../src/features/restructure/apply/apply.js';
import { rollBack } from '../../../src/features/restructure/apply/rollback.js';
import { withId } from '../../../src/features/restructure/change.js';
import { Git } from '../../../src/git/git.js';
import { Policy } from '../../../src/policy/policy.js';
import { openCheckout } from '../../../src/snapshot/checkout.js';
import { OFFLINE_FACTS } from '../../../src/snapshot/facts.js';
import { STOCK_SUITE } from '../../support/process.js';
import { createRepository, TestRepository } from '../../support/repository.js';

export const NOW = new Date('2030-01-01T00:00:00Z');
export const hostAt = (cwd) => ({ cwd, env: process.env, suiteRoot: STOCK_SUITE, now: NOW, progress() {} });

export const MESSY = {
  'README.md': '# Tool\n\nRead [the guide](GUIDE.md#start).\n',
  'GUIDE.md': '# Guide\r\n\r\nBack to [the top](README.md).\r\n',
  'src/main.js': "import './load_data.js';\n",
  'src/load_data.js': 'export {};\n',
  'src/main.js.bak': 'old\n',
  'old/notes.md': '# Notes\n',
};

/** Costs no git process. */
export function copyOf({ root }) {
  const copy = new TestRepository();
  cpSync(root, copy.root, { recursive: true });
  return copy;
}

let firstMessy;
export const messyRepository = () => copyOf((firstMessy ??= createRepository(MESSY)));

/** Every entry with its permissions and bytes, empty folders too, and git's index. */
export function stateOf(repository) {
  const walk = (folder) =>
    readdirSync(repository.path(folder)).flatMap((name) => {
      const path = join(folder, name);
      if (path === '.git') return [];
      const stats = lstatSync(repository.path(path));
      if (stats.isDirectory()) return [[path, stats.mode], ...walk(path)];
      const read = stats.isSymbolicLink() ? readlinkSync : readFileSync;
      return [[path, `${stats.mode} ${read(repository.path(path), 'latin1')}`]];
    });
  return { files: Object.fromEntries(walk('')), index: repository.git('ls-files', '--stage') };
}

/** Loads the rules only for the tests that need them. */
export async function survey({ root }) {
  const { surveyLayout } = await import('../../../src/features/restructure/survey.js');
  return surveyLayout(await openCheckout(root, process.env), hostAt(root));
}

export async function review(folder, limits = {}) {
  const { reviewLayout } = await import('../../../src/features/restructure/review/review.js');
  return reviewLayout(await survey(folder), limits);
}

export const apply = ({ root }, changes, decision = 'apply', options = {}) =>
  applyChanges({
    ...options,
    git: new Git(root, process.env),
    changes: changes.map((change) => withId({ from: null, to: null, reason: 'A test', ...change })),
    subject: { facts: OFFLINE_FACTS, policy: new Policy([]), marks: [], now: NOW },
    decide: async () => decision,
  });

export const rollback = ({ root }) =>
  withTurn(
    root,
    () => {},
    () => rollBack(new Git(root, process.env)),
  );
