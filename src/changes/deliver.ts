import { compareText } from '../base/collections.js';
import { EXIT, GovernanceError } from '../base/errors.js';
import { fullName } from '../base/repository-name.js';
import { count, listOf } from '../base/words.js';
import { isGitHubError } from '../github/errors.js';
import { prepare, type PreparedDelivery, type TokenRestrictions, type DeliveryTarget } from './branch/prepare.js';
import { ConcurrentChangeError, Remote } from './branch/remote.js';
import { pathsToHoldBack } from './branch/steps.js';
import { combineChanges } from './change.js';
import type { Delivery, DeliveryRequest } from './delivery.js';
import { summarizeChanges } from './preview.js';
import { type ProposalResult, propose, PushRefused } from './request/propose.js';

const MOST_ATTEMPTS = 6;
// eslint-disable-next-line no-control-regex -- the rules of git check-ref-format
const BAD_BRANCH = /^$|^[-/]|[/.]$|(^|\/)\.|\.lock(\/|$)|\.\.|\/\/|@\{|[\u0000- \u007f~^:?*[\\]/;

/** The one way from a plan to GitHub. See docs/guides/pull-requests.md. Load this module with `import()`. */
export async function deliver(request: DeliveryRequest): Promise<Delivery> {
  const { client, repository, git, access } = request;
  const { data: info } = await client.request('GET /repos/{owner}/{repo}', { ...repository });
  const remote = new Remote(client, info, git, access);
  const names = branchNames(request, remote.info.default_branch);
  const blank = { repository: fullName(remote.repository), ...names, files: [], heldBack: [], problems: [], notes: [] };
  const skipped = (why: string): Delivery => ({ ...blank, outcome: 'skipped', notes: [`The repository is ${why}.`] });
  if (remote.info.archived) return skipped('archived');

  const limits: TokenRestrictions = { heldBack: new Set(), noMerge: false };
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    const baseTip = await findBase(remote, names.base);
    if (baseTip === undefined) return skipped('empty');
    const prepared = await prepare(remote, { ...names, baseTip }, request.plan, limits);
    const heldBack = [...limits.heldBack].sort(compareText);
    try {
      const outcome = await propose(remote, prepared, { ...request, heldBack });
      return { ...blank, ...outcome, ...account(prepared, outcome, heldBack) };
    } catch (error) {
      if (error instanceof PushRefused && restrict(limits, prepared)) continue;
      if (!(error instanceof ConcurrentChangeError))
        throw asFailedWrite(error instanceof PushRefused ? error.cause : error);
    }
  }
  throw new GovernanceError(`${blank.repository} kept changing while ${names.branch} was being updated.`, {
    hint: 'Nothing was overwritten. Run again when the pushes have stopped.',
    exitCode: EXIT.failed,
  });
}

function branchNames(
  { purpose, options = {} }: DeliveryRequest,
  defaultBranch: string,
): Omit<DeliveryTarget, 'baseTip'> {
  const { base = defaultBranch } = options;
  const { branch = `governance/${purpose}${base === defaultBranch ? '' : `--${base.replaceAll('/', '-')}`}` } = options;
  const bad = [base, branch].find((name) => BAD_BRANCH.test(name));
  if (bad !== undefined) {
    throw new GovernanceError(`"${bad}" is not a branch name.`, { hint: 'Use a name such as chore/updates.' });
  }
  if (branch === base || branch === defaultBranch) {
    throw new GovernanceError(`The pull request cannot come from ${branch}, which is its base or the default branch.`, {
      hint: 'Name another branch, or none for the usual one.',
    });
  }
  return { base, branch };
}

/** Undefined if the repository is empty. */
async function findBase(remote: Remote, base: string): Promise<string | undefined> {
  try {
    const tip = await remote.tipOf(base);
    if (tip !== undefined || base === remote.info.default_branch) return tip;
  } catch (error) {
    if (isGitHubError(error, 'conflict')) return undefined;
    throw error;
  }
  throw new GovernanceError(`${fullName(remote.repository)} has no branch ${base}.`, {
    hint: `Correct the base, or leave it out for ${remote.info.default_branch}.`,
  });
}

/**
 * No API tells whether a token may write workflows, so a refused push is tried again with less. False if nothing is
 * left to drop.
 */
function restrict(limits: TokenRestrictions, { steps, start }: PreparedDelivery): boolean {
  const paths = pathsToHoldBack(steps.flatMap(({ changes }) => changes));
  for (const path of paths) limits.heldBack.add(path);
  if (paths.length > 0) return true;
  limits.noMerge = start.merge !== undefined;
  return limits.noMerge;
}

function asFailedWrite(error: unknown): unknown {
  if (!isGitHubError(error) || error.kind === 'budget-exhausted') return error;
  const hint =
    error.hint ?? "Check the repository's rules and branch names, or set `pullRequest.branch` to another name.";
  return new GovernanceError(error.message, { hint, cause: error, exitCode: EXIT.failed });
}

function account(
  { steps, start, base, unwanted }: PreparedDelivery,
  outcome: ProposalResult,
  heldBack: string[],
): Partial<Delivery> {
  const { problems = [], notes = [] } = outcome;
  if (heldBack.length > 0) {
    problems.push({
      message: `The token may not write workflows, so ${count(heldBack.length, 'file')} stayed pending: ${listOf(heldBack)}.`,
      hint: 'Use a GitHub App or personal token with `workflows: write` and `contents: write` (classic: the `workflow` scope). GITHUB_TOKEN cannot have that permission.',
    });
  }
  if (start.conflicts.length > 0) {
    notes.push(`The branch conflicts with ${base} in ${listOf(start.conflicts, { limit: 20 })}; merge it by hand.`);
  }
  if (unwanted.length > 0)
    notes.push(`Left out, as someone undid it on the branch: ${listOf(unwanted, { limit: 20 })}.`);
  const files = summarizeChanges(combineChanges(steps.flatMap(({ changes }) => changes)));
  return { files, heldBack, problems, notes };
}
