import { getOrCreate, groupBy, lazy, unique } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import { UnknownFact } from '../../base/fact.js';
import { type Host, serverUrl } from '../../base/host.js';
import { fullName, type RepositoryName } from '../../base/repository-name.js';
import { editText } from '../../base/text.js';
import { choiceHint } from '../../base/words.js';
import { type FileChange, planWrite } from '../../changes/change.js';
import { ownViewOf, projectOf, type RuleOutcome, type Subject } from '../../engine/evaluate.js';
import { judge } from '../../engine/judge.js';
import type { RepairContext, Rule, TextEdit, Update } from '../../engine/rule.js';
import { familyOf } from '../../findings/finding.js';
import { RemoteSource } from '../../git/remote-source.js';
import { sourceAccess } from '../../github/source-access.js';
import { selects } from '../../policy/policy.js';
import { CONVENTION_RULES, HEALTH_RULES } from '../../rules/catalog.js';
import { forSurvey } from '../../rules/taste.js';
import type { Checkout } from '../../snapshot/checkout.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { check, withOnlineFacts } from '../check/index.js';

export interface FixRequest {
  /** Rule ids or families; all if empty. */
  only?: readonly string[];
  update?: Update;
  /** Reads private policies and actions. */
  sourceToken?: string;
  /** Reads the owner's `.github` repository. The default is the environment's. */
  token?: string;
}

export interface RepairRemark {
  rule: string;
  reason: string;
}

export interface FixPlan {
  changes: FileChange[];
  repairs: { rule: string; path: string; summary: string }[];
  /** What needs a person. */
  skipped: RepairRemark[];
  /** What should have been repaired and could not be. */
  failed: RepairRemark[];
}

export type FixPlanner = (checkout: Checkout) => Promise<FixPlan>;

/** Begins the reason for what a rule could not look at. */
export const NOT_CHECKED = 'Not checked: ';

const PINS_RULE = 'workflows/pinned-actions';

type LeftOut = (rule: string, path: string) => boolean;

/** Plans the repairs of `rules` in any tree, such as one read over the API. */
export type RulePlanner = (subject: Subject, rules: readonly Rule[], isLeftOut: LeftOut) => Promise<FixPlan>;

type RuleEdit = TextEdit & { rule: string };
type Outside = Pick<
  RepairContext<unknown>,
  'onlineFacts' | 'refsOf' | 'historyOf' | 'suiteRoot' | 'serverUrl' | 'update'
>;

/** Plans the repairs of any number of trees, asking each other repository for its refs once. It writes nothing. */
export function fixPlanner(host: Host, { only = [], update, sourceToken, token }: FixRequest = {}): FixPlanner {
  const ids = fixableRules(only).map(({ id }) => id);
  const outside = outsideOf(host, sourceToken);
  return async (checkout) => {
    const { subject, judgement } = await check(checkout, host, { sourceToken, survey: true });
    const onlineFacts = lazy(() => askGitHub(checkout, host, token));
    const outcomes = judgement.outcomes.filter(({ rule }) => ids.includes(rule.id));
    const plan = await planRepairs(subject, outcomes, { ...outside, onlineFacts, update });
    if (update && !judgement.outcomes.some(({ rule }) => rule.updates))
      plan.skipped.push({ rule: PINS_RULE, reason: `No pin was updated, as the policy turns \`${PINS_RULE}\` off.` });
    return plan;
  };
}

/** It too asks each other repository for its refs once. */
export function rulePlanner(host: Host, sourceToken: string | undefined): RulePlanner {
  const outside = outsideOf(host, sourceToken);
  return async (subject, rules, isLeftOut) => {
    const { outcomes } = await judge(rules.map(forSurvey), subject);
    const onlineFacts = (): Promise<Subject['facts']> => Promise.resolve(subject.facts);
    return planRepairs(subject, outcomes, { ...outside, onlineFacts, update: undefined }, isLeftOut);
  };
}

const outsideOf = (host: Host, sourceToken: string | undefined): Omit<Outside, 'onlineFacts' | 'update'> => ({
  ...remoteReader(host, sourceToken),
  suiteRoot: host.suiteRoot,
  serverUrl: serverUrl(host.env),
});

