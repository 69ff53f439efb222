import { projectOf } from '../../../engine/evaluate.js';
import type { Rule } from '../../../engine/rule.js';
import type { ListedRepository } from '../../../github/selection.js';
import { policyWithTier } from '../../../policy/health-standards.js';
import type { Policy } from '../../../policy/policy.js';
import type { Tier } from '../../../policy/sections/health.js';
import type { RepairPolicy } from '../../../policy/sections/repair.js';
import { HEALTH_RULES } from '../../../rules/catalog.js';
import { isGap } from '../../../rules/community/gap.js';
import { COMMUNITY_KINDS, type CommunityKey, STARTER_RULES } from '../../../rules/community/kinds.js';
import { mayInherit } from '../../../rules/community/locate.js';
import { SETTINGS_RULES } from '../../../rules/settings/rules.js';
import type { AuditContext, JudgedRepository } from '../judge-repository.js';
import { forTier } from '../tiers.js';
import type { RepairEntry } from './journal.js';
import { notKnown, type PlannedRepair, type RepairPlanner } from './kind.js';
import { labelRepair } from './labels.js';
import { planOnboarding } from './onboard.js';
import type { RepairKind } from './repair-report.js';
import { type RulesetNeeds, rulesetNeeds } from './rulesets/needs.js';
import { settingsRepair } from './settings/repair.js';

/**
 * The kinds that are planned for each repository alone, in the order of their repairs. They come before the pull request,
 * so that it gets the policy's `maintenance` label and not a grey one.
 */
const PLANNERS: [RepairKind, RepairPlanner][] = [
  ['labels', labelRepair],
  ['settings', settingsRepair],
];

export interface FileNeeds {
  /** The community files to add, each with whether an owner's default would do as well. */
  gaps: Map<CommunityKey, boolean>;
  /** The paths of the caller workflows to add. */
  callers: string[];
  left: RepairEntry[];
  direct: boolean;
}

/** What is kept of a repository between its audit and its repair. It holds no file content. */
export interface RepairNeeds {
  listed: ListedRepository;
  defaultBranch: string;
  tier: Tier;
  policy: RepairPolicy;
  /** Without it, the maintenance pull request is left as it is. */
  files?: FileNeeds;
  repairs: PlannedRepair[];
  rulesets?: RulesetNeeds;
}

/** The policy of the audited repository can waive a file, but cannot cause a write. */
export async function needsOf(
  judged: JudgedRepository,
  only: readonly RepairKind[],
  context: AuditContext,
): Promise<RepairNeeds> {
  const { remote, standard } = judged;
  const { listed, defaultBranch, facts } = remote;
  const { repair: policy = {}, tier } = standard;
  const isOn = rulesOn(policyWithTier(standard, context.suite, context.suite), tier);
  const needs: RepairNeeds = { listed, defaultBranch, tier, policy, repairs: [] };
  const asks = (kind: RepairKind): boolean => only.length === 0 || only.includes(kind);

  for (const [kind, plan] of PLANNERS.filter(([each]) => asks(each))) {
    const repair = await plan(judged, { ...context, isOn, isNamed: only.includes(kind) });
    if (repair) needs.repairs.push(repair);
  }
  if (asks('files')) {
    // If less is known than in the last run, an update would take files out of the open pull request.
    const doubt = facts.ownerDefaults?.known === false ? facts.ownerDefaults.reason : doubtAboutFiles(judged);
    if (doubt === undefined) needs.files = await fileNeeds(judged, isOn, context);
    else needs.repairs.push(notKnown('files', doubt));
  }
  if (asks('rulesets')) needs.rulesets = await rulesetNeeds(judged, isOn);
  return needs;
}

function doubtAboutFiles({ report, subject }: JudgedRepository): string | undefined {
  if (subject.facts.policyError) return 'its own policy, which may waive some, is not valid';
  return report.unknown.find(({ rule }) => STARTER_RULES.has(rule))?.reason;
}

function rulesOn(policy: Policy, tier: Tier): (id: string) => boolean {
  const isOn = (rule: Rule): boolean => policy.settingFor(forTier(rule, tier)).level !== 'off';
  return (id) => [...HEALTH_RULES, ...SETTINGS_RULES].some((rule) => rule.id === id && isOn(rule));
}

async function fileNeeds(
  { report, remote, subject, standard }: JudgedRepository,
  isOn: (rule: string) => boolean,
  { client, host: { suiteRoot } }: AuditContext,
): Promise<FileNeeds> {
  const { repair: policy = {}, tier } = standard;
  const { listed: name, defaultBranch } = remote;
  const { protection, isPublic } = remote.facts.settings;
  const project = projectOf(subject);
  const { changes, left } = await planOnboarding({ client, suiteRoot }, project, {
    name,
    defaultBranch,
    isPublic,
    policy,
  });
  const gaps = new Map<CommunityKey, boolean>();
  for (const [id, key] of policy.files === false ? [] : STARTER_RULES) {
    if (
      !isOn(id) ||
      !report.findings.some(({ rule, status, unjudged }) => rule === id && status !== 'waived' && !unjudged)
    )
      continue;
    const gap = await isGap(project, key);
    if (gap === true) gaps.set(key, mayInherit(project, key));
    else if (gap) left.push(fileLeft(key, gap));
  }
  // A token that may bypass the branch's rules must not do so, also where it cannot see them.
  const takesPushes =
    protection.incomplete === undefined &&
    !protection.rules.some((type) =>
      ['pull_request', 'required_status_checks', 'update', 'merge_queue'].includes(type),
    );
  const direct = takesPushes && tier !== 4 && (policy.direct ?? []).includes(tier);
  return { gaps, callers: changes.map(({ path }) => path), left, direct };
}

export const fileLeft = (key: CommunityKey, reason: string): RepairEntry => ({
  status: 'left',
  summary: `Add the ${COMMUNITY_KINDS[key].title}`,
  reason,
});
