import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { afterAll } from '@jest/globals';
import { parse } from 'yaml';
import { parseGh } from '../support/gh-commands.js';
import { addCheckRun } from '../support/github/areas/checks.js';
import { pullsOf, squashMerge } from '../support/github/areas/pulls.js';
import type { GitHubServer } from '../support/github/index.js';
import { TestFolder, TestRepository } from '../support/repository.js';
import { pullRequest, runWorkflow } from '../support/workflow/index.js';
import { onServer } from '../workflows/setup.js';

/** Hands its arguments to the test's process, where the state is. */
const program = (port: number) => `#!/usr/bin/env node
const request = require('node:http').request('http://127.0.0.1:${port}', { method: 'POST' }, (answer) => {
  process.exitCode = answer.statusCode === 200 ? 0 : 1;
  answer.pipe(process.exitCode ? process.stderr : process.stdout);
});
request.end(JSON.stringify({ args: process.argv.slice(2), cwd: process.cwd() }));
`;

function refuse(reason: string): never {
  throw new Error(reason);
}

type Call = ReturnType<typeof parseGh> & { here: TestRepository };

/** A `gh` without a terminal, in front of the GitHub test server. `folder` goes on the PATH. */
export async function startGh(github: GitHubServer) {
  const opened = new Set<string>();
  const dispatched: string[] = [];
  const named = (name: string) =>
    github.repositories.find(({ fullName }) => fullName === name) ??
    refuse(`Could not resolve to a Repository with the name '${name}'.`);
  const remotesOf = (here: TestRepository) => here.git('remote').split('\n');
  const repositoryAt = (here: TestRepository, remote: string) =>
    github.repositories.find(({ git }) => git.url === here.git('remote', 'get-url', remote));

  /** The one that is named, else the default, else `upstream` before `origin`. */
  function targetOf({ repository, here }: Call) {
    if (repository) return named(repository);
    const remotes = remotesOf(here);
    const chosen = remotes.find((name) => here.git('config', '--default=', `remote.${name}.gh-resolved`));
    const remote = chosen ?? ['upstream', 'github', 'origin'].find((name) => remotes.includes(name));
    return (remote && repositoryAt(here, remote)) || refuse('HTTP 403: Must have admin rights to Repository.');
  }

  const pullOf = (call: Call) =>
    pullsOf(targetOf(call)).find(({ head, state }) => head === call.operands[0] && state === 'open') ??
    refuse(`no pull requests found for branch "${call.operands[0]}"`);

  /** The files that `OWNER/REPO/…@REF` runs, if a repository may call it. */
  function suiteCalledAs(uses: string) {
    const [, name, ref] = /^([^/]+\/[^/]+)\/.*@(.*)/.exec(uses);
    const suite = named(name);
    if (suite.settings.visibility !== 'public' && !opened.has(name)) refuse(`${uses}: workflow was not found`);
    if (suite.resolve(`refs/tags/${ref}`) !== suite.resolve('HEAD')) refuse(`${uses}: no such tag at the tip`);
    return suite.git.root;
  }

  const commands: Record<string, (call: Call) => unknown> = {
    'auth token': () => github.env.GITHUB_TOKEN,
    'repo create'({ repository, options, here }) {
      const visibility = options.public ? 'public' : 'private';
      const { git } = github.addRepository(repository, undefined, { visibility });
      git.git('config', 'receive.denyCurrentBranch', 'updateInstead');
      const source = new TestRepository(here.path(options.source));
      source.git('remote', 'add', options.remote ?? 'origin', git.url);
      if (options.push) source.git('push', '--set-upstream', options.remote ?? 'origin', 'HEAD');
    },
    'repo set-default'({ repository, here }) {
      const remote = remotesOf(here).find((name) => repositoryAt(here, name) === named(repository));
      here.git('config', `remote.${remote ?? refuse('It is none of the git remotes.')}.gh-resolved`, 'base');
    },
    'repo clone': ({ repository, here }) => here.git('clone', named(repository).git.url),
    api({ operands: [path], options: { method, field } }) {
      const name = /^repos\/(.*)\/actions\/permissions\/access$/.exec(path)?.[1];
      if (!name || method !== 'PUT') refuse('Not Found (HTTP 404)');
      if (field !== 'access_level=organization' || named(name).settings.visibility === 'public') refuse('HTTP 422');
      opened.add(name);
    },
    'workflow run'(call) {
      const { git, fullName } = targetOf(call);
      const { on } = parse(git.git('show', `HEAD:.github/workflows/${call.operands[0]}`));
      if (!('workflow_dispatch' in on)) refuse("HTTP 422: Workflow does not have 'workflow_dispatch' trigger");
      dispatched.push(`${fullName} ${call.operands[0]}`);
    },
    async 'pr create'(call) {
      const { fullName, git } = targetOf(call);
      const [head, title] = [call.here.git('branch', '--show-current'), call.here.git('log', '-1', '--format=%s')];
      const answer = await fetch(`${github.env.GITHUB_API_URL}/repos/${fullName}/pulls`, {
        method: 'POST',
        headers: {
          authorization: `Bearer ${github.env.GITHUB_TOKEN}`,
          'content-type': 'application/json',
          'x-github-api-version': '2022-11-28',
        },
        body: JSON.stringify({ head, title, base: git.git('branch', '--show-current') }),
      });
      if (!answer.ok) refuse(await answer.text());
    },
    async 'pr checks'(call) {
      const [target, { head, sha }] = [targetOf(call), pullOf(call)];
      const caller = target.git.git('show', `${sha}:.github/workflows/qa.yml`);
      const { checks, log } = await runWorkflow(caller, {
        repository: target.git,
        event: pullRequest(target.git, { head }),
        suiteRoot: suiteCalledAs(parse(caller).jobs.qa.uses),
        ...onServer(github),
      });
      for (const [name, conclusion] of Object.entries(checks)) addCheckRun(target, { head_sha: sha, name, conclusion });
      if (Object.values(checks).includes('failure')) refuse(log);
    },
    'pr merge'(call) {
      const [target, { number, sha }] = [targetOf(call), pullOf(call)];
      squashMerge(target, number);
      target.settings.lastMerged = sha;
    },
  };

  const server = createServer(async (request, response) => {
    try {
      const { args, cwd } = (await json(request)) as { args: string[]; cwd: string };
      const call = { ...parseGh(args), here: new TestRepository(cwd) };
      response.end((await commands[call.command](call)) ?? '');
    } catch (error) {
      response.writeHead(500).end(`gh: ${error.message}\n`);
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterAll(() => void server.close());
  const { root } = new TestFolder().write({ gh: { executable: program((server.address() as AddressInfo).port) } });
  return { folder: root, dispatched };
}
