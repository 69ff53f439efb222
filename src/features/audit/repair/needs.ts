import { UnknownFact, valueOf } from '../../../base/fact.js';
import { recordIn, type RunRecord } from '../../../changes/request/body.js';
import type { Rule } from '../../../engine/rule.js';
import type { ListedRepository } from '../../../github/selection.js';
import { policyWithTier } from '../../../policy/health-standards.js';
import type { Policy } from '../../../policy/policy.js';
import type { Tier } from '../../../policy/sections/health.js';
import type { RepairPolicy } from '../../../policy/sections/repair.js';
import { HEALTH_RULES } from '../../../rules/catalog.js';
import { STARTER_RULES } from '../../../rules/community/kinds.js';
import { SETTINGS_RULES } from '../../../rules/settings/rules.js';
import type { RepositoryFacts } from '../../../snapshot/facts.js';
import type { RulePlanner } from '../../fix/index.js';
import type { AuditContext, JudgedRepository } from '../judge-repository.js';
import type { Maintenance } from '../read/maintenance.js';
import { forTier } from '../tiers.js';
import { doubtAboutFiles, type FileNeeds, fileNeeds } from './files.js';
import { askedRules, type FixNeeds, fixNeeds } from './fixes.js';
import { type History, historyOf, NO_HISTORY } from './history.js';
import { issueRepair } from './issues/repair.js';
import { notKnown, type PlannedRepair, type RepairPlanner } from './kind.js';
import { labelRepair } from './labels.js';
import { type OnboardingTools, planOnboarding } from './onboard.js';
import { pack } from './packed.js';
import type { RepairKind } from './repair-report.js';
import { type RulesetNeeds, rulesetNeeds } from './rulesets/needs.js';
import type { RepairScope } from './scope.js';
import { settingsRepair } from './settings/repair.js';

/**
 * The kinds that are planned for each repository alone, in the order of their repairs. They come before the pull request,
 * so that it gets the policy's `maintenance` label and not a grey one.
 */
const PLANNERS: [RepairKind, RepairPlanner][] = [
  ['labels', labelRepair],
  ['settings', settingsRepair],
  ['issues', issueRepair],
];

export interface PlanningTools extends OnboardingTools {
  planner: RulePlanner;
}

/** The maintenance branch, as the audit saw it. */
interface BranchFacts {
  /** Of the open pull request. */
  open?: RunRecord;
  url?: string;
  /** It holds nobody else's unmerged commits. False also when that is not known. */
  isUntouched: boolean;
  /** It is there, though not for a request that is open, merged or declined. */
  isLeftOver: boolean;
}

/** What is kept of a repository between its audit and its repair. It holds no snapshot. */
export interface RepairNeeds {
  listed: ListedRepository;
  defaultBranch: string;
  tier: Tier;
  policy: RepairPolicy;
  /** Without its settings. */
  facts: RepositoryFacts;
  /** The one that was audited. */
  commit?: string;
  history: History;
  branch?: BranchFacts;
  /** With neither, the maintenance pull request is left as it is. */
  files?: FileNeeds;
  fixes?: FixNeeds;
  repairs: PlannedRepair[];
  rulesets?: RulesetNeeds;
}

export async function needsOf(
  judged: JudgedRepository,
  scope: RepairScope,
  context: AuditContext,
  tools: PlanningTools,
): Promise<RepairNeeds> {
  const { remote, standard, subject } = judged;
  const { listed, defaultBranch, commit, maintenance } = remote;
  const { kinds: only } = scope;
  const { repair: policy = {}, tier } = standard;
  const isOn = rulesOn(policyWithTier(standard, context.suite, context.suite), tier);
  const proposed = maintenance.known ? proposedBy(maintenance.value) : { history: NO_HISTORY };
  const needs: RepairNeeds = {
    listed,
    defaultBranch,
    commit,
    tier,
    policy,
    facts: { ...subject.facts, settings: undefined },
    repairs: [],
    ...proposed,
  };
  const asks = (kind: RepairKind): boolean => only.length === 0 || only.includes(kind);

  for (const [kind, plan] of PLANNERS.filter(([each]) => asks(each))) {
    const repair = await plan(judged, {
      ...context,
      isOn,
      settingRules: scope.settingRules,
      isNamed: only.includes(kind),
    });
    if (repair) needs.repairs.push(repair);
  }
  if (asks('files')) await addFiles(needs, judged, { ...tools, isOn, rules: scope.rules });
  await addFixes(needs, judged, askedRules(scope, standard, asks('files')), tools);
  if (asks('rulesets')) needs.rulesets = await rulesetNeeds(judged, isOn);
  return needs;
}

