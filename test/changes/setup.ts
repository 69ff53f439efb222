import { cpSync } from 'node:fs';
import { planWrite } from '../../src/changes/change.js';
import { deliver } from '../../src/changes/deliver.js';
import { createGitHubClient } from '../../src/github/client.js';
import { pullsOf } from '../support/github/areas/pulls.js';
import { createFakeClock, startGitHub } from '../support/github/index.js';
import { createRepository } from '../support/repository.js';

export const BRANCH = 'governance/sync';
export const LIKE_GITHUB_TOKEN = {
  login: 'github-actions[bot]',
  permissions: { contents: 'write', pull_requests: 'write' },
};

/** A planner that wants these files. */
export const wanting =
  (files, more = {}) =>
  async ({ snapshot }) => {
    const plans = await Promise.all(Object.entries(files).map(([path, text]) => planWrite(snapshot, path, text)));
    return { title: 'Update', body: 'Why.', commits: [{ message: 'Update files', changes: plans.flat() }], ...more };
  };

// Copying the usual repository is cheaper than committing it.
const usual = createRepository({ 'README.md': '# App\n' }, { branch: 'trunk' });

/** acme/app, whose default branch is `trunk`. */
export async function setUp({ files = undefined, settings = {}, token = undefined } = {}) {
  const clock = createFakeClock();
  const github = await startGitHub({ clock });
  const app = github.addRepository('acme/app', files ?? undefined, { defaultBranch: 'trunk', ...settings });
  if (files === undefined)
    cpSync(usual.root, app.git.root, { recursive: true, filter: (path) => !path.endsWith('config') });
  const connect = (secret) => createGitHubClient({ env: github.env, token: secret, clock });
  const client = connect(token ? github.addToken(token) : github.token);
  const run = (plan, more = {}) => {
    github.requests.length = 0;
    return deliver({ client, repository: { owner: 'acme', repo: 'app' }, purpose: 'sync', plan, ...more });
  };
  const historyOf = (commit) => [commit, ...app.lookUp(commit).parents.flatMap(historyOf)];
  return {
    ...{ github, app, run, connect },
    pulls: () => pullsOf(app),
    /** Those of the last run. */
    writes: () =>
      github.requests
        .filter(({ method, body }) => method !== 'GET' && !/^\s*query/.test(body?.query ?? ''))
        .map(({ route }) => route),
    show: (path, branch = BRANCH) => `${app.lookUp(`${branch}:${path}`).bytes}`.trimEnd(),
    subjects: () => app.git.git('log', '--format=%s', '--first-parent', `trunk..${BRANCH}`).split('\n'),
    isOnBranch: (commit) => historyOf(app.resolve(BRANCH)).includes(commit),
    /** A person's commit on our branch. */
    push(changed, ...commitOptions) {
      app.git.git('switch', '--quiet', BRANCH);
      app.git.write(changed).git('add', '--all');
      app.git.git('commit', '--quiet', ...(commitOptions.length > 0 ? commitOptions : ['--message', 'Fix by hand']));
      app.git.git('switch', '--quiet', 'trunk');
      return app.resolve(BRANCH);
    },
  };
}
