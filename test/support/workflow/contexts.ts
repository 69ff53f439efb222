import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { nameOf, type WorkflowEvent } from './events.js';
import type { WorkflowOptions } from './types.js';

/** The `github` context, less what differs between jobs. It describes the caller, in called workflows too. */
export function githubContext(workflow: string, event: WorkflowEvent, options: WorkflowOptions) {
  const { repository, env = {}, defaultBranch = 'main', visibility = 'private', runId = 1 } = options;
  const fullName = nameOf(repository);
  const [owner, name] = fullName.split('/');
  const pull = event.payload.pull_request;
  const apiUrl = env.GITHUB_API_URL ?? process.env.GITHUB_API_URL;
  const facts = { default_branch: defaultBranch, visibility, private: visibility !== 'public' };
  return {
    actor: event.actor ?? 'dev-1',
    api_url: apiUrl,
    base_ref: pull?.base.ref ?? '',
    event: { repository: { name, full_name: fullName, owner: { login: owner }, ...facts }, ...event.payload },
    event_name: event.name,
    graphql_url: env.GITHUB_GRAPHQL_URL ?? `${apiUrl}/graphql`,
    head_ref: pull?.head.ref ?? '',
    ref: event.ref,
    ref_name: event.ref.replace(/^refs\/\w+\//, ''),
    ref_type: event.ref.startsWith('refs/tags/') ? 'tag' : 'branch',
    repository: fullName,
    repository_owner: owner,
    run_attempt: '1',
    run_id: String(runId),
    run_number: String(runId),
    server_url: env.GITHUB_SERVER_URL ?? pathToFileURL(dirname(dirname(repository.root))).href,
    sha: event.sha,
    triggering_actor: event.rerunBy ?? event.actor ?? 'dev-1',
    workflow,
  };
}

/** Every job runs on this machine; only `runner.os` follows its labels. */
export function runnerContext(labels: unknown, temp: string) {
  const text = JSON.stringify(labels);
  const os = /windows/i.test(text) ? 'Windows' : /macos/i.test(text) ? 'macOS' : 'Linux';
  return { os, arch: 'X64', name: 'test runner', environment: 'github-hosted', temp };
}

/** The variables that mirror the two contexts. The token is not among them. */
export function defaultVariables({ github, runner }: { github: object; runner: object }): Record<string, string> {
  const variables = (prefix: string, context: object) =>
    Object.entries(context)
      .filter(([key]) => key !== 'event' && key !== 'token')
      .map(([key, value]) => [`${prefix}_${key.toUpperCase()}`, value]);
  return Object.fromEntries([['CI', 'true'], ...variables('GITHUB', github), ...variables('RUNNER', runner)]);
}
