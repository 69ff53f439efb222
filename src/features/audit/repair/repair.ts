import { isDeepStrictEqual } from 'node:util';
import { compareText, groupBy } from '../../../base/collections.js';
import { serverUrl } from '../../../base/host.js';
import { fullName } from '../../../base/repository-name.js';
import { endsRun, isGitHubError } from '../../../github/errors.js';
import type { Standards } from '../../../policy/health-standards.js';
import type { RulesetPolicy } from '../../../policy/sections/health.js';
import { StarterFiles } from '../../../rules/community/starter-files.js';
import { audit, type AuditRequest } from '../audit.js';
import type { AuditReport } from '../audit-report.js';
import type { AuditContext } from '../judge-repository.js';
import type { RepairRequest } from '../options.js';
import { type FileRepair, repairFiles } from './files.js';
import { type AddRepairEntry, RepairJournal } from './journal.js';
import { writeLabels } from './labels.js';
import { needsOf, type RepairNeeds } from './needs.js';
import { checkStarters } from './onboard.js';
import { REPAIR_KINDS, type RepairKind, type RepairReport } from './repair-report.js';
import { demandsOf, plainRules } from './rulesets/demands.js';
import { reconcileOrganization } from './rulesets/organization.js';
import { reconcileRuleset, type RulesetTarget } from './rulesets/repository.js';
import { deleteRulesets, repositoryRulesets } from './rulesets/store.js';
import { shareFiles } from './sharing.js';
import { NOT_SURVEYED, type RepairFacts, surveyForRepairs } from './survey.js';

export interface RepairRun extends FileRepair {
  standards: Standards;
  /** Whether the run has read all of an owner's repositories. */
  coversAllOf: (owner: string) => boolean;
  progress: (message: string) => void;
}

const PROGRESS_EVERY = 50;

const NOT_WHOLE = 'It may protect repositories that this run left out. Run it for the whole owner.';

interface Job extends RepairNeeds, RepairFacts {
  rulesetTarget?: RulesetTarget;
  /** The organization's rulesets are as declared, and stand in for one of its own. */
  isCovered?: boolean;
}

/**
 * Makes or previews the repairs. It keeps no state: each run compares GitHub with the policy, and takes first the
 * repositories that are sure to need a write, so that a run cut short is resumed by the next.
 */
export async function repairAll(needs: readonly RepairNeeds[], run: RepairRun): Promise<RepairReport> {
  const journal = new RepairJournal();
  const sorted = needs.toSorted((a, b) => compareText(fullName(a.listed), fullName(b.listed)));
  const jobs: Job[] = [];
  let done = 0;
  let unfinished = 0;
  try {
    for (const [owner, owned] of groupBy(sorted, ({ listed }) => listed.owner))
      jobs.push(...(await prepareOwner(owner, owned, run, journal)));
    for (const job of jobs.toSorted((a, b) => Number(isSureToWrite(b, run)) - Number(isSureToWrite(a, run)))) {
      await repairOne(job, run, journal);
      if (++done % PROGRESS_EVERY === 0) run.progress(`Went through ${done} of ${jobs.length} repositories.`);
    }
  } catch (error) {
    if (!isGitHubError(error) || !endsRun(error)) throw error;
    unfinished = Math.max(jobs.length, needs.length) - done;
    // Any other message may quote the path of a private repository.
    const cause = error.kind === 'unauthorized' ? 'The token is no longer valid.' : 'GitHub keeps failing.';
    journal.notes.add(error.kind === 'budget-exhausted' ? `${error.message} ${error.hint ?? ''}` : cause);
  }
  const steps = journal.steps.toSorted((a, b) => compareText(a.target, b.target));
  return { applied: run.apply, steps, withheld: {}, unfinished, notes: [...journal.notes] };
}

/** Does what is done once for an owner, and says what is left for each repository. */
async function prepareOwner(
  owner: string,
  owned: RepairNeeds[],
  run: RepairRun,
  journal: RepairJournal,
): Promise<Job[]> {
  const home = { owner, repo: '.github' };
  const { repair: policy = {} } = run.standards.for(home, 3);
  // If the owner's default files cannot be read, no pull request is touched.
  let planned = owned.map((needs): RepairNeeds => ({ ...needs, files: undefined }));
  if (owned.some(({ files }) => files)) {
    await journal.attempt({ target: owner, kind: 'files' }, async () => {
      planned = await shareFiles(owned, { ...run, home, policy, notes: journal.notes });
    });
  }
  const surveyed = await surveyForRepairs(
    run.client,
    planned.map(({ listed }) => listed),
  );
  const common = run.standards.for({ owner, repo: '' }, 3);
  const jobs = planned.map((needs, at) => jobOf({ ...needs, ...(surveyed[at] ?? NOT_SURVEYED) }, common.ruleset));

  const targets = jobs.flatMap(({ rulesetTarget: target, listed, policy: own }) =>
    target && !target.isException && listed.inOrganization && own.rulesets !== 'repository' ? target : [],
  );
  if (targets.length === 0) return jobs;
  const organization = {
    login: owner,
    declared: forBranches(common.ruleset),
    weaken: common.repair?.weakenRulesets ?? false,
    deletion: { globs: common.repair?.deleteRulesets ?? [], obstacle: run.coversAllOf(owner) ? undefined : NOT_WHOLE },
    targets,
  };
  const covered = new Set<RulesetTarget | undefined>(targets);
  const isCovered = await journal.attempt({ target: owner, kind: 'rulesets' }, async (note) => {
    const obstacle = await reconcileOrganization(run, organization, note);
    if (obstacle === undefined) return;
    covered.clear();
    journal.notes.add(`Each repository of ${owner} has a ruleset of its own, as ${obstacle}.`);
  });
  return jobs.map((job) => (covered.has(job.rulesetTarget) ? { ...job, rulesetTarget: undefined, isCovered } : job));
}

