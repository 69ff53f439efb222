import { getOrCreate, memoize } from '../base/collections.js';
import { ignoreUnknown, UnknownFact } from '../base/fact.js';
import type { Finding, Severity } from '../findings/finding.js';
import type { Standard } from '../policy/health-standards.js';
import type { Policy, RuleSetting } from '../policy/policy.js';
import type { LinguistMark } from '../project/linguist.js';
import { isExemptIn, pathsUsedByWorkflows } from '../project/lock-scope.js';
import { type LockedView, Project, type ProjectSettings } from '../project/project.js';
import type { RepositoryFacts } from '../snapshot/facts.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { type UnreadFile, UnreadFiles } from '../snapshot/unread.js';
import type { Problem, Rule, RuleContext, RuleInfo } from './rule.js';
import { type SourceReader, sourceReader, toFailure, toFinding } from './to-finding.js';
import { failureOf, failuresOf, type Gap, gapOf, reasonsOf } from './unjudged.js';

/** What is judged, and by what. With a base, `policy` and `marks` are the base's. */
export interface Subject {
  snapshot: Snapshot;
  facts: RepositoryFacts;
  policy: Policy;
  marks: readonly LinguistMark[];
  /** The tree's own settings, when those of a base or an auditor judge it instead. */
  own?: Pick<Subject, 'policy' | 'marks'>;
  standard?: Standard;
  now: Date;
}

export interface EnabledRule<Kind extends RuleInfo = Rule> {
  rule: Kind;
  setting: RuleSetting;
  severity: Severity;
}

export interface RuleOutcome<Kind extends RuleInfo = Rule> extends EnabledRule<Kind> {
  /** All are `new` until waivers and baselines are applied. */
  findings: Finding[];
  unknown: string[];
  applicable: boolean;
  files?: number;
}

const projects = memoize<Subject, Map<Policy | undefined, Project>>(() => new Map());

/** The project as unlocked rules see it or, given the scope of a lock, without what later layers and attributes hide. */
export function projectOf(subject: Subject, lockedScope?: Policy): Project {
  const settings = lockedScope ? settingsOf(lockedScope, []) : settingsOf(subject.policy, subject.marks);
  return getOrCreate(projects(subject), lockedScope, () => new Project(subject.snapshot, subject.facts, settings));
}

const settingsOf = (policy: Policy, marks: Subject['marks']): ProjectSettings => ({
  ignore: policy.all('ignore').map(({ value }) => value),
  overrides: policy.merged('detect'),
  marks,
});

const lockedProjects = memoize<Subject, Map<Policy, Promise<Project>>>(() => new Map());

/** The project as the rules under a lock judge it: with only the base's exemptions, and none for what workflows use. */
export function lockedProjectOf(subject: Subject, scope: Policy): Promise<Project> {
  return getOrCreate(lockedProjects(subject), scope, async () => {
    const { snapshot, facts } = subject;
    const settings = settingsOf(scope, []);
    const base = facts.change && new Project(facts.change.base, facts, settings);
    const view: LockedView = {
      base,
      grants: base && ((path, role) => isExemptIn(base, path, role)),
      used: await pathsUsedByWorkflows(projectOf(subject, scope).forgiving().project).catch(ignoreUnknown),
    };
    return new Project(snapshot, facts, settings, view);
  });
}

export function ownViewOf(subject: Subject): ReturnType<RuleContext<unknown>['own']> {
  const own = subject.own ? { ...subject, ...subject.own } : subject;
  return { project: projectOf(own), policy: own.policy };
}

export const enabledRules = <Kind extends RuleInfo>(rules: readonly Kind[], policy: Policy): EnabledRule<Kind>[] =>
  rules.flatMap((rule) => {
    const setting = policy.settingFor(rule);
    return setting.level === 'off' ? [] : { rule, setting, severity: setting.level };
  });

/** Runs the rules that the policy leaves on. */
export async function evaluate(rules: readonly Rule[], subject: Subject): Promise<RuleOutcome[]> {
  const sourceOf = sourceReader(subject.snapshot);
  const runAll = (batch: Rule[]): Promise<RuleOutcome[]> =>
    Promise.all(enabledRules(batch, subject.policy).map((enabled) => run(enabled, subject, sourceOf)));
  const first = await runAll(rules.filter(({ last }) => !last));
  return [...first, ...(await runAll(rules.filter(({ last }) => last)))];
}

