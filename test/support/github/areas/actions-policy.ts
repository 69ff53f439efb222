import { memoize } from '../../../../src/base/collections.js';
import { type Area, Refusal, type RestContext } from '../area.js';
import type { Repository } from '../repository.js';
import type { Account } from '../world.js';
import { ownerOf } from './members.js';

/** Of a repository or an organization, under REST's names. A repository cannot allow more than its owner. */
export const actionsOf = memoize<Repository | Account, Record<'policy' | 'list' | 'token', Record<string, any>>>(
  () => ({
    policy: { enabled: true, allowed_actions: 'all', sha_pinning_required: false },
    list: { github_owned_allowed: true, verified_allowed: false, patterns_allowed: [] },
    token: { default_workflow_permissions: 'write', can_approve_pull_request_reviews: true },
  }),
);

function listOf({ repository }: RestContext) {
  const { policy, list } = actionsOf(repository);
  if (policy.allowed_actions !== 'selected') throw new Refusal(409, 'Conflict');
  return list;
}

function setToken({ repository, body }: RestContext) {
  const { token: above } = actionsOf(repository.owner);
  if (body.default_workflow_permissions === 'write' && above.default_workflow_permissions === 'read')
    throw new Refusal(409, 'Write permissions for workflows are disabled by the organization');
  if (body.can_approve_pull_request_reviews && !above.can_approve_pull_request_reviews)
    throw new Refusal(409, 'Conflict');
  Object.assign(actionsOf(repository).token, body);
}

function setPolicy({ repository, body }: RestContext) {
  if (body.allowed_actions === 'all' && actionsOf(repository.owner).policy.allowed_actions !== 'all')
    throw new Refusal(409, 'Conflict');
  Object.assign(actionsOf(repository).policy, body);
}

const [READ, WRITE, ORGANIZATION] = ['administration=read', 'administration=write', 'organization_administration=read'];

export const actionsPolicy: Area = {
  routes: {
    'GET /repos/{owner}/{repo}/actions/permissions': {
      needs: READ,
      handle({ repository }) {
        const { policy } = actionsOf(repository);
        return policy.enabled ? policy : { enabled: false };
      },
    },
    'PUT /repos/{owner}/{repo}/actions/permissions': { needs: WRITE, handle: setPolicy },
    'GET /repos/{owner}/{repo}/actions/permissions/selected-actions': { needs: READ, handle: listOf },
    'PUT /repos/{owner}/{repo}/actions/permissions/selected-actions': {
      needs: WRITE,
      handle: (context) => void Object.assign(listOf(context), context.body),
    },
    'GET /repos/{owner}/{repo}/actions/permissions/workflow': {
      needs: READ,
      handle: ({ repository }) => actionsOf(repository).token,
    },
    'PUT /repos/{owner}/{repo}/actions/permissions/workflow': { needs: WRITE, handle: setToken },
    'GET /orgs/{org}/actions/permissions': {
      needs: ORGANIZATION,
      handle(context) {
        const { enabled, ...policy } = actionsOf(ownerOf(context)).policy;
        return enabled ? { enabled_repositories: 'all', ...policy } : { enabled_repositories: 'none' };
      },
    },
    'GET /orgs/{org}/actions/permissions/workflow': {
      needs: ORGANIZATION,
      handle: (context) => actionsOf(ownerOf(context)).token,
    },
  },
};
