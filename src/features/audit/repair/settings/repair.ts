import { groupBy } from '../../../../base/collections.js';
import { joinPresent, listOfNames } from '../../../../base/words.js';
import type { GitHubClient } from '../../../../github/client.js';
import { endsRun, type GitHubError, refusalOf } from '../../../../github/errors.js';
import type { ListedRepository } from '../../../../github/selection.js';
import {
  declaredSettings,
  entriesOf,
  isOn,
  isProtective,
  isSameValue,
  keysOf,
} from '../../../../policy/repository-settings.js';
import type { SettingKey, SettingValues } from '../../../../policy/sections/settings.js';
import {
  compareSettings,
  knownValues,
  OTHER_DRIFT,
  SECURITY_DRIFT,
  type SettingDrift,
  valueText,
} from '../../../../rules/settings/drift.js';
import type { SettingFacts } from '../../../../snapshot/settings.js';
import { rereadSettingValues } from '../../read/setting-values.js';
import { IMPLIED_SETTINGS } from '../by-rule.js';
import { type AddRepairEntry, NOT_ADMIN, NOT_READ_BACK, type RepairEntry } from '../journal.js';
import type { RepairPlanner } from '../kind.js';
import { planSettings, type SettingLimits, valuesAfter } from './guards.js';
import { batchesOf, unitsOf, type Writer, type WriteTarget } from './writes.js';

type Outcome = Pick<RepairEntry, 'status' | 'reason'>;

const entryOf = ({ key, from, to }: SettingDrift, outcome: Outcome): RepairEntry => ({
  summary: `Set \`${key}\`${from === undefined ? '' : ` from ${valueText(from)}`} to ${valueText(to)}`,
  setting: { key, from, to },
  ...outcome,
});

const ruleOf = (key: SettingKey): string => (isProtective(key) ? SECURITY_DRIFT : OTHER_DRIFT);

export const settingsRepair: RepairPlanner = (
  { remote: { listed }, subject, standard },
  { isOn: isRuleOn, isNamed, settingRules },
) => {
  const { settings: isWanted, weakenSettings: weaken = false } = standard.repair ?? {};
  const isAsked = (key: SettingKey): boolean =>
    (settingRules?.some((rule) => rule === ruleOf(key) || key in declaredSettings(IMPLIED_SETTINGS.get(rule))) ??
      true) &&
    (isWanted ?? (isNamed || isRuleOn(ruleOf(key))));
  const declared = Object.fromEntries(entriesOf(declaredSettings(standard.settings)).filter(([key]) => isAsked(key)));
  const { values: audited = {}, protection } = subject.facts.settings ?? {};
  const limits = { weaken, needsLinearHistory: protection?.rules.includes('required_linear_history') ?? false };
  const { drifts, unknown } = compareSettings(declared, audited);
  if (drifts.length + unknown.length === 0) return undefined;
  const { changes, left } = planSettings(declared, audited, limits);
  const isAdmin = (listed.viewerPermission ?? 'ADMIN') === 'ADMIN';
  return {
    kind: 'settings',
    isSureToWrite: isAdmin && changes.length > 0,
    async carryOut({ client, apply }, note) {
      noteUnknown(unknown, note);
      for (const { reason, ...change } of left) note(entryOf(change, { status: 'left', reason }));
      if (apply && isAdmin && changes.length > 0)
        return changeSettings({ client, listed }, valuesAfter(changes), limits, note);
      const outcome: Outcome = isAdmin ? { status: 'planned' } : { status: 'left', reason: NOT_ADMIN };
      for (const each of changes) note(entryOf(each, outcome));
    },
  };
};

function noteUnknown(
  unknown: readonly { key: SettingKey; reason: string }[],
  note: AddRepairEntry,
  status: 'left' | 'failed' = 'left',
): void {
  for (const [reason, same] of groupBy(unknown, (each) => each.reason))
    note({ status, summary: `Compare ${listOfNames(same.map(({ key }) => key))}`, reason: `Not known: ${reason}` });
}

/** What is read back decides what was done, as a write whose answer was lost may well have happened. */
async function changeSettings(
  { client, listed }: { client: GitHubClient; listed: ListedRepository },
  wanted: SettingValues,
  limits: SettingLimits,
  note: AddRepairEntry,
): Promise<void> {
  const keys = keysOf(wanted);
  const before = await rereadSettingValues(client, listed, keys);
  const { changes, left } = planSettings(wanted, before, limits);
  noteUnknown(compareSettings(wanted, before).unknown, note, 'failed');
  for (const { reason, ...each } of left) note(entryOf(each, { status: 'left', reason }));
  if (changes.length === 0) return;

  const target = { client, at: { owner: listed.owner, repo: listed.repo }, now: knownValues(before) };
  const sent = new Map<SettingDrift, GitHubError | undefined>();
  let after: SettingFacts = {};
  try {
    for (const batch of batchesOf(changes)) await send(target, batch.write, batch.changes, sent);
    after = await rereadSettingValues(client, listed, keys);
  } finally {
    // Also when the run ends here, so that no old value is lost.
    for (const [each, error] of sent) note(entryOf(each, outcomeOf(each, error, after, listed)));
  }
}

/** GitHub refuses a whole request for one value that it does not allow, so the others are then sent without it. */
async function send(
  target: WriteTarget,
  write: Writer,
  changes: readonly SettingDrift[],
  sent: Map<SettingDrift, GitHubError | undefined>,
): Promise<void> {
  const error = await refusalOf(write(target, valuesAfter(changes)));
  const units = unitsOf(changes);
  const isForValue = error && (isForbiddenAbove(error) || error.kind === 'invalid');
  if (isForValue && units.length > 1) {
    for (const unit of units) await send(target, write, unit, sent);
    return;
  }
  for (const each of changes) sent.set(each, error);
  if (!error) target.now = { ...target.now, ...valuesAfter(changes) };
  else if (endsRun(error) || (error.kind === 'forbidden' && !isForValue)) throw error;
}

const isForbiddenAbove = (error: GitHubError): boolean =>
  error.kind === 'plan' || error.kind === 'conflict' || error.reason === 'set-above' || error.reason === 'not-in-plan';

/** Outside public repositories these need a paid plan, without which GitHub takes the write and ignores it. */
const PAID = /^(allow_auto_merge|has_wiki|advanced_security|code_security|secret_scanning)/;

const HALF_DONE =
  'It may now be `selected` without its list, which only a run with `health.repair.weakenSettings` adds.';

function outcomeOf(
  { key, from, to }: SettingDrift,
  error: GitHubError | undefined,
  after: SettingFacts,
  { visibility }: ListedRepository,
): Outcome {
  const fact = after[key];
  if (fact?.known && isSameValue(fact.value, to)) return { status: 'done' };
  const mayBeHalfDone = key === 'allowed_actions' && to === 'selected' && !(fact?.known && fact.value === from);
  if (error && isForbiddenAbove(error))
    return { status: 'left', reason: `The plan or a higher level does not allow it. ${error.message}` };
  if (error) return { status: 'failed', reason: joinPresent(' ', [error.message, mayBeHalfDone && HALF_DONE]) };
  if (!fact?.known) return { status: 'failed', reason: 'It was written, but could not be read back.' };
  const mayBePaid = isOn(to) && PAID.test(key) && (visibility !== 'public' || key.startsWith('secret_scanning_'));
  return mayBePaid
    ? { status: 'left', reason: `${NOT_READ_BACK} The owner's plan may not include it.` }
    : { status: 'failed', reason: NOT_READ_BACK };
}