/** Runs a rule that judges facts already read, and no files. */
export function evaluateFacts<Kind extends RuleInfo>(
  enabled: EnabledRule<Kind>,
  check: (report: (problem: Problem) => void) => void,
): RuleOutcome<Kind> {
  const outcome: RuleOutcome<Kind> = { ...enabled, findings: [], unknown: [], applicable: true };
  try {
    check((problem) => outcome.findings.push(toFinding(problem, enabled)));
  } catch (error) {
    const reason = reasonOf(error);
    outcome.unknown.push(reason);
    if (enabled.setting.lockedBy) outcome.findings.push(toFailure(failureOf({ reason }), enabled));
  }
  return outcome;
}

function reasonOf(error: unknown): string {
  if (error instanceof UnknownFact) return error.message;
  throw error;
}

interface Attempt extends Pick<RuleOutcome, 'unknown' | 'applicable' | 'files'> {
  problems: Problem[];
  gaps: Gap[];
  unread: readonly UnreadFile[];
}

async function attempt({ rule, setting }: EnabledRule, subject: Subject, project: Project): Promise<Attempt> {
  const result: Attempt = { problems: [], gaps: [], unread: [], unknown: [], applicable: true };
  const wantsTaste = rule.withTaste ?? subject.policy.wantsTaste(rule.id);
  try {
    await rule.check({
      project,
      snapshot: project.snapshot,
      options: setting.options,
      policy: setting.scope,
      locked: setting.lockedBy !== undefined,
      wantsTaste,
      own: () => ownViewOf(subject),
      standard: subject.standard,
      now: subject.now,
      report(problem) {
        if (wantsTaste || !problem.taste) result.problems.push(problem);
      },
      unknown(reason, path) {
        result.unknown.push(reason);
        result.gaps.push({ reason, path });
      },
      leftOut: (reason) => result.unknown.push(reason),
      notApplicable: () => (result.applicable = false),
      examined: (files) => (result.files = files),
    });
  } catch (error) {
    if (error instanceof UnreadFiles) return { ...result, unread: error.files };
    result.unknown.push(reasonOf(error));
    // What only GitHub knows is not expected of a clone, and no change can hide it.
    if (subject.standard) result.gaps.push({ reason: reasonOf(error) });
  }
  return result;
}

/** A file that cannot be read costs only its own verdict. Each rule has its own copy of the project to learn which. */
async function attemptWithoutUnread(enabled: EnabledRule, subject: Subject, whole: Project): Promise<Attempt> {
  const { project, unread } = whole.forgiving();
  const result = await attempt(enabled, subject, project);
  const all = [...unread, ...result.unread];
  const paths = new Set(all.map(({ path }) => path));
  // What seems to be missing may stand in a file that was not read.
  const isSure = ({ path = '' }: Problem): boolean => !paths.has(path) && (!!whole.lock || whole.snapshot.has(path));
  return { ...result, problems: result.problems.filter(isSure), unread: all };
}

async function run(enabled: EnabledRule, subject: Subject, sourceOf: SourceReader): Promise<RuleOutcome> {
  const { lockedBy, scope } = enabled.setting;
  const project = lockedBy ? await lockedProjectOf(subject, scope) : projectOf(subject);
  const first = await attempt(enabled, subject, project);
  const { problems, gaps, unread, unknown, ...rest } =
    first.unread.length > 0 ? await attemptWithoutUnread(enabled, subject, project) : first;
  const isSeen = ({ path }: { path?: string }): boolean => path === undefined || !project.roles.isIgnored(path);
  const findings = await Promise.all(
    problems.filter(isSeen).map(async (problem) => {
      const source =
        problem.path === undefined || problem.line === undefined ? undefined : await sourceOf(problem.path);
      return toFinding(problem, enabled, source);
    }),
  );
  const unjudged = lockedBy ? [...unread.map(gapOf), ...gaps].filter(isSeen) : [];
  const failures = unjudged.length > 0 ? await failuresOf(unjudged, subject.snapshot) : [];
  return {
    ...enabled,
    ...rest,
    findings: findings.concat(failures.map((problem) => toFailure(problem, enabled))),
    unknown: [...unknown, ...reasonsOf(unread)],
  };
}
