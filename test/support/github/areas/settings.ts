import { Answer, type Area, found, Refusal, type RestContext, Violation } from '../area.js';
import type { Repository } from '../repository.js';
import { demand } from '../world.js';
import { presentRepository } from './repositories.js';

declare module '../repository.js' {
  interface RepositorySettings {
    /** Those of `PATCH /repos/{owner}/{repo}` that no other area keeps, under their names there. */
    options?: Record<string, any>;
    privateReporting?: boolean;
    /** The organization enforces a security configuration on it. */
    securityEnforced?: boolean;
  }
}

const METHODS = { allow_merge_commit: 'merge', allow_squash_merge: 'squash', allow_rebase_merge: 'rebase' };
const MESSAGES = [
  ['squash_merge_commit', 'allow_squash_merge', /^PR_TITLE |^COMMIT_OR_PR_TITLE COMMIT_MESSAGES$/],
  ['merge_commit', 'allow_merge_commit', /^PR_TITLE (PR_BODY|BLANK)$|^MERGE_MESSAGE PR_TITLE$/],
] as const;

const DEFAULTS: Record<string, unknown> = {
  ...{ squash_merge_commit_title: 'COMMIT_OR_PR_TITLE', squash_merge_commit_message: 'COMMIT_MESSAGES' },
  ...{ merge_commit_title: 'MERGE_MESSAGE', merge_commit_message: 'PR_TITLE' },
  ...{ delete_branch_on_merge: false, allow_update_branch: false, web_commit_signoff_required: false },
  ...{ has_issues: true, has_projects: true, has_wiki: true, allow_forking: true, is_template: false },
};

/** Under the names of `PATCH /repos/{owner}/{repo}`. */
export function optionsOf({ settings }: Repository): Record<string, any> {
  const { options, mergeMethods, allowAutoMerge = false, hasPullRequests = true, description, homepage } = settings;
  const methods = Object.entries(METHODS).map(([key, name]) => [key, mergeMethods?.includes(name) ?? true]);
  const elsewhere = { allow_auto_merge: allowAutoMerge, has_pull_requests: hasPullRequests, description, homepage };
  return { ...DEFAULTS, ...options, ...Object.fromEntries(methods), ...elsewhere };
}

const isOnFreePlan = ({ owner, settings }: Repository) => owner.isFree && settings.visibility !== 'public';

function checkMerging(body: Record<string, any>, after: Record<string, any>) {
  if (!Object.keys(METHODS).some((key) => after[key]))
    throw new Refusal(422, 'Sorry, you need to allow at least one merge strategy. (no_merge_method)');
  for (const [prefix, method, valid] of MESSAGES) {
    const keys = [`${prefix}_title`, `${prefix}_message`];
    if (!keys.some((key) => key in body)) continue;
    if (!after[method]) throw new Refusal(422, 'Sorry, you need to allow the merge strategy in order to set this.');
    if (!valid.test(keys.map((key) => body[key] ?? DEFAULTS[key]).join(' ')))
      throw new Refusal(422, 'Sorry, invalid setting combination.');
  }
}

function refuseIfEnforced({ settings }: Repository, what: string) {
  if (settings.securityEnforced)
    throw new Refusal(422, `An enforced security configuration prevented modifying ${what} enablement.`);
}

function setFeatures(repository: Repository, features: Record<string, { status: string }>) {
  const { settings } = repository;
  const { secret_scanning: scanning, secret_scanning_push_protection: push, ...others } = features;
  refuseIfEnforced(repository, 'secret scanning');
  if (isOnFreePlan(repository)) throw new Refusal(422, 'Secret scanning is not available for this repository.');
  if (scanning) settings.secretScanning = scanning.status === 'enabled';
  if (push) settings.pushProtection = push.status === 'enabled';
  for (const [name, { status }] of Object.entries(others)) settings.features = { ...settings.features, [name]: status };
}

function update({ repository, world, token, body: { name, security_and_analysis: features, ...body } }: RestContext) {
  const unmodelled = ['private', 'visibility', 'default_branch', 'archived'].find((key) => key in body);
  if (unmodelled) throw new Violation(`Changing a repository's ${unmodelled} is not modelled.`);
  const after = { ...optionsOf(repository), ...body };
  checkMerging(body, after);
  if (body.allow_forking && repository.owner.forbidsForks)
    throw new Refusal(422, 'This organization does not allow private repository forking');
  if (name) world.rename(repository, name);
  if (features) setFeatures(repository, features);
  Object.assign(repository.settings, {
    options: after,
    mergeMethods: Object.entries(METHODS).flatMap(([key, method]) => (after[key] ? method : [])),
    // The free plan takes this and ignores it.
    allowAutoMerge: after.allow_auto_merge && !isOnFreePlan(repository),
    ...{ hasPullRequests: after.has_pull_requests, description: after.description, homepage: after.homepage },
  });
  return presentRepository(repository, token);
}

