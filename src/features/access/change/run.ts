import { setTimeout as sleep } from 'node:timers/promises';
import { unique } from '../../../base/collections.js';
import { type Env, type Host, serverUrl } from '../../../base/host.js';
import { fullName, type RepositoryName } from '../../../base/repository-name.js';
import type { GitHubClient } from '../../../github/client.js';
import { asFact, isGitHubError } from '../../../github/errors.js';
import type { RepositorySelection } from '../../../github/selection.js';
import { readSettings } from '../../../github/settings.js';
import { loginKey, type RepositoryWithOwner, sameName } from '../../../rules/access/model/model.js';
import { describeSources, personIn } from '../../../rules/access/model/people.js';
import { directAccessOf } from '../../../rules/access/model/standing.js';
import { readAccess } from '../read/access.js';
import { wholeData } from '../read/teams.js';
import { requireAdmins } from './actors.js';
import { guard } from './guards.js';
import { startLog } from './log.js';
import { type ChangeRequest, draftPlan } from './plan.js';
import { type AccessPlan, type AccessStep, type ChangeResult, isPlanned } from './step.js';
import { writeStep } from './write.js';

const READ_BACKS = 3;

export interface AccessChangeOptions {
  host: Host;
  allowOwnersOnly: boolean;
  /** Those behind the workflow run must have the right to make the change themselves. */
  adminsOnly?: boolean;
  logFile?: string;
  /** Sees a plan that has something to write, and says whether to go ahead. */
  confirm: (plan: AccessPlan) => Promise<boolean> | boolean;
}

/** Resolves, plans, asks, writes one step after another, and reads back. */
export async function changeAccess(
  client: GitHubClient,
  request: ChangeRequest,
  options: AccessChangeOptions,
): Promise<ChangeResult> {
  const { host } = options;
  const { targets, selection, ...draft } = await draftPlan(client, request, host);
  if (options.adminsOnly) requireAdmins(draft.steps, targets, host.env);
  const callers = await callersOf(client, host.env);
  const isDue = ({ endsAccess }: AccessStep): boolean => request.operation === 'apply' && endsAccess === true;
  const ownersSuffice = (step: AccessStep): boolean =>
    options.allowOwnersOnly || request.operation === 'undo' || isDue(step);
  const { steps, left } = guard(draft.steps, targets, { callers, ownersSuffice });
  markRemaining(steps, left);
  const plan = { ...draft, steps };
  const planned = steps.filter(isPlanned);
  if (plan.stopped !== undefined || planned.length === 0 || !(await options.confirm(plan)))
    return { ...plan, applied: false };

  const log = startLog(plan, { callers, file: options.logFile }, host);
  for (const step of planned) {
    Object.assign(step, await writeStep(client, step, serverUrl(host.env)));
    if (step.outcome === 'failed') step.remains = undefined;
    log.save();
  }
  await readBack(client, steps, selection, host);
  log.save();
  return { ...plan, applied: true, logFile: log.path };
}

/** The actor of a scheduled run is merely the last to edit the schedule. */
async function callersOf(client: GitHubClient, env: Env): Promise<string[]> {
  const actors = env.GITHUB_EVENT_NAME === 'schedule' ? [] : [env.GITHUB_ACTOR, env.GITHUB_TRIGGERING_ACTOR];
  return unique([await viewerOf(client), ...actors].flatMap((login) => login || []));
}

/** An App's token may be refused this, and has no user to lock out. */
async function viewerOf(client: GitHubClient): Promise<string | undefined> {
  try {
    return wholeData(await client.graphql<{ viewer: { login: string } }>('query Caller { viewer { login } }')).viewer
      .login;
  } catch (error) {
    if (isGitHubError(error, 'forbidden') && error.reason === 'not-for-apps') return undefined;
    throw error;
  }
}

async function readBack(
  client: GitHubClient,
  steps: AccessStep[],
  selection: RepositorySelection,
  { env, now }: Host,
): Promise<void> {
  const checked = steps.filter(shouldEndAccess);
  const touched = ({ place, name }: AccessStep): boolean =>
    steps.some((step) => step.kind === 'member' && step.outcome === 'failed' && sameName(step.name, name)) ||
    steps.some((step) => step.place === place && ['revoked', 'failed'].includes(step.outcome));
  const places = unique(checked.filter(touched).map(({ place }) => place));
  if (places.length === 0) return;
  const wanted = (listed: RepositoryName): boolean => places.includes(fullName(listed));
  for (let attempt = 1; ; attempt++) {
    const reading = await asFact(readAccess(client, selection, { now, wanted }));
    const targets = reading.known ? reading.value.targets : [];
    if (attempt < READ_BACKS && lagsBehind(checked, targets)) {
      await sleep(attempt * readSettings(env).retryDelayMs);
      continue;
    }
    for (const step of checked) if (places.includes(step.place)) step.remains = 'ways that could not be read back';
    markRemaining(checked, targets);
    return;
  }
}

const CHECKED = ['planned', 'revoked', 'unchanged'];

const shouldEndAccess = ({ endsAccess, kind, outcome }: AccessStep): boolean =>
  endsAccess === true && kind === 'user' && CHECKED.includes(outcome);

/** Notes on each step how its person can still reach the repository, given the state after the run. */
function markRemaining(steps: readonly AccessStep[], targets: readonly RepositoryWithOwner[]): void {
  const byName = new Map(targets.map((target) => [loginKey(target.repo.name), target]));
  for (const step of steps.filter(shouldEndAccess)) {
    const target = byName.get(loginKey(step.place));
    if (!target) continue;
    const person = personIn(target, step.name);
    const invited = step.outcome === 'revoked' && directAccessOf(target, 'user', step.name).length > 0;
    const unknown = target.repo.gaps.people && `ways that could not be checked: ${target.repo.gaps.people}`;
    step.remains = person ? describeSources(person.sources) : invited ? 'a pending invitation' : unknown;
  }
}

/** GitHub can take a moment to show a removal. */
function lagsBehind(steps: readonly AccessStep[], targets: readonly RepositoryWithOwner[]): boolean {
  const byName = new Map(targets.map((target) => [loginKey(target.repo.name), target]));
  return steps.some(({ place, name, outcome }) => {
    const target = outcome === 'revoked' ? byName.get(loginKey(place)) : undefined;
    const sources = (target && personIn(target, name)?.sources) ?? [];
    return sources.some(({ type }) => type === 'direct' || type === 'other');
  });
}
