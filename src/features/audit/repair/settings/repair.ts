import { groupBy } from '../../../../base/collections.js';
import { joinPresent, listOfNames } from '../../../../base/words.js';
import type { GitHubClient } from '../../../../github/client.js';
import { endsRun, type GitHubError, refusalOf } from '../../../../github/errors.js';
import type { ListedRepository } from '../../../../github/selection.js';
import {
  ACTION_LIST,
  declaredSettings,
  entriesOf,
  isAmong,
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
import { impliedSettings } from '../by-rule.js';
import { type AddRepairEntry, NOT_ADMIN, NOT_READ_BACK, type RepairEntry } from '../journal.js';
import type { PlannedRepair, RepairPlanner } from '../kind.js';
import { forbiddenAmong, PAID } from './forbidden.js';
import { planSettings, type SettingLimits, valuesAfter } from './guards.js';
import { SwitchRecord } from './switch-record.js';
import { batchesOf, unitsOf, type Writer, type WriteTarget } from './writes.js';

type Outcome = Pick<RepairEntry, 'status' | 'reason'>;

const entryOf = ({ key, from, to }: SettingDrift, outcome: Outcome): RepairEntry => ({
  summary: `Set \`${key}\`${from === undefined ? '' : ` from ${valueText(from)}`} to ${valueText(to)}`,
  setting: { key, from, to },
  ...outcome,
});

const ruleOf = (key: SettingKey): string => (isProtective(key) ? SECURITY_DRIFT : OTHER_DRIFT);

const BILLED = 'It is billed outside public repositories, so `health.settings` has to declare it.';

export const settingsRepair: RepairPlanner = async (
  { remote, subject, standard },
  { host, isOn: isRuleOn, isNamed, settingRules },
) => {
  const { listed } = remote;
  const { settings: isWanted, weakenSettings: weaken = false } = standard.repair ?? {};
  const [implied, own] = [impliedSettings(settingRules), declaredSettings(standard.settings)];
  const isAsked = (key: SettingKey): boolean =>
    (key in implied || (settingRules?.includes(ruleOf(key)) ?? true)) &&
    (isWanted ?? (isNamed || isRuleOn(ruleOf(key))));
  const declared = Object.fromEntries(entriesOf({ ...implied, ...own }).filter(([key]) => isAsked(key)));
  const { values, protection } = subject.facts.settings ?? {};
  const audited = { ...(await remote.readSettings(keysOf(implied))), ...values };
  const { drifts, unknown } = compareSettings(declared, audited);
  if (drifts.length + unknown.length === 0) return undefined;
  const record = new SwitchRecord(remote.cache, host, listed);
  const wouldBeBilled = listed.visibility !== 'public' && !('secret_scanning' in own);
  const limits: SettingLimits = {
    weaken,
    needsLinearHistory: protection?.rules.includes('required_linear_history') ?? false,
    owesList: record.isOpen,
    barred: new Map(wouldBeBilled ? [['secret_scanning', BILLED]] : []),
  };
  return repairOf({ listed, record }, { declared, audited, limits });
};

interface Place {
  listed: ListedRepository;
  record: SwitchRecord;
}

// Made outside the planner, whose closures would keep the repository's files.
function repairOf(
  { listed, record }: Place,
  { declared, audited, limits: given }: { declared: SettingValues; audited: SettingFacts; limits: SettingLimits },
): PlannedRepair {
  const isAdmin = (listed.viewerPermission ?? 'ADMIN') === 'ADMIN';
  const { changes: wanted } = planSettings(declared, audited, given);
  return {
    kind: 'settings',
    isSureToWrite: isAdmin && wanted.length > 0,
    async carryOut(tools, note) {
      const forbidden = isAdmin ? await forbiddenAmong(wanted, listed, tools) : [];
      const limits = { ...given, barred: new Map([...given.barred, ...forbidden]) };
      const { changes, left } = planSettings(declared, audited, limits);
      noteUnknown(compareSettings(declared, audited).unknown, note);
      for (const { reason, ...change } of left) note(entryOf(change, { status: 'left', reason }));
      if (tools.apply && isAdmin && changes.length > 0)
        return changeSettings({ client: tools.client, listed, record }, valuesAfter(changes), limits, note);
      const outcome: Outcome = isAdmin ? { status: 'planned' } : { status: 'left', reason: NOT_ADMIN };
      for (const each of changes) note(entryOf(each, outcome));
    },
  };
}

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
  { client, listed, record }: Place & { client: GitHubClient },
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
  const ofList = changes.filter(({ key }) => isAmong(ACTION_LIST, key));
  if (ofList.some(({ from }) => from === undefined)) record.open();
  try {
    for (const batch of batchesOf(changes)) await send(target, batch.write, batch.changes, sent);
    after = await rereadSettingValues(client, listed, keys);
    const isUndone = after.allowed_actions?.known && after.allowed_actions.value !== 'selected';
    if (ofList.length > 0 && (isUndone || ofList.every((each) => !sent.get(each)))) record.close();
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

const HALF_DONE =
  'It may now be `selected` without its list. The next run with this cache adds that; any other needs `health.repair.weakenSettings`.';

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
  // Without the plan, GitHub takes some writes and ignores them.
  const mayBePaid = isOn(to) && PAID.test(key) && (visibility !== 'public' || key.startsWith('secret_scanning_'));
  return mayBePaid
    ? { status: 'left', reason: `${NOT_READ_BACK} The owner's plan may not include it.` }
    : { status: 'failed', reason: NOT_READ_BACK };
}
