import { EXIT, GovernanceError } from '../../../base/errors.js';
import type { Host } from '../../../base/host.js';
import { listOfNames } from '../../../base/words.js';
import { deliver } from '../../../changes/deliver.js';
import type { Delivery, DeliveryRequest, PlannedCommit, Planner } from '../../../changes/delivery.js';
import type { Git } from '../../../git/git.js';
import type { PullRequestOptions } from '../../../policy/pull-request.js';
import * as md from '../../../report/markdown.js';
import { conventionsTable } from '../markdown.js';
import type { ConventionPlan, PlannedConvention } from '../plan/plan.js';
import { positionOf } from '../run/checkpoint.js';
import { fitToBranch } from './fit.js';
import { pullRequestOptions } from './options.js';

const TITLE = 'chore: apply repository conventions';

/** What the conventions did, as data. */
export interface ConventionCommits {
  start: string;
  changed: PlannedConvention[];
  contents: PlannedCommit[];
}

export interface Destination {
  connection: Pick<DeliveryRequest, 'client' | 'repository' | 'git' | 'access'>;
  /** The branch that the conventions ran on. */
  base: string;
  purpose: string;
  flags: PullRequestOptions;
  dryRun: boolean;
}

class NothingKnown extends Error {}

/** The branch that a pull request goes into. Throws unless what is checked out is on GitHub. */
export async function findBase(git: Git, { policy }: ConventionPlan, flags: PullRequestOptions): Promise<string> {
  const base = flags.base ?? policy.merged('pullRequest').base ?? (await positionOf(git)).branch;
  if (base === undefined) {
    throw new GovernanceError('HEAD is detached, so the pull request has no base.', {
      hint: 'Switch to the branch that it should go into, or name that with --pr-base.',
    });
  }
  const pushed = await git.text(['for-each-ref', '--format=%(refname)', '--contains=HEAD', `refs/remotes/*/${base}`]);
  const hasRemote = (await git.text(['remote'])) !== '';
  if (pushed !== '' || !hasRemote) return base;
  throw new GovernanceError(`The checkout has commits that are not pushed to ${base}.`, {
    hint: `Push them, or switch to ${base} as GitHub has it. The conventions must run on the pull request's base.`,
    exitCode: EXIT.failed,
  });
}

/** Undefined if nothing changed and the base has new commits since. An open request is then left as it is. */
export async function deliverConventions(
  plan: ConventionPlan,
  made: ConventionCommits,
  destination: Destination,
  host: Host,
): Promise<Delivery | undefined> {
  const { connection, base, purpose, flags, dryRun } = destination;
  const notes = new Set<string>();
  const planner: Planner = async (context) => {
    if (made.contents.length === 0 && context.baseCommit !== made.start) throw new NothingKnown();
    const { commits, leftAlone } = await fitToBranch(made.contents, context);
    const note =
      leftAlone.length > 0 &&
      `Not updated, because someone changed them on this branch: ${listOfNames(leftAlone, { limit: 20 })}.`;
    if (note) notes.add(note);
    const body = md.blocks(
      `This applies ${md.code(plan.config.path)}.`,
      conventionsTable(made.changed, host.env),
      note && md.prose(note),
      md.bullets(plan.warnings.map(md.prose)),
    );
    return { title: TITLE, body, commits };
  };
  try {
    const options = { ...pullRequestOptions(plan, made.changed, flags), base };
    const delivery = await deliver({ ...connection, purpose, plan: planner, options, dryRun });
    const refusal = {
      message: 'Auto-merge was asked for, but could not be enabled.',
      hint: "Allow it in the repository's settings and require a check, or leave --auto-merge out.",
    };
    const problems = flags.autoMerge && delivery.autoMerge === 'refused' ? [refusal] : [];
    return { ...delivery, problems: [...delivery.problems, ...problems], notes: [...delivery.notes, ...notes] };
  } catch (error) {
    if (!(error instanceof NothingKnown)) throw error;
    host.progress(`${base} has moved since the conventions ran, so an open pull request is left as it is.`);
    return undefined;
  }
}
