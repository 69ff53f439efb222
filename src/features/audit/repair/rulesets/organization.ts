import { compareText, groupBy } from '../../../../base/collections.js';
import { GovernanceError } from '../../../../base/errors.js';
import { nameMatcher } from '../../../../base/glob.js';
import { countRepositories } from '../../../../base/words.js';
import type { GitHubClient } from '../../../../github/client.js';
import { endsRun, isGitHubError } from '../../../../github/errors.js';
import type { RulesetPolicy } from '../../../../policy/sections/health.js';
import type { AddRepairEntry } from '../journal.js';
import type { Wave } from '../wave.js';
import { demandsOf, newlyDemanded, plainRules, type RulesetDemand } from './demands.js';
import { mergeRuleset, patternsOf } from './merge.js';
import type { RulesetTarget } from './repository.js';
import {
  findOwn,
  type ListedRuleset,
  organizationRulesets,
  readRuleset,
  type RulesetStore,
  saveRuleset,
} from './store.js';
import * as say from './wording.js';

// An organization's ruleset asks the same of all that it lists. So each demand has a ruleset of its own, which lists
// the repositories that meet it. Nothing here may name a repository: these steps are shown in a public run.

export interface Organization {
  login: string;
  declared: RulesetPolicy;
  weaken: boolean;
  wave: Wave;
  targets: readonly RulesetTarget[];
}

interface Write {
  ruleset: RulesetPolicy;
  summary: string;
}

const meetsAll = (demands: readonly RulesetDemand[]) => (target: RulesetTarget) =>
  demands.every((demand) => demand.isMetBy(target.evidence));
const withoutDetail = (reason: string): string => reason.replace(/^(GitHub could not tell [^:]+):.*/s, '$1');
const nameOf = ({ needs }: RulesetTarget): string => needs.listed.repo;

export const partsOf = (declared: RulesetPolicy): RulesetPolicy[] => [
  { ...declared, rules: plainRules(declared.rules) },
  ...demandsOf(declared.rules).map(({ name, rule }) => ({
    ...declared,
    name: `${declared.name}: ${name}`,
    rules: [rule],
  })),
];

/** Says why not, if the plan or the token has no organization rulesets. */
export async function reconcileOrganization(
  { client, apply }: { client: GitHubClient; apply: boolean },
  organization: Organization,
  note: AddRepairEntry,
): Promise<string | undefined> {
  const { login, declared } = organization;
  const store = organizationRulesets(client, login);
  try {
    const all = await store.list();
    for (const part of partsOf(declared).filter(({ rules }) => rules.length > 0))
      await reconcilePart({ store, all, apply }, { ...organization, declared: part }, note);
    return undefined;
  } catch (error) {
    if (isGitHubError(error, 'plan')) return 'its plan has no organization rulesets';
    if (isGitHubError(error, 'forbidden', 'not-found')) return 'the token lacks `organization administration: write`';
    if (!isGitHubError(error) || endsRun(error)) throw error;
    const names = organization.targets.filter(({ needs }) => needs.listed.visibility !== 'public').map(nameOf);
    const quotesOne = error.message.split(/[^\w.-]+|\.(?!\w)/).some((word) => names.includes(word));
    throw quotesOne
      ? new GovernanceError('GitHub refused the ruleset, in words that name a private repository.')
      : error;
  }
}

async function reconcilePart(
  { store, all, apply }: { store: RulesetStore; all: ListedRuleset[]; apply: boolean },
  part: Organization,
  note: AddRepairEntry,
): Promise<void> {
  const own = findOwn(store, all, part.declared.name);
  const write = own ? planUpdate(await readRuleset(store, own.id), part, note) : planCreation(part, note);
  if (!write) return;
  if (apply) await saveRuleset(store, own?.id, write.ruleset);
  note({ status: apply ? 'done' : 'planned', summary: write.summary });
}

