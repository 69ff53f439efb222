import { stringify } from 'yaml';
import { parseRepositoryName } from '../../../src/base/repository-name.js';
import { auditAccess } from '../../../src/features/access/audit/audit.js';
import { changeAccess } from '../../../src/features/access/change/run.js';
import { exitCodeOfChange } from '../../../src/features/access/change/step.js';
import { createGitHubClient } from '../../../src/github/client.js';
import { parseLayer } from '../../../src/policy/parse.js';
import { Policy } from '../../../src/policy/policy.js';
import { addCollaborators, addOrganization, addTeam, addUser } from '../../support/github/areas/access-state.js';
import { startGitHub } from '../../support/github/index.js';
import { governanceInProcess } from '../../support/in-process.js';
import { governance, STOCK_SUITE } from '../../support/process.js';
import { TestFolder } from '../../support/repository.js';

export const API = { owners: [], repos: [parseRepositoryName('acme/api')] };
export const ACME = { owners: ['acme'], repos: [] };
export const ADD = 'PUT /repos/{owner}/{repo}/collaborators/{username}';
export const REMOVE = 'DELETE /repos/{owner}/{repo}/collaborators/{username}';

export const policyOf = async (data = {}) =>
  new Policy([await parseLayer(stringify(data), '.github/governance.yml', true)]);

/**
 * The caller dev-1 owns acme, whose other members are dev-2 to dev-5. The team backend, with dev-3, is a child of
 * engineering. dev-2 administers the private acme/api. guest-1 to guest-9 are strangers.
 */
export async function setUp({ baseRole = 'none' } = {}) {
  const github = await startGitHub();
  const members = [2, 3, 4, 5].map((number) => `dev-${number}`);
  const acme = addOrganization(github, 'acme', { owners: ['dev-1'], members, baseRole });
  const engineering = addTeam(github, acme, 'engineering');
  const backend = addTeam(github, acme, 'backend', { members: ['dev-3'], parent: engineering });
  for (let number = 1; number < 10; number++) addUser(github, `guest-${number}`);
  const addRepository = (name, settings = {}) =>
    github.addMemoryRepository(name, {}, { visibility: 'private', ...settings });
  const api = addRepository('acme/api');
  addCollaborators(api, { 'dev-2': 'admin' });

  const folder = new TestFolder();
  const env = { ...github.env, XDG_STATE_HOME: folder.path('state'), XDG_CACHE_HOME: new TestFolder().root };
  const connect = (token = github.token) => createGitHubClient({ env, token });
  let runs = 0;

  async function change(
    request,
    { token = github.token, yes = true, extraEnv = {}, allowOwnersOnly = false, adminsOnly = false } = {},
  ) {
    const host = {
      cwd: folder.root,
      env: { ...env, ...extraEnv },
      suiteRoot: STOCK_SUITE,
      now: new Date(),
      progress() {},
    };
    const options = { host, allowOwnersOnly, adminsOnly, confirm: () => yes, logFile: `log-${++runs}.json` };
    const result = await changeAccess(connect(token), { selection: API, ...request }, options);
    const outcomes = Object.fromEntries(result.steps.map(({ name, outcome }) => [name, outcome]));
    return { ...result, outcomes, code: exitCodeOfChange(result) };
  }

  return {
    ...{ github, acme, engineering, backend, api, addRepository, folder, env, connect, change },
    grant: (who, terms = {}, options = {}) =>
      change({ operation: 'grant', who: [who], role: 'read', ...terms }, options),
    revoke: (who, terms = {}, options = {}) => change({ operation: 'revoke', who: [who], ...terms }, options),
    apply: async (access, terms = {}, options = {}) =>
      change({ operation: 'apply', prune: false, policy: await policyOf({ access }), ...terms }, options),
    undo: ({ logFile }) => change({ operation: 'undo', file: logFile }),
    audit: async ({ policy, token, ...request }: any = {}) =>
      auditAccess(connect(token), { selection: API, now: new Date(), policy: await policyOf(policy), ...request }),
    bundle: (args) => governance(['access', ...args], { cwd: folder.root, env }),
    cli: (args, extraEnv = {}) =>
      governanceInProcess(['access', ...args], { cwd: folder.root, env: { ...env, ...extraEnv } }),
    writes: () => github.requests.filter(({ method, route }) => method !== 'GET' && route !== 'POST /graphql'),
  };
}

/** Makes the default token a classic one without admin:org, for which `permissionSources` fails the whole query. */
export const refuseSources = (github) => (github.tokens.get(github.token).scopes = ['repo']);
