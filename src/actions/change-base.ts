import { GovernanceError } from '../base/errors.js';
import type { Env } from '../base/host.js';
import { gitCredentials } from '../git/credentials.js';
import type { Git } from '../git/git.js';
import { resolveCommit } from '../git/objects.js';
import type { EventPayload } from './event.js';
import type { Workspace } from './workspace.js';

/** The commit that an action's `base` input stands for: `none`, `auto` or a ref. */
export async function baseFor(
  { checkout: { git }, event }: Workspace,
  { base, token }: { base: string; token?: string },
  env: Env,
): Promise<string | undefined> {
  if (base === 'none') return undefined;
  // A plain folder has no base; passing the ref on gets the user the reason.
  if (!git) return base === 'auto' ? (event.pull_request?.base.sha ?? event.merge_group?.base_sha) : base;
  const ref = base === 'auto' ? await baseOfEvent(git, event) : base;
  return ref === undefined ? undefined : fetchBase(git, ref, { env, token });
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
export async function fetchBase(git: Git, ref: string, { env, token }: { env: Env; token?: string }): Promise<string> {
  const present = await resolveCommit(git, ref);
  if (present !== undefined) return present;
  const isShallow = (await git.text(['rev-parse', '--is-shallow-repository'])) === 'true';
  const args = [
    'fetch',
    '--quiet',
    '--no-tags',
    '--no-recurse-submodules',
    ...(isShallow ? ['--depth=1'] : []),
    '--end-of-options',
    'origin',
    ref.replace(/^origin\//, ''),
  ];
  const { code, stderr } = await git.attempt(args, { env: gitCredentials(env, token) });
  const fetched = code === 0 ? await resolveCommit(git, 'FETCH_HEAD') : undefined;
  if (fetched !== undefined) return fetched;
  throw new GovernanceError(`Could not fetch the base ${ref}: ${stderr.trim()}`, {
    hint: 'Give the job `contents: read`, or check out with `fetch-depth: 0`. `base: none` judges the whole tree instead.',
  });
}
