import { cpSync, readdirSync, statSync } from 'node:fs';
import { expect } from '@jest/globals';
import { SUITE_ROOT } from '../support/process.js';
import { createRepository, TestFolder } from '../support/repository.js';

const checkout = new TestFolder(SUITE_ROOT);
const { files: SHIPPED } = JSON.parse(checkout.read('package.json'));

/** A repository of the suite, with a rule of its own and no node_modules. */
export function organizationsCopy() {
  const copy = createRepository();
  const rootFiles = readdirSync(SUITE_ROOT).filter((name) => name !== '.git' && statSync(checkout.path(name)).isFile());
  for (const part of [...rootFiles, ...SHIPPED, '.github', 'actions']) {
    cpSync(checkout.path(part), copy.path(part), { recursive: true });
  }
  copy.commit({ 'policy.yml': 'custom: [{ id: no-drafts, files: README.md, forbid: DRAFT, level: error }]\n' });
  return copy;
}

/** Offline and with an empty cache, so an install fails if npm wants any dependency, as it does for a `prepare` script. */
export const npmSettings = (home: TestFolder) => ({
  npm_config_prefix: home.root,
  npm_config_cache: home.path('cache'),
  npm_config_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
});

const filesOf = (folder: TestFolder, part: string) =>
  statSync(folder.path(part)).isFile()
    ? [part]
    : readdirSync(folder.path(part), { recursive: true }).map((path) => `${part}/${path}`);

/** npm drops files such as .gitignore from a package. */
export function expectWholePackage(home: TestFolder) {
  const installed = new TestFolder(home.path('lib/node_modules/governance'));
  for (const part of SHIPPED) expect(filesOf(installed, part).sort()).toEqual(filesOf(checkout, part).sort());
}
