import { type Area, type Context, Refusal } from '../area.js';
import type { Repository } from '../repository.js';
import { demand } from '../world.js';
import { inheritedRulesets, type Ruleset, rulesetsOf } from './rulesets.js';

export { rulesetsOf };

declare module '../repository.js' {
  interface RepositorySettings {
    /** Of the default branch, under GraphQL's field names. */
    classic?: Record<string, any>;
    protectionDisabled?: boolean;
    /** A token that lacks a permission gets null, false or nothing, and no error. */
    hidesSilently?: boolean;
  }
}

/** `value`, or what GitHub gives a token without the permission. */
export function guarded(repository: Repository, { token }: Context, needs: string, [value, hidden]: unknown[]) {
  try {
    demand(token, needs, repository);
    return value;
  } catch (error) {
    if (repository.settings.hidesSilently) return hidden;
    throw error;
  }
}

function classicOf({ settings: { classic } }: Repository) {
  const contexts = classic?.requiredStatusCheckContexts ?? [];
  return (
    classic && {
      ...{ allowsDeletions: false, allowsForcePushes: false, requiresLinearHistory: false },
      ...{ requiresCommitSignatures: false, requiresSignatures: classic.requiresCommitSignatures ?? false },
      ...{ requiresApprovingReviews: false, requiredApprovingReviewCount: null, requiresCodeOwnerReviews: false },
      ...{ requiresStatusChecks: contexts.length > 0, requiredStatusCheckContexts: contexts },
      requiredStatusChecks: contexts.map((context: string) => ({ context, app: null })),
      ...classic,
    }
  );
}

function parametersOf({ type, parameters = {} }: Ruleset['rules'][number]) {
  if (type === 'pull_request') {
    return {
      __typename: 'PullRequestParameters',
      requiredApprovingReviewCount: parameters.required_approving_review_count ?? 0,
      requireCodeOwnerReview: parameters.require_code_owner_review ?? false,
    };
  }
  if (type !== 'required_status_checks') return null;
  const requiredStatusChecks = parameters.required_status_checks.map(({ context, integration_id = null }: any) => ({
    context,
    integrationId: integration_id,
  }));
  return { __typename: 'RequiredStatusChecksParameters', requiredStatusChecks };
}

export const protection: Area = {
  routes: {
    'GET /repos/{owner}/{repo}/branches/{branch}/protection': {
      needs: 'administration=read',
      handle({ repository }) {
        if (repository.settings.protectionDisabled)
          throw new Refusal(404, 'Branch protection has been disabled on this repository.');
        if (!repository.settings.classic) throw new Refusal(404, 'Branch not protected');
        return { enabled: true };
      },
    },
  },
  resolvers: {
    Ref: {
      rules: ({ repository }) =>
        [...rulesetsOf(repository), ...inheritedRulesets(repository)]
          .filter(({ enforcement = 'active', target = 'branch' }) => enforcement === 'active' && target === 'branch')
          .flatMap(({ rules }) =>
            rules.map((rule) => ({ type: rule.type.toUpperCase(), parameters: parametersOf(rule) })),
          ),
      branchProtectionRule: ({ repository }, _, context) =>
        guarded(repository, context, 'administration=read', [classicOf(repository), null]),
      refUpdateRule: ({ repository }) => classicOf(repository),
    },
  },
};
