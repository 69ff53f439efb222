import { memoize } from '../../../../src/base/collections.js';
import { nameMatcher } from '../../../../src/base/glob.js';
import { type Area, found, Refusal, type RestContext } from '../area.js';
import type { Repository } from '../repository.js';
import type { Account } from '../world.js';

declare module '../world.js' {
  interface Account {
    /** On the free plan there are no organization rulesets, and none in private repositories. */
    isFree?: boolean;
  }
}

export interface Ruleset {
  id?: number;
  name?: string;
  target?: string;
  enforcement?: string;
  conditions?: Record<string, any>;
  bypass_actors?: object[];
  rules: { type: string; parameters?: Record<string, any> }[];
}

/** As REST describes them, of a repository or an organization. Each that is for branches is taken to cover the default one. */
export const rulesetsOf = memoize<Repository | Account, Ruleset[]>(() => []);

export const inheritedRulesets = ({ owner, name }: Repository) =>
  rulesetsOf(owner).filter(({ conditions }) => {
    const { include = ['~ALL'], exclude = [] } = conditions?.repository_name ?? {};
    return nameMatcher(include.map((each: string) => each.replace('~ALL', '*')))(name) && !nameMatcher(exclude)(name);
  });

function holderOf({ repository, world, params }: RestContext) {
  if (repository?.owner.isFree && repository.settings.visibility !== 'public')
    throw new Refusal(403, 'Upgrade to GitHub Pro or make this repository public to enable this feature.');
  if (repository) return repository;
  const account = found(world.accounts.get(params.org.toLowerCase()));
  if (account.isFree) throw new Refusal(403, 'Upgrade to GitHub Team to enable this feature.');
  return account;
}

function present(ruleset: Ruleset, holder: Repository | Account) {
  const source =
    'login' in holder
      ? { source_type: 'Organization', source: holder.login }
      : { source_type: 'Repository', source: holder.fullName };
  return { id: 0, name: 'other', target: 'branch', enforcement: 'active', bypass_actors: [], ...ruleset, ...source };
}

/** GitHub adds parameters that were not sent, and keeps no order. */
function store(ruleset: Ruleset, body: Partial<Ruleset>) {
  if (body.target === 'push' && body.conditions?.ref_name) throw new Refusal(422, 'Push rules cannot have a ref_name');
  const rules = (body.rules ?? ruleset.rules)
    .toReversed()
    .map((rule) =>
      rule.type === 'pull_request'
        ? { ...rule, parameters: { allowed_merge_methods: ['merge', 'squash', 'rebase'], ...rule.parameters } }
        : rule,
    );
  return Object.assign(ruleset, body, { rules });
}

const chosen = (context: RestContext) =>
  found(rulesetsOf(holderOf(context)).find(({ id }) => id === context.params.ruleset_id));

function list(context: RestContext) {
  const { repository, page } = context;
  const holder = holderOf(context);
  const above = repository ? inheritedRulesets(repository).map((each) => present(each, repository.owner)) : [];
  const all = [...rulesetsOf(holder).map((each) => present(each, holder)), ...above];
  return page(
    all.map(({ id, name, enforcement, source, source_type }) => ({ id, name, enforcement, source, source_type })),
  );
}

function create(context: RestContext) {
  const holder = holderOf(context);
  if (rulesetsOf(holder).some(({ name }) => name === context.body.name)) throw new Refusal(422, 'Name must be unique');
  if (context.body.target === 'push' && context.repository?.settings.visibility === 'public')
    throw new Refusal(422, 'Validation Failed', {
      errors: [{ message: 'Source public repos cannot have push rules' }],
    });
  const ruleset = store({ id: context.world.nextId(), rules: [] }, context.body);
  rulesetsOf(holder).push(ruleset);
  return present(ruleset, holder);
}

const get = (context: RestContext) => present(chosen(context), holderOf(context));
const update = (context: RestContext) => present(store(chosen(context), context.body), holderOf(context));
function remove(context: RestContext) {
  const all = rulesetsOf(holderOf(context));
  all.splice(all.indexOf(chosen(context)), 1);
}

const ORGANIZATION = 'organization_administration=write';

export const rulesets: Area = {
  routes: {
    'GET /repos/{owner}/{repo}/rulesets': { needs: 'metadata=read', handle: list },
    'GET /repos/{owner}/{repo}/rulesets/{ruleset_id}': { needs: 'metadata=read', handle: get },
    'POST /repos/{owner}/{repo}/rulesets': { needs: 'administration=write', handle: create },
    'PUT /repos/{owner}/{repo}/rulesets/{ruleset_id}': { needs: 'administration=write', handle: update },
    'DELETE /repos/{owner}/{repo}/rulesets/{ruleset_id}': { needs: 'administration=write', handle: remove },
    'GET /orgs/{org}/rulesets': { needs: ORGANIZATION, handle: list },
    'GET /orgs/{org}/rulesets/{ruleset_id}': { needs: ORGANIZATION, handle: get },
    'POST /orgs/{org}/rulesets': { needs: ORGANIZATION, handle: create },
    'PUT /orgs/{org}/rulesets/{ruleset_id}': { needs: ORGANIZATION, handle: update },
    'DELETE /orgs/{org}/rulesets/{ruleset_id}': { needs: ORGANIZATION, handle: remove },
  },
  resolvers: {
    Repository: {
      hasPullRequestsEnabled: ({ settings }) => settings.hasPullRequests ?? true,
    },
  },
};