declare module '../world.js' {
  interface Account {
    forbidsForks?: boolean;
  }
}

const WRITE = 'administration=write';

const setAlerts = (on: boolean) => ({
  needs: WRITE,
  handle({ repository }: RestContext) {
    const { settings } = repository;
    refuseIfEnforced(repository, 'dependabot alerts');
    Object.assign(settings, on ? { alerts: settings.alerts ?? [] } : { alerts: undefined, securityUpdates: false });
  },
});

const setUpdates = (on: boolean) => ({
  needs: WRITE,
  handle({ repository: { settings } }: RestContext) {
    if (!settings.alerts)
      throw new Refusal(422, 'Vulnerability alerts must be enabled to configure automated security fixes.');
    settings.securityUpdates = on;
  },
});

const publicSettings = ({ settings }: Repository) => found(settings.visibility === 'public' ? settings : undefined);
const setReporting = (on: boolean) => ({
  needs: WRITE,
  handle: ({ repository }: RestContext) => void (publicSettings(repository).privateReporting = on),
});

const FIELDS = {
  ...{ mergeCommitAllowed: 'allow_merge_commit', squashMergeAllowed: 'allow_squash_merge' },
  ...{ rebaseMergeAllowed: 'allow_rebase_merge', autoMergeAllowed: 'allow_auto_merge' },
  ...{ mergeCommitTitle: 'merge_commit_title', mergeCommitMessage: 'merge_commit_message' },
  ...{ squashMergeCommitTitle: 'squash_merge_commit_title', squashMergeCommitMessage: 'squash_merge_commit_message' },
  ...{ deleteBranchOnMerge: 'delete_branch_on_merge', allowUpdateBranch: 'allow_update_branch' },
  ...{ webCommitSignoffRequired: 'web_commit_signoff_required', forkingAllowed: 'allow_forking' },
  ...{ hasIssuesEnabled: 'has_issues', hasProjectsEnabled: 'has_projects', hasWikiEnabled: 'has_wiki' },
  isTemplate: 'is_template',
};

export const settings: Area = {
  routes: {
    'PATCH /repos/{owner}/{repo}': { needs: WRITE, handle: update },
    'GET /repos/{owner}/{repo}/code-security-configuration': {
      needs: 'administration=read',
      handle({ repository: { settings } }) {
        const status = (isOn: unknown) => (isOn ? 'enabled' : 'disabled');
        const configuration = {
          dependabot_alerts: status(settings.alerts),
          secret_scanning: status(settings.secretScanning),
          secret_scanning_push_protection: status(settings.pushProtection),
        };
        return settings.securityEnforced ? { status: 'enforced', configuration } : new Answer(204);
      },
    },
    'PUT /repos/{owner}/{repo}/vulnerability-alerts': setAlerts(true),
    'DELETE /repos/{owner}/{repo}/vulnerability-alerts': setAlerts(false),
    'GET /repos/{owner}/{repo}/automated-security-fixes': {
      needs: 'administration=read',
      handle: ({ repository }) => ({ enabled: repository.settings.securityUpdates ?? false, paused: false }),
    },
    'PUT /repos/{owner}/{repo}/automated-security-fixes': setUpdates(true),
    'DELETE /repos/{owner}/{repo}/automated-security-fixes': setUpdates(false),
    'GET /repos/{owner}/{repo}/private-vulnerability-reporting': {
      needs: 'metadata=read',
      handle: ({ repository }) => ({ enabled: publicSettings(repository).privateReporting ?? false }),
    },
    'PUT /repos/{owner}/{repo}/private-vulnerability-reporting': setReporting(true),
    'DELETE /repos/{owner}/{repo}/private-vulnerability-reporting': setReporting(false),
  },
  resolvers: {
    Repository: Object.fromEntries(
      Object.entries(FIELDS).map(([field, key]) => [field, (repository: Repository) => optionsOf(repository)[key]]),
    ),
    Mutation: {
      updateRepository(_, { input }, { world, token }) {
        const repository = found(world.repositories.find(({ id }) => `R_${id}` === input.repositoryId));
        demand(token, WRITE, repository);
        const { settings } = repository;
        const discussions = input.hasDiscussionsEnabled ? (settings.open?.discussions ?? []) : undefined;
        settings.open = { ...settings.open, discussions };
        return { clientMutationId: null };
      },
    },
  },
};
