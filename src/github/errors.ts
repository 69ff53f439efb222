import { GovernanceError } from '../base/errors.js';
import { type Fact, known, unknown } from '../base/fact.js';

export type FailureKind =
  | 'unauthorized'
  | 'forbidden'
  /** Absent, or hidden from this token. */
  | 'not-found'
  /** The owner's plan lacks the feature. */
  | 'plan'
  | 'archived'
  | 'blocked'
  /** Also how the git endpoints say that a repository is empty. */
  | 'conflict'
  | 'invalid'
  /** A server error or a lost connection. */
  | 'unavailable'
  /** Too slow for GitHub or for us; a smaller request may succeed. */
  | 'timeout'
  | 'budget-exhausted';

/** Refusals that GitHub tells apart by wording alone. This is the only place that knows the words. */
const REASONS = {
  'pull-request-exists': /a pull request already exists/i,
  'actions-may-not-open': /not permitted to create or approve pull requests/i,
  'workflow-permission': /to create or update workflow/i,
  'no-commits': /no commits between/i,
  'drafts-unsupported': /draft pull requests are not supported/i,
  'reviewer-is-author': /review cannot be requested from pull request author/i,
  'cannot-reopen': /force-pushed or recreated/i,
  'auto-merge-disabled': /auto merge is not allowed/i,
  'already-mergeable': /is in clean status/i,
  'checks-unsettled': /is in unstable status/i,
  'team-unseen': /could not resolve to a node/i,
  'no-branch-rules': /protected branch rules not configured/i,
  'branch-not-protected': /branch not protected|branch protection has been disabled/i,
  'alerts-disabled': /alerts are disabled/i,
  'code-scanning-off': /(code|advanced) security must be enabled|code scanning is not enabled/i,
  'below-base-role': /cannot assign/i,
  'empty-repository': /repository is empty/i,
  'not-for-apps': /not accessible by integration/i,
  'already-exists': /already[_ ]exists/i,
  'set-above':
    /enforced security configuration|(by|for|at) (the|this|your) (organization|enterprise)|(organization|enterprise) (does not allow|has disabled|policy)/i,
  'not-in-plan': /not available for this repo|(has|have) not been purchased|where advanced security is enabled/i,
} as const;

export type FailureReason = keyof typeof REASONS;

export const refusalReasonOf = (message: string): FailureReason | undefined =>
  (Object.keys(REASONS) as FailureReason[]).find((reason) => REASONS[reason].test(message));

export interface FailureDetails {
  hint?: string;
  reason?: FailureReason;
  status?: number;
  permissions?: string;
  outcomeUnknown?: boolean;
}

/** Every failed API call. Branch on `kind` and `reason`, never on the message. */
export class GitHubError extends GovernanceError {
  readonly reason: FailureReason | undefined;
  readonly status: number | undefined;
  /** What the token needs, when GitHub says so: `contents: read and pull_requests: write`. */
  readonly permissions: string | undefined;
  /** A write that may have been carried out. Read the state again before repeating it. */
  readonly outcomeUnknown: boolean;

  constructor(
    readonly kind: FailureKind,
    message: string,
    { hint, reason, status, permissions, outcomeUnknown = false }: FailureDetails = {},
  ) {
    super(message, { hint });
    this.reason = reason;
    this.status = status;
    this.permissions = permissions;
    this.outcomeUnknown = outcomeUnknown;
  }
}

export class BudgetExhaustedError extends GitHubError {
  constructor(readonly resumeAt: Date) {
    super('budget-exhausted', `GitHub's rate limit allows no more requests until ${resumeAt.toISOString()}.`, {
      hint: 'Run again then, use a token with a larger budget, or raise GOVERNANCE_API_MAX_WAIT (seconds) to wait.',
    });
  }
}

/** Several requests in a row failed through all their retries. */
export class OutageError extends GitHubError {
  constructor({ message, hint }: GitHubError) {
    super('unavailable', `GitHub keeps failing. ${message}`, { hint });
  }
}

export function isGitHubError(error: unknown, ...kinds: FailureKind[]): error is GitHubError {
  return error instanceof GitHubError && (kinds.length === 0 || kinds.includes(error.kind));
}

async function factOf<T>(read: Promise<T>, isFatal?: (error: GitHubError) => boolean): Promise<Fact<T>> {
  try {
    return known(await read);
  } catch (error) {
    if (isGitHubError(error) && !isFatal?.(error)) return unknown(error.message);
    throw error;
  }
}

/** A read whose failure makes a fact unknown instead of ending the run. */
export const asFact = <T>(read: Promise<T>): Promise<Fact<T>> => factOf(read);

/** No later request can succeed either: the budget is spent, or the token has expired. */
export const endsRun = (error: GitHubError): boolean =>
  error.kind === 'budget-exhausted' || error.kind === 'unauthorized' || error instanceof OutageError;

/** As `asFact`, for a long run that should stop, and not report everything that is left as unknown. */
export const asFactOrStop = <T>(read: Promise<T>): Promise<Fact<T>> => factOf(read, endsRun);

/** A read for which "not found" is an answer. */
export async function ifFound<T>(read: Promise<T>): Promise<T | undefined> {
  try {
    return await read;
  } catch (error) {
    if (isGitHubError(error, 'not-found')) return undefined;
    throw error;
  }
}

/** Why GitHub refused a request, if it did. With `kinds`, any other failure is thrown. */
export const refusalOf = (request: Promise<unknown>, ...kinds: FailureKind[]): Promise<GitHubError | undefined> =>
  request.then(
    () => undefined,
    (error: unknown) => {
      if (isGitHubError(error, ...kinds)) return error;
      throw error;
    },
  );
