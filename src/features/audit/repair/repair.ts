import { compareText, groupBy } from '../../../base/collections.js';
import { serverUrl } from '../../../base/host.js';
import { fullName } from '../../../base/repository-name.js';
import { endsRun, isGitHubError } from '../../../github/errors.js';
import { keysOf } from '../../../policy/repository-settings.js';
import { StarterFiles } from '../../../rules/community/starter-files.js';
import { rulePlanner } from '../../fix/index.js';
import { audit, type AuditRequest } from '../audit.js';
import type { AuditReport } from '../audit-report.js';
import type { AuditContext } from '../judge-repository.js';
import type { RepairRequest } from '../options.js';
import { impliedSettings } from './by-rule.js';
import { RepairJournal } from './journal.js';
import { needsOf, type RepairNeeds } from './needs.js';
import { pullRequestRepair, type PullRequestRun } from './pull-request.js';
import type { RepairReport } from './repair-report.js';
import { refuseIgnoredConditions } from './rulesets/needs.js';
import { planRulesets, type RulesetRun } from './rulesets/plan.js';
import { checkRepairPolicy, scopeOf } from './scope.js';
import { shareFiles } from './sharing.js';
import { NOT_SURVEYED, type RepairFacts, surveyForRepairs } from './survey.js';
import { isSureToWrite, Wave } from './wave.js';

interface RepairRun extends PullRequestRun, RulesetRun {
  limit: number | undefined;
  progress: (message: string) => void;
}

const PROGRESS_EVERY = 50;
/** Its scripts tell what a workflow's token needs, and its settings how new YAML is styled. */
const READ_BY_PLANNERS = /^package\.json$/;

type Job = RepairNeeds & RepairFacts;

/** Makes or previews the repairs. Each run compares GitHub with the policy. */
async function repairAll(needs: readonly RepairNeeds[], run: RepairRun): Promise<RepairReport> {
  const { journal } = run;
  const byOwner = <Each extends RepairNeeds>(all: readonly Each[]) => groupBy(all, ({ listed }) => listed.owner);
  const sorted = needs.toSorted((a, b) => compareText(fullName(a.listed), fullName(b.listed)));
  const jobs: Job[] = [];
  let [done, unfinished, deferred] = [0, 0, 0];
  try {
    for (const [owner, owned] of byOwner(sorted)) jobs.push(...(await prepareOwner(owner, owned, run)));
    const wave = new Wave(jobs, run.limit);
    for (const [owner, owned] of byOwner(jobs)) await planRulesets(owner, owned, { ...run, wave });
    for (const job of wave.inOrder()) {
      if (!wave.mayChange(job)) deferred += Number(isSureToWrite(job));
      else if (await repairOne(job, run)) wave.add(job);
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
  return { applied: run.apply, steps, withheld: {}, unfinished, deferred, notes: [...journal.notes] };
}

/** Reads what is read once for an owner, and adds each repository's pull request to its repairs. */
async function prepareOwner(owner: string, owned: RepairNeeds[], run: RepairRun): Promise<Job[]> {
  const { journal } = run;
  const home = { owner, repo: '.github' };
  const { repair: policy = {} } = run.standards.for(home, 3);
  // If the owner's default files cannot be read, no pull request gains or loses a file.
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
  const jobs: Job[] = [];
  for (const [at, needs] of planned.entries()) {
    const job = { ...needs, ...(surveyed[at] ?? NOT_SURVEYED) };
    if (job.files ?? job.fixes?.asked.length) job.repairs.push(await pullRequestRepair(run, job));
    jobs.push(job);
  }
  return jobs;
}

/** True if the repository was changed, in part at least, or would be. */
async function repairOne({ listed, repairs }: Job, run: RepairRun): Promise<boolean> {
  const { journal, client } = run;
  let isChanged = false;
  for (const repair of repairs) {
    const [from, writes] = [journal.steps.length, client.counters.writes];
    const place = { target: fullName(listed), visibility: listed.visibility, kind: repair.kind };
    await journal.attempt(place, async (note) => repair.carryOut(run, note));
    // A write that GitHub takes and ignores is `left`, and would otherwise use up the limit in every run.
    const statuses = journal.steps.slice(from).map(({ status }) => status);
    const wrote = client.counters.writes > writes && statuses.some((status) => status !== 'left');
    isChanged ||= wrote || statuses.includes('planned');
  }
  return isChanged;
}

/** An audit, and then its repairs. Nothing is written until every repository has been read. */
export async function remediate(
  request: AuditRequest,
  repair: RepairRequest,
  context: AuditContext,
): Promise<AuditReport> {
  const { host, client, loader, auditor, standards } = context;
  const { suiteRoot } = host;
  const { apply, diffs, only, limit } = repair;
  const scope = scopeOf(only, request.deep);
  const settingKeys = [...standards.settingKeys, ...keysOf(impliedSettings(scope.settingRules))];
  checkRepairPolicy(auditor, suiteRoot);
  if (only.length === 0 || only.includes('rulesets')) refuseIgnoredConditions(auditor);
  const journal = new RepairJournal();
  if (scope.kinds.includes('settings') && settingKeys.length === 0)
    journal.notes.add('The policy declares no `health.settings`, so there is no setting to change.');
  const starters = new StarterFiles({ suiteRoot, serverUrl: serverUrl(host.env) });
  const tools = { client, host, loader, starters, planner: rulePlanner(host, request.sourceToken) };
  const delivered: RepairRun['delivered'] = new Map();
  const needs: RepairNeeds[] = [];
  const report = await audit(
    {
      ...request,
      settingKeys,
      readsAhead: READ_BY_PLANNERS,
      onJudged: async (judged) => void needs.push(await needsOf(judged, scope, context, tools)),
    },
    context,
  );
  host.progress(apply ? 'Making the repairs.' : 'Planning the repairs.');
  const repaired = await repairAll(needs, {
    ...tools,
    ...{ delivered, standards, apply, diffs, limit, progress: host.progress },
    journal,
    coversAllOf: (owner) =>
      !report.shard &&
      report.skipped.filtered + report.notRead.length === 0 &&
      report.owners.some((each) => each.toLowerCase() === owner.toLowerCase()),
    pullRequest: auditor.merged('pullRequest'),
  });
  const repos = report.repos.map((repo) =>
    delivered.has(repo.name) ? { ...repo, maintenance: delivered.get(repo.name) } : repo,
  );
  return { ...report, repos, repair: repaired };
}
