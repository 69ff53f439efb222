import { basename, dirname } from 'node:path';
import type { TestRepository } from '../repository.js';

export interface WorkflowEvent {
  name: string;
  ref: string;
  sha: string;
  payload: Record<string, any>;
  actor?: string;
  /** Who ran it again. */
  rerunBy?: string;
  /** From a fork or Dependabot: no secrets, and a read-only token. */
  untrusted?: boolean;
}

interface Proposal {
  head: string;
  base?: string;
  number?: number;
  title?: string;
  author?: string;
  fork?: boolean;
}

/** A repository of `createGitServer` lies in a folder named after its owner. */
export const nameOf = ({ root }: TestRepository) => `${basename(dirname(root))}/${basename(root)}`;

/** `push`, `schedule`, `workflow_dispatch` or any other event that runs on the tip of a branch. */
export function branchEvent(repository: TestRepository, name = 'push', { branch = 'main', payload = {} } = {}) {
  const ref = `refs/heads/${branch}`;
  const sha = repository.git('rev-parse', ref);
  return { name, ref, sha, payload: name === 'push' ? { ref, after: sha, ...payload } : payload };
}

/** Tags the tip of the current branch, unless the tag exists, and pushes the tag. */
export function tagEvent(repository: TestRepository, tag: string): WorkflowEvent {
  if (repository.git('tag', '--list', tag) === '') repository.git('tag', tag);
  const ref = `refs/tags/${tag}`;
  const sha = repository.git('rev-parse', `${ref}^{commit}`);
  return { name: 'push', ref, sha, payload: { ref, after: sha } };
}

/** Proposes the branch `head`, and makes the test merge commit that the run checks out. */
export function pullRequest(
  repository: TestRepository,
  { head, base = 'main', number = 1, title = 'Change files', author = 'dev-1', fork = false }: Proposal,
): WorkflowEvent {
  const ref = `refs/pull/${number}/merge`;
  const { sha, baseSha, headSha } = merge(repository, { base, head, ref });
  repository.git('update-ref', `refs/pull/${number}/head`, headSha);
  const name = nameOf(repository);
  const pull = {
    number,
    title,
    user: { login: author, type: author.endsWith('[bot]') ? 'Bot' : 'User' },
    base: { ref: base, sha: baseSha, repo: { full_name: name } },
    head: { ref: head, sha: headSha, repo: { full_name: fork ? name.replace(/^[^/]+/, author) : name, fork } },
  };
  const payload = { action: 'opened', number, pull_request: pull };
  return { name: 'pull_request', ref, sha, payload, actor: author, untrusted: fork || author === 'dependabot[bot]' };
}

/** Puts the branch `head` in the merge queue. */
export function mergeGroup(repository: TestRepository, { head, base = 'main', number = 1 }: Proposal): WorkflowEvent {
  const ref = `refs/heads/gh-readonly-queue/${base}/pr-${number}-${repository.git('rev-parse', base)}`;
  const { sha, baseSha } = merge(repository, { base, head, ref });
  const group = { head_sha: sha, head_ref: ref, base_sha: baseSha, base_ref: `refs/heads/${base}` };
  return { name: 'merge_group', ref, sha, payload: { action: 'checks_requested', merge_group: group } };
}

function merge(repository: TestRepository, { base, head, ref }: Record<'base' | 'head' | 'ref', string>) {
  const [baseSha = '', headSha = ''] = repository.git('rev-parse', base, head).split('\n');
  const tree = repository.git('merge-tree', '--write-tree', baseSha, headSha);
  const sha = repository.git('commit-tree', tree, '-p', baseSha, '-p', headSha, '-m', `Merge ${head} into ${base}`);
  repository.git('update-ref', ref, sha);
  return { sha, baseSha, headSha };
}
