import { GovernanceError } from '../base/errors.js';
import type { Env, Host } from '../base/host.js';
import { gitCredentials } from '../git/credentials.js';
import type { Git, GitResult } from '../git/git.js';
import { isShallow, resolveCommit } from '../git/objects.js';
import type { EventPayload } from './event.js';
import type { Workspace } from './workspace.js';

/** How many more commits are fetched, try by try, to find where a branch left the default branch. */
const DEEPENINGS = [50, 1000];

interface Access {
  env: Env;
  token?: string;
}

/** The commit that an action's `base` input stands for: `none`, `auto` or a ref. */
export async function baseFor(
  { checkout: { git }, event }: Workspace,
  { base, token }: { base: string; token?: string },
  { env, progress }: Pick<Host, 'env' | 'progress'>,
): Promise<string | undefined> {
  if (base === 'none') return undefined;
  // A plain folder has no base; passing the ref on gets the user the reason.
  if (!git) return base === 'auto' ? (event.pull_request?.base.sha ?? event.merge_group?.base_sha) : base;
  const ref = base === 'auto' ? await baseOfEvent(git, event) : base;
  if (ref !== undefined) return fetchBase(git, ref, { env, token });
  const { commit, why } = await baseOfPush(git, event, { env, token });
  progress(commit === undefined ? `${why}, so the whole tree is judged.` : `The base is ${commit}, ${why}.`);
  return commit;
}

/**
 * The base's policy decides for a push too. The merge of a pull request then has the base and the policy that the pull
 * request had, and so its verdict. Under the pushed policy, one that tightens a rule could pass and then turn main red.
 */
async function baseOfPush(git: Git, event: EventPayload, access: Access): Promise<{ commit?: string; why: string }> {
  const { before, ref, repository } = event;
  if (before === undefined || ref === undefined) return { why: 'This run has no change to judge' };
  const tryFetch = (wanted: string): Promise<string | undefined> =>
    fetchBase(git, wanted, access).catch((error: unknown) => {
      if (error instanceof GovernanceError) return undefined;
      throw error;
    });
  const isNew = /^0+$/.test(before) || ref.startsWith('refs/tags/');
  const previous = isNew ? undefined : await tryFetch(before);
  if (previous !== undefined) return { commit: previous, why: 'the commit before this push' };

  const branch = repository?.default_branch;
  // Compared with itself, the default branch would pass whatever it holds.
  if (branch === undefined || ref === `refs/heads/${branch}`)
    return { why: isNew ? 'No commit comes before this push' : 'The commit before this push could not be fetched' };
  const tip = await tryFetch(`origin/${branch}`);
  if (tip === undefined) return { why: `The default branch ${branch} could not be fetched` };
  await fetchCommonAncestor(git, tip, access);
  return { commit: tip, why: `the tip of ${branch}` };
}

/** Without the common ancestor, findings that the default branch has fixed since would be blamed on this branch. */
async function fetchCommonAncestor(git: Git, tip: string, access: Access): Promise<void> {
  for (const depth of DEEPENINGS) {
    if ((await git.optionalText(['merge-base', tip, 'HEAD'])) !== undefined || !(await isShallow(git))) return;
    await fetch(git, [`--deepen=${depth}`], [tip, await git.text(['rev-parse', 'HEAD'])], access);
  }
}

/** The commit that the event's change is proposed against; undefined unless it is a pull request or merge group. */
export async function baseOfEvent(git: Git, event: EventPayload): Promise<string | undefined> {
  if (event.merge_group) return event.merge_group.base_sha;
  if (!event.pull_request) return undefined;
  // The payload's base can be older than the one that GitHub merged with. A shallow commit still names its parents.
  const commit = await git.optionalText(['cat-file', 'commit', 'HEAD']);
  const [base, head] = [...(commit?.split('\n\n', 1)[0] ?? '').matchAll(/^parent (\w+)$/gm)].map(
    ([, parent]) => parent,
  );
  return head === event.pull_request.head.sha ? base : event.pull_request.base.sha;
}

/** The commit that `ref` names, fetched if the checkout lacks it, as the default shallow one does. */
export async function fetchBase(git: Git, ref: string, access: Access): Promise<string> {
  const present = await resolveCommit(git, ref);
  if (present !== undefined) return present;
  const depth = (await isShallow(git)) ? ['--depth=1'] : [];
  const { code, stderr } = await fetch(git, depth, [ref.replace(/^origin\//, '')], access);
  const fetched = code === 0 ? await resolveCommit(git, 'FETCH_HEAD') : undefined;
  if (fetched !== undefined) return fetched;
  throw new GovernanceError(`Could not fetch the base ${ref}: ${stderr.trim()}`, {
    hint: 'Give the job `contents: read`, or check out with `fetch-depth: 0`. `base: none` judges the whole tree instead.',
  });
}

const fetch = (git: Git, options: string[], refs: string[], { env, token }: Access): Promise<GitResult> =>
  git.attempt(
    ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', ...options, '--end-of-options', 'origin', ...refs],
    { env: gitCredentials(env, token) },
  );
