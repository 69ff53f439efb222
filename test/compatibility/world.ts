import { fileURLToPath } from 'node:url';
import { HEALTHY_FILES } from '../support/fixtures.js';
import {
  addCollaborators,
  addDeployKey,
  addInvitation,
  addOrganization,
  addTeam,
  addUser,
} from '../support/github/areas/access-state.js';
import type { GitHubServer } from '../support/github/index.js';
import { TestFolder } from '../support/repository.js';

/** Files as the first release wrote them. They never change: a new version of a format gets a new folder. */
export const FIXTURES = new TestFolder(fileURLToPath(new URL('fixtures/v1', import.meta.url)));

export const REGION = '# #region Template: Lint\nlint:\n# #endregion Template: Lint\n';

/** The repository as it was when the fixtures were written, before its first sync and its layout change. */
export const API_FILES = {
  ...HEALTHY_FILES,
  'package.json': '{ "name": "api", "private": true, "type": "module" }\n',
  ...Object.fromEntries(['a', 'b', 'c', 'd', 'e', 'f'].map((name) => [`src/part-${name}.js`, 'export {};\n'])),
  'src/print-help.js': "console.log('Help');\n",
  'src/old_debt.js': "console.log('One');\nconsole.log('Two');\n",
  'third_party/library.js': "console.log('Theirs');\n",
  'GUIDE.md': '# Guide\n\nSee [the plans](plans.md).\n',
  'notes/steps.md': '# Steps\n',
  '.github/conventions.yml': 'conventions:\n  - path: builtin:editorconfig\n',
};

/** The organization acme, with a template and the repository acme/api. */
export function addWorld(github: GitHubServer, files: Record<string, string>) {
  const acme = addOrganization(github, 'acme', { owners: ['dev-1'], members: ['dev-2', 'dev-3'] });
  addTeam(github, acme, 'platform', { members: ['dev-3'], parent: addTeam(github, acme, 'engineering') });
  for (const login of ['guest-1', 'guest-2', 'guest-3']) addUser(github, login);
  const template = github.addRepository('acme/template', {
    'sync-manifest.yml': FIXTURES.read('sync-manifest.yml'),
    'shared/steps.txt': 'one\ntwo\n{{TEAM}}\nfour\nfive\n',
    Makefile: REGION,
    'notes.txt': 'Notes\n',
    'unwanted.txt': 'Unwanted\n',
  }).git;
  const api = github.addRepository('acme/api', files, { visibility: 'private' });
  addCollaborators(api, { 'dev-2': 'admin' });
  addInvitation(api, 'guest-3');
  addDeployKey(api, 'Deploy');
  return { template, api };
}
