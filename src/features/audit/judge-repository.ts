import { GovernanceError } from '../../base/errors.js';
import { type Host, serverUrl } from '../../base/host.js';
import { fullName } from '../../base/repository-name.js';
import { applyBaseline, type Authority, readBaseline } from '../../engine/authority.js';
import { projectOf, type Subject } from '../../engine/evaluate.js';
import { judge } from '../../engine/judge.js';
import type { Rule } from '../../engine/rule.js';
import { scoreOf } from '../../engine/score.js';
import { verdictsByArea } from '../../findings/report.js';
import type { GitHubClient } from '../../github/client.js';
import { isGitHubError } from '../../github/errors.js';
import { POLICY_PATH } from '../../policy/document.js';
import { policyWithTier, type Standard, type Standards } from '../../policy/health-standards.js';
import type { PolicyLoader } from '../../policy/load.js';
import type { Policy } from '../../policy/policy.js';
import { declaredSettings, keysOf } from '../../policy/repository-settings.js';
import { readLinguistMarks } from '../../project/linguist.js';
import { agentInventory } from '../../rules/agents/inventory.js';
import { AREAS, rulesFor } from '../../rules/catalog.js';
import { communityFileStatuses } from '../../rules/community/locate.js';
import { withSources } from '../../rules/documented/sources.js';
import { SETTINGS_RULES } from '../../rules/settings/rules.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import type { AuditedRepo } from './audit-report.js';
import { overridesOf, ownersOfAll, suiteCallsOf, tunedBy, waiversOf } from './describe.js';
import type { RemoteRepository } from './read/reader.js';
import { detectTier, forTier } from './tiers.js';
import { standardOf } from './tighten.js';

const AUDITOR_SECTIONS = ['health', 'score'] as const;

/** What is the same for every repository of a run. */
export interface AuditContext {
  host: Host;
  client: GitHubClient;
  loader: PolicyLoader;
  /** The suite's own policy. */
  suite: Policy;
  /** That of the repository that runs the audit. */
  auditor: Policy;
  standards: Standards;
}

export interface JudgedRepository {
  report: AuditedRepo;
  remote: RemoteRepository;
  subject: Subject;
  standard: Standard;
}

export async function judgeRepository(remote: RemoteRepository, context: AuditContext): Promise<JudgedRepository> {
  const { listed, snapshot } = remote;
  const { host, suite, standards } = context;
  const { standard, tightenedBy } = standardOf(listed, detectTier(remote), standards);
  const { policyError, ...own } = await readOwnAuthority(snapshot, context);
  const policy = policyWithTier(standard, suite, own.policy);
  const values = await remote.readSettings(keysOf(declaredSettings(standard.settings)));
  const settings = { ...remote.facts.settings, values };
  const subject: Subject = {
    snapshot,
    facts: await withSources({ ...remote.facts, settings, policyError }, [snapshot], context.loader),
    policy,
    marks: own.marks,
    own: { policy: own.policy, marks: own.marks },
    standard,
    now: host.now,
  };
  const project = projectOf(subject);
  const all = [...(await rulesFor(AREAS, policy, project)), ...SETTINGS_RULES];
  const rules = all.flatMap((rule) => runnable(forTier(rule, standard.tier), remote));
  const leftOut = all.filter((rule) => runnable(rule, remote).length === 0);
  const { outcomes, findings, unknown, waivers, notes } = await judge(rules, subject, leftOut);
  await applyBaseline(findings, { ...own, policy }, snapshot);

  const files = await communityFileStatuses(project);
  const ownLayers = own.policy.layers.slice(suite.layers.length);
  const score = scoreOf(outcomes, context.auditor, findings);
  const report: AuditedRepo = {
    name: fullName(listed),
    url: `${serverUrl(host.env)}/${fullName(listed)}`,
    visibility: listed.visibility,
    tier: standard.tier,
    ...(tightenedBy.length > 0 && { tightenedBy }),
    owners: await ownersOfAll(project),
    defaultBranch: remote.defaultBranch,
    commit: remote.commit,
    ...score,
    files,
    agents: agentInventory(snapshot),
    findings,
    unknown,
    areas: verdictsByArea(score.checked, findings, unknown),
    profile: policy.profile,
    waivers: waiversOf(waivers),
    tuned: tunedBy(ownLayers),
    overrides: overridesOf(project, files),
    suite: await suiteCallsOf(project, standards),
    maintenance: remote.maintenance.known ? remote.maintenance.value.latest : undefined,
    notes: [
      ...notes,
      ...AUDITOR_SECTIONS.filter((section) => ownLayers.some(({ local, data }) => local && data[section])).map(
        (section) => `Its \`${section}\` section counts only for the audits that it runs itself.`,
      ),
    ],
  };
  return { report, remote, subject, standard };
}

function runnable(rule: Rule, { wholeTree }: RemoteRepository): Rule[] {
  if (rule.needs !== 'tree' || wholeTree === true) return [rule];
  if (wholeTree === false) return [];
  const check: Rule['check'] = ({ unknown }) => {
    unknown(wholeTree);
  };
  return [{ ...rule, check }];
}

/** A broken policy or baseline is set aside, and becomes a finding. */
async function readOwnAuthority(
  snapshot: Snapshot,
  { loader, suite }: AuditContext,
): Promise<Authority & { policyError?: GovernanceError }> {
  const [policy, marks, baseline] = await Promise.all([
    loader.load(snapshot).catch(keepOwnFault),
    readLinguistMarks(snapshot),
    readBaseline(snapshot).catch(keepOwnFault),
  ]);
  const error = [policy, baseline].find((result) => result instanceof GovernanceError);
  return {
    snapshot,
    marks,
    policy: policy instanceof GovernanceError ? suite : policy,
    baseline: baseline instanceof GovernanceError ? [] : baseline,
    policyError: error && (await withoutForeignText(error, snapshot)),
  };
}

function keepOwnFault(error: unknown): GovernanceError {
  if (error instanceof GovernanceError && !isGitHubError(error)) return error;
  throw error;
}

// A parse error quotes its file, and `extends` can name any private file that the auditor's token can read.
async function withoutForeignText(error: GovernanceError, snapshot: Snapshot): Promise<GovernanceError> {
  if (!error.place || (await snapshot.resolve(error.place.path))) return error;
  return new GovernanceError('A policy that this one extends is not valid.', {
    place: { path: POLICY_PATH },
    hint: 'Run `governance check` in a clone to see why.',
  });
}