/** Which repositories a ruleset is for is decided by the run, never by its `conditions`. */
const forBranches = (ruleset: RulesetPolicy): RulesetPolicy => ({
  ...ruleset,
  conditions: { ref_name: { include: [], exclude: [], ...(ruleset.conditions.ref_name as object | undefined) } },
});

function jobOf(needs: RepairNeeds & RepairFacts, common: RulesetPolicy): Job {
  const { ruleset, mergesLinearly } = needs;
  if (!ruleset) return needs;
  const { declared, checks, unseenChecks } = ruleset;
  const isException = !isDeepStrictEqual(declared, common);
  return {
    ...needs,
    rulesetTarget: {
      needs,
      declared: forBranches(declared),
      evidence: { checks, unseenChecks, mergesLinearly },
      isException,
    },
  };
}

function isSureToWrite(
  { labels, files, mayHaveProposal, rulesetTarget: target, ruleset, ...rest }: Job,
  { starters }: RepairRun,
): boolean {
  const where = { name: rest.listed, branch: rest.defaultBranch, policy: rest.policy };
  const hasFiles =
    files &&
    (files.callers.length > 0 || [...files.gaps.keys()].some((key) => starters.render(key, where).files.length > 0));
  const { rules = [] } = target?.declared ?? {};
  const met = demandsOf(rules).flatMap((demand) => (target && demand.isMetBy(target.evidence) ? demand.rule : []));
  const lacksRule = [...plainRules(rules), ...met].some(({ type }) => !ruleset?.rulesInForce.includes(type));
  return labels.length > 0 || lacksRule || (hasFiles === true && !mayHaveProposal);
}

/** Labels come first, so that the pull request gets the policy's `maintenance` label and not a grey one. */
async function repairOne(job: Job, run: RepairRun, journal: RepairJournal): Promise<void> {
  const { listed, labels, files, rulesetTarget, unknown, ruleset, policy } = job;
  const attempt = (kind: RepairKind, work: (note: AddRepairEntry) => Promise<void>): Promise<boolean> =>
    journal.attempt({ target: fullName(listed), visibility: listed.visibility, kind }, work);
  for (const [kind, reason] of Object.entries(unknown) as [RepairKind, string][]) {
    const entry = { status: 'left', summary: `Compare the ${kind}`, reason: `Not known: ${reason}` } as const;
    journal.steps.push({ target: fullName(listed), visibility: listed.visibility, kind, ...entry });
  }
  if (labels.length > 0) {
    await attempt('labels', async (note) => {
      if (run.apply) await writeLabels(run.client, listed, labels, note);
      else for (const { summary } of labels) note({ status: 'planned', summary });
    });
  }
  if (files) await attempt('files', (note) => repairFiles(run, { ...job, files }, note));
  const { deleteRulesets: globs = [] } = policy;
  if (!ruleset || !(rulesetTarget ?? (job.isCovered && globs.length > 0))) return;
  await attempt('rulesets', async (note) => {
    if ((listed.viewerPermission ?? 'ADMIN') !== 'ADMIN') {
      note({ status: 'left', summary: 'Reconcile the ruleset', reason: "The token's user is not an admin there." });
      return;
    }
    if (rulesetTarget) await reconcileRuleset(run, rulesetTarget, note);
    // Last, so that a failure leaves the branch with its old protection.
    const deletion = { globs, spared: [ruleset.declared.name], apply: run.apply };
    await deleteRulesets(repositoryRulesets(run.client, listed), deletion, note);
  });
}

/** An audit, and then its repairs. Nothing is written until every repository has been read. */
export async function remediate(
  request: AuditRequest,
  repair: RepairRequest,
  context: AuditContext,
): Promise<AuditReport> {
  const { host, client, auditor, standards } = context;
  const { suiteRoot } = host;
  const { apply, diffs, only } = repair;
  checkStarters(auditor, suiteRoot);
  const kinds = only.length > 0 ? only : REPAIR_KINDS;
  const needs: RepairNeeds[] = [];
  const report = await audit(
    { ...request, onJudged: async (judged) => void needs.push(await needsOf(judged, kinds, context)) },
    context,
  );
  host.progress(apply ? 'Making the repairs.' : 'Planning the repairs.');
  const repaired = await repairAll(needs, {
    ...{ client, suiteRoot, standards, apply, diffs, progress: host.progress },
    coversAllOf: (owner) =>
      !report.shard &&
      report.skipped.filtered + report.notRead.length === 0 &&
      report.owners.some((each) => each.toLowerCase() === owner.toLowerCase()),
    starters: new StarterFiles({ suiteRoot, serverUrl: serverUrl(host.env) }),
    pullRequest: auditor.merged('pullRequest'),
  });
  return { ...report, repair: repaired };
}
