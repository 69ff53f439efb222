import { realpathSync } from 'node:fs';
import { known } from '../base/fact.js';
import { existingFolder } from '../base/folder.js';
import type { Host } from '../base/host.js';
import { isSameRepository, tryRepositoryName } from '../base/repository-name.js';
import { type Checkout, openCheckout } from '../snapshot/checkout.js';
import { type EventPayload, readEvent } from './event.js';

export interface Workspace {
  checkout: Checkout;
  /** Empty when the checkout is of another repository than the one whose workflow is running. */
  event: EventPayload;
  isOwn: boolean;
}

/** The checkout at `path`, with what the event tells of it. */
export async function openWorkspace(path: string, { cwd, env }: Host): Promise<Workspace> {
  const checkout = await openCheckout(existingFolder(cwd, path), env);
  const running = tryRepositoryName(env.GITHUB_REPOSITORY ?? '');
  const { name } = checkout.facts;
  const isOwn =
    realpathSync(checkout.root) === realpathSync(cwd) || (name && running && isSameRepository(name, running)) === true;
  if (!isOwn) return { checkout, event: {}, isOwn };

  const event = readEvent(env);
  const { pull_request: pullRequest, repository } = event;
  const facts = {
    ...checkout.facts,
    name: running ?? name,
    defaultBranch: repository?.default_branch ? known(repository.default_branch) : checkout.facts.defaultBranch,
    pullRequest: pullRequest && {
      branch: pullRequest.head.ref,
      title: pullRequest.title,
      body: pullRequest.body ?? '',
      author: pullRequest.user?.login,
    },
  };
  return { checkout: { ...checkout, facts }, event, isOwn };
}