function proposedBy({ tip, open, declined, merged }: Maintenance): Pick<RepairNeeds, 'history' | 'branch'> {
  const ours = (open ? [open] : declined).map(({ body }) => recordIn(body).head);
  const isSpent = tip === undefined || (!open && tip === merged?.headRefOid);
  const history = historyOf({ open: open?.body, declined: declined.map(({ body }) => body) });
  const branch = {
    open: open && { ...recordIn(open.body), memo: undefined },
    url: open?.url,
    isUntouched: isSpent || ours.includes(tip),
    isLeftOver: !isSpent && !open && declined.length === 0,
  };
  return { history, branch };
}

async function addFiles(
  needs: RepairNeeds,
  judged: JudgedRepository,
  { isOn, rules, ...tools }: PlanningTools & Pick<RepairScope, 'rules'> & { isOn: (rule: string) => boolean },
): Promise<void> {
  // If less is known than in the last run, an update would take files out of the open pull request.
  const doubt = doubtAboutFiles(judged);
  if (doubt !== undefined) {
    needs.repairs.push(notKnown('files', doubt));
    return;
  }
  const files = await fileNeeds(judged, isOn, rules);
  const { snapshot, whole } = judged.remote;
  needs.files = files;
  if (rules ?? (needs.policy.onboard ?? []).length === 0) return;
  try {
    const trees = { snapshot, whole: async () => valueOf(await whole()) };
    const onboarding = await planOnboarding(tools, needs, { ...trees, history: needs.history });
    files.onboarding = pack(onboarding);
    judged.report.onboarding = onboarding.obstacles && { obstacles: onboarding.obstacles };
  } catch (error) {
    if (!(error instanceof UnknownFact)) throw error;
    const reason = `Its CI could not be read: ${error.message}`;
    files.only = [...STARTER_RULES.values()];
    files.left.push({ status: 'left', summary: 'Add the caller workflows', reason });
    judged.report.onboarding = { obstacles: [reason] };
  }
}

async function addFixes(
  needs: RepairNeeds,
  judged: JudgedRepository,
  rules: readonly Rule[],
  { planner }: PlanningTools,
): Promise<void> {
  const { history, files } = needs;
  const { wholeTree } = judged.remote;
  if (rules.length === 0 && !(files && Object.keys(history.fixes.rules).length > 0)) return;
  try {
    if (judged.subject.facts.policyError) throw new UnknownFact('its own policy, which may waive some, is not valid');
    if (typeof wholeTree === 'string') throw new UnknownFact(wholeTree);
    const asked = rules.filter((rule) => wholeTree || rule.needs !== 'tree').map(({ id }) => id);
    needs.fixes = await fixNeeds(judged, asked, history, planner);
  } catch (error) {
    if (!(error instanceof UnknownFact)) throw error;
    needs.repairs.push(notKnown('fixes', error.message));
  }
}

function rulesOn(policy: Policy, tier: Tier): (id: string) => boolean {
  const isOn = (rule: Rule): boolean => policy.settingFor(forTier(rule, tier)).level !== 'off';
  return (id) => [...HEALTH_RULES, ...SETTINGS_RULES].some((rule) => rule.id === id && isOn(rule));
}
