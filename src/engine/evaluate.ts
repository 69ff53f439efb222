import { getOrCreate, memoize } from '../base/collections.js';
import { ignoreUnknown, UnknownFact } from '../base/fact.js';
import { baseName } from '../base/paths.js';
import { SourceText } from '../base/source-text.js';
import { type Finding, isAtLeast, type Severity } from '../findings/finding.js';
import type { Standard } from '../policy/health-standards.js';
import type { Policy, RuleSetting } from '../policy/policy.js';
import type { LinguistMark } from '../project/linguist.js';
import { Project } from '../project/project.js';
import type { RepositoryFacts } from '../snapshot/facts.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import type { Problem, Rule, RuleContext, RuleInfo } from './rule.js';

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
  const policy = lockedScope ?? subject.policy;
  return getOrCreate(projects(subject), lockedScope, () => {
    return new Project(subject.snapshot, subject.facts, {
      ignore: policy.all('ignore').map(({ value }) => value),
      overrides: policy.merged('detect'),
      marks: lockedScope ? [] : subject.marks,
    });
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
    outcome.unknown.push(reasonOf(error));
  }
  return outcome;
}

function reasonOf(error: unknown): string {
  if (error instanceof UnknownFact) return error.message;
  throw error;
}

type SourceReader = (path: string) => Promise<SourceText | undefined>;

function sourceReader(snapshot: Snapshot): SourceReader {
  const sources = new Map<string, Promise<SourceText | undefined>>();
  return (path) =>
    getOrCreate(sources, path, async () => {
      const text = await snapshot.text(path).catch(ignoreUnknown);
      return text === undefined ? undefined : new SourceText(text);
    });
}

async function run(enabled: EnabledRule, subject: Subject, sourceOf: SourceReader): Promise<RuleOutcome> {
  const { rule, setting } = enabled;
  const project = projectOf(subject, setting.lockedBy && setting.scope);
  const outcome: RuleOutcome = { ...enabled, findings: [], unknown: [], applicable: true };
  const problems: Problem[] = [];
  try {
    await rule.check({
      project,
      snapshot: subject.snapshot,
      options: setting.options,
      policy: setting.scope,
      locked: setting.lockedBy !== undefined,
      own: () => ownViewOf(subject),
      standard: subject.standard,
      now: subject.now,
      report: (problem) => problems.push(problem),
      unknown: (reason) => outcome.unknown.push(reason),
      notApplicable: () => (outcome.applicable = false),
      examined: (files) => (outcome.files = files),
    });
  } catch (error) {
    outcome.unknown.push(reasonOf(error));
  }
  const kept = problems.filter(({ path }) => path === undefined || !project.roles.isIgnored(path));
  outcome.findings = await Promise.all(
    kept.map(async (problem) => {
      const source =
        problem.path === undefined || problem.line === undefined ? undefined : await sourceOf(problem.path);
      return toFinding(problem, outcome, source);
    }),
  );
  return outcome;
}

function toFinding(problem: Problem, { rule, severity }: EnabledRule<RuleInfo>, text?: SourceText): Finding {
  const { message, fix = rule.fix, path, line, column, length, subject, atMost = severity, sensitive } = problem;
  const lineAt = (offset: number): string | undefined => (line === undefined ? undefined : text?.line(line + offset));
  const squeezed = (offset: number): string | undefined => lineAt(offset)?.trim().replace(/\s+/g, ' ');
  return {
    rule: problem.code ?? rule.id,
    severity: isAtLeast(severity, atMost) ? atMost : severity,
    status: 'new',
    path,
    line,
    column,
    length,
    repository: problem.repository,
    owner: problem.owner,
    login: problem.login,
    message,
    fix,
    moveTo: problem.moveTo,
    source: sensitive ? undefined : lineAt(0),
    identity: subject ?? squeezed(0) ?? baseName(path ?? ''),
    surroundings: text && [-3, -2, -1, 1].map(squeezed).join('\n'),
  };
}