async function planRepairs(
  subject: Subject,
  outcomes: readonly RuleOutcome[],
  outside: Outside,
  isLeftOut?: LeftOut,
): Promise<FixPlan> {
  const { snapshot, standard, now } = subject;
  const plan: FixPlan = { changes: [], repairs: [], skipped: [], failed: [] };
  const edits: RuleEdit[] = [];
  for (const { rule, setting, findings: all, unknown } of outcomes) {
    const skip = (reason: string): void => void plan.skipped.push({ rule: rule.id, reason });
    const fail = (reason: string): void => {
      if (!plan.failed.some((told) => told.reason === reason)) plan.failed.push({ rule: rule.id, reason });
    };
    for (const reason of unique(unknown)) skip(`${NOT_CHECKED}${reason}`);
    const findings = all.filter(({ status, unjudged }) => status !== 'waived' && !unjudged);
    if (!rule.repair || (findings.length === 0 && !(outside.update && rule.updates))) continue;
    const { options, scope: policy, lockedBy } = setting;
    const project = projectOf(subject, lockedBy && policy);
    try {
      const context = { project, snapshot, options, policy, standard, now, own: () => ownViewOf(subject) };
      const planned = await rule.repair({ ...context, ...outside, findings, skip, fail });
      edits.push(...planned.map((edit) => ({ ...edit, rule: rule.id })));
    } catch (error) {
      if (!(error instanceof UnknownFact)) throw error;
      fail(error.message);
    }
  }
  await addChanges(plan, edits, snapshot, isLeftOut);
  return plan;
}

/** `fix` also runs where there is no network, so it does not wait long between tries. */
async function askGitHub({ facts }: Checkout, host: Host, token: string | undefined): Promise<Checkout['facts']> {
  const env = { GOVERNANCE_API_RETRY_DELAY: '0.02', ...host.env };
  return withOnlineFacts(facts, { ...host, env }, token);
}

const FIXABLE = [...HEALTH_RULES, ...CONVENTION_RULES].filter((rule) => 'repair' in rule);

/** The rules that have a repair, in the order in which they are made. `only` has ids or families; all if empty. */
export function fixableRules(only: readonly string[] = []): Rule[] {
  const selectors = only.map(toSelector);
  return FIXABLE.filter(({ id }) => only.length === 0 || selectors.some((selector) => selects(selector, id)));
}

function toSelector(given: string): string {
  const ids = FIXABLE.map(({ id }) => id);
  const selector = given.includes('/') ? given : `${given}/*`;
  if (ids.some((id) => selects(selector, id))) return selector;
  throw new GovernanceError(`"${given}" is not a rule or family that has a repair.`, {
    hint: choiceHint(given, given.includes('/') ? ids : unique(ids.map(familyOf))),
  });
}

function remoteReader(host: Host, token: string | undefined): Pick<RepairContext<unknown>, 'refsOf' | 'historyOf'> {
  const access = lazy(() => sourceAccess(host.env, token));
  const known = new Map<string, Promise<RemoteSource>>();
  const sourceOf = (name: RepositoryName): Promise<RemoteSource> =>
    getOrCreate(known, fullName(name).toLowerCase(), async () => RemoteSource.onServer(name, await access()));
  return {
    refsOf: async (name) => (await sourceOf(name)).refs(),
    historyOf: async (name, commit) => (await sourceOf(name)).history(commit),
  };
}

/** A file that is a link is repaired where the link leads. */
async function addChanges(
  plan: FixPlan,
  edits: readonly RuleEdit[],
  snapshot: Snapshot,
  isLeftOut?: LeftOut,
): Promise<void> {
  const located = await Promise.all(
    edits.map(async (edit) => ({
      ...edit,
      target: snapshot.exists(edit.path) ? (await snapshot.resolve(edit.path))?.path : edit.path,
    })),
  );
  const wanted = located.filter(({ rule, path, target = path }) => !isLeftOut?.(rule, target));
  for (const [path, own] of groupBy(wanted, ({ target }) => target)) {
    const before = (path === undefined ? undefined : await snapshot.bytes(path)) ?? Buffer.alloc(0);
    if (path === undefined || (before.includes('\r') && !before.includes('\n'))) {
      const why =
        path === undefined ? 'is not a file of this repository' : 'ends its lines with CR alone; convert them to LF';
      plan.skipped.push(...own.map((edit) => ({ rule: edit.rule, reason: `${edit.path} ${why}.` })));
      continue;
    }
    const bytes = editText(
      before,
      (original) =>
        own.reduce((text, edit) => {
          const edited = edit.apply(text);
          const isListed = plan.repairs.some((done) => done.path === path && done.summary === edit.summary);
          if (edited !== text && !isListed) plan.repairs.push({ rule: edit.rule, path, summary: edit.summary });
          return edited;
        }, original),
      path,
    );
    if (plan.repairs.some((done) => done.path === path)) plan.changes.push(...(await planWrite(snapshot, path, bytes)));
  }
}