/** The names of the targets that can meet these rules, and whose turn it is. The others are counted. */
function admit(
  targets: readonly RulesetTarget[],
  { name, rules }: RulesetPolicy,
  wave: Wave,
  note: AddRepairEntry,
): string[] {
  const demands = demandsOf(rules);
  for (const demand of demands) {
    const waiting = targets.filter((target) => !meetsAll([demand])(target));
    // GitHub's own words on why checks are not known may name the repository.
    const entries = waiting.map(({ evidence }) =>
      say.putOff(demand, { ...evidence, unseenChecks: evidence.unseenChecks && withoutDetail(evidence.unseenChecks) }),
    );
    for (const same of groupBy(entries, ({ reason }) => reason).values())
      note({ ...same[0], summary: `Require \`${demand.name}\` in ${countRepositories(same.length)}` });
  }
  const able = targets.filter(meetsAll(demands)).map(({ needs }) => needs);
  const due = [...wave.admit(able)];
  if (due.length < able.length)
    note(say.beyondLimit(`Add ${countRepositories(able.length - due.length)} to the ruleset \`${name}\``, false));
  return due.map(({ listed }) => listed.repo).sort(compareText);
}

function planCreation({ declared, targets, wave }: Organization, note: AddRepairEntry): Write | undefined {
  const include = admit(targets, declared, wave, note);
  if (include.length === 0) return undefined;
  const ruleset = { ...declared, conditions: { ...declared.conditions, repository_name: { include, exclude: [] } } };
  return { ruleset, summary: `${say.creation(declared)}, for ${countRepositories(include.length)}` };
}

function planUpdate(
  existing: RulesetPolicy,
  { declared, targets, weaken, wave }: Organization,
  note: AddRepairEntry,
): Write | undefined {
  const { name } = declared;
  if (existing.target !== declared.target) {
    note(say.otherTarget(declared));
    return undefined;
  }
  const { ruleset, changed, kept } = mergeRuleset(existing, declared, weaken);
  if (kept.length > 0) note(say.notWeakened(name, kept));
  // One that picks repositories by id or by property goes on doing so.
  const names = patternsOf(existing, 'repository_name');
  const { include = [], exclude = [] } = names ?? { include: ['~ALL'] };
  const fresh = newlyDemanded(existing, ruleset);
  const able = new Set(targets.filter(meetsAll(fresh)).map(nameOf));
  if (fresh.length > 0 && !include.every((each) => able.has(each))) {
    note(say.wouldBlock(name, changed, fresh));
    return undefined;
  }
  if (changed.length > 0 && !takesTurn(include, targets, wave)) {
    note(say.beyondLimit(say.update(name, changed), true));
    return undefined;
  }
  const isDecided = listing([...include, ...exclude]);
  const added = admit(
    targets.filter((target) => !isDecided(nameOf(target))),
    ruleset,
    wave,
    note,
  );
  if (added.length === 0) return changed.length > 0 ? { ruleset, summary: say.update(name, changed) } : undefined;
  const conditions = { ...ruleset.conditions, repository_name: { ...names, include: [...include, ...added] } };
  return {
    ruleset: { ...ruleset, conditions },
    summary: `${say.update(name, changed)}, adding ${countRepositories(added.length)}`,
  };
}

/** A change to a ruleset reaches all that it lists, so under a limit it must be the turn of each. */
function takesTurn(include: readonly string[], targets: readonly RulesetTarget[], wave: Wave): boolean {
  if (wave.limit === undefined) return true;
  if (include.length > wave.limit) return false;
  const listed = targets.filter((target) => include.includes(nameOf(target))).map(({ needs }) => needs);
  return listed.length === include.length && wave.admit(listed).size === listed.length;
}

/** Nearly all patterns are plain names, and there may be thousands. */
function listing(patterns: readonly string[]): (name: string) => boolean {
  const plain = new Set(patterns.map((pattern) => pattern.toLowerCase()));
  const matches = nameMatcher(
    patterns.filter((pattern) => /[*?]/.test(pattern)),
    { ignoreCase: true },
  );
  return (name) => plain.has('~all') || plain.has(name.toLowerCase()) || matches(name);
}
