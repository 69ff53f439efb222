import type { RepositoryName } from '../base/repository-name.js';
import type { Finding, Severity } from '../findings/finding.js';
import type { Standard } from '../policy/health-standards.js';
import type { Level, Profile } from '../policy/levels.js';
import type { Policy } from '../policy/policy.js';
import type { ConfigurableRule, OptionDefinitions, OptionsOf } from '../policy/rule-options.js';
import type { Project } from '../project/project.js';
import type { RepositoryFacts } from '../snapshot/facts.js';
import type { Snapshot } from '../snapshot/snapshot.js';

/** All that `explain`, the rule reference, the policy schema and SARIF need of a rule. */
export interface RuleInfo extends ConfigurableRule {
  /** What the rule wants to be true, in one line. */
  summary: string;
  /** What it looks at, why that matters and what it leaves alone. Markdown. */
  explanation: string;
  /** The general remedy; a finding may give a more exact one. */
  fix: string;
  /** In an audit, the highest default level for tiers 1 to 4. The strict profile heeds only `off`. */
  tiers?: readonly [Level, Level, Level, Level];
}

/**
 * What a rule cannot work without. `top-level` is the root, `docs/` and all of `.github/`, which the API lists
 * cheaply; `tree` is every path; `settings` is what only the API knows.
 */
export type Need = 'top-level' | 'tree' | 'settings';

export interface Problem extends Pick<Finding, 'repository' | 'owner' | 'login' | 'costPercent'> {
  /** For a rule with `codes`, the id of this finding. */
  code?: string;
  /** What was seen and, unless it is plain, what was expected. Put names in backticks. */
  message: string;
  fix?: string;
  path?: string;
  line?: number;
  column?: number;
  /** How many characters to underline. */
  length?: number;
  /** What identifies it in a baseline. The default is the text of `line`, or else the last part of `path`. */
  subject?: string;
  /** The less exact subject that the baselines of earlier releases hold. If it is `subject`, one entry covers a `cause`. */
  formerSubject?: string;
  /** Shared by the rule's problems that one step repairs. A reader sees those as one. */
  cause?: string;
  /** The rule whose problems share `cause` too. */
  causeRule?: string;
  /** The path that `path` should have, which `layout review` puts in its plan. */
  moveTo?: string;
  /** For a case that is less certain or less serious than the rule's level. */
  atMost?: Severity;
  /** A matter of taste, which is reported only under `strict` or where the policy names the rule. */
  taste?: boolean;
  /** The line may hold a secret, and must not be shown. */
  sensitive?: boolean;
}

export interface RuleContext<Options> {
  project: Project;
  snapshot: Snapshot;
  options: Options;
  /** For a locked rule, only the layers up to its lock. */
  policy: Policy;
  locked: boolean;
  /** Whether problems that are a matter of taste are reported. */
  wantsTaste: boolean;
  /** The project under its own policy, even when a base, a lock or an auditor's policy judges it. */
  own: () => { project: Project; policy: Policy };
  /** What the auditor expects of the repository. Only an audit has one. */
  standard?: Standard;
  now: Date;
  report: (problem: Problem) => void;
  /**
   * Says what could not be checked, and in which file. Under a lock that fails. A read that throws `UnknownFact` does the
   * same and ends the rule, which runs again without the files that it could not read.
   */
  unknown: (reason: string, path?: string) => void;
  /** Says what was left out by choice, which no lock minds. */
  leftOut: (reason: string) => void;
  /** Says that there is nothing here for the rule to judge, so that it counts neither for nor against the score. */
  notApplicable: () => void;
  /** Says how many files it looked at, for a report that shows this. */
  examined: (files: number) => void;
}

/** One mechanical repair of one file. `apply` gets the text after earlier repairs, with `\n` line ends. */
export interface TextEdit {
  path: string;
  /** What it does, in a few words. */
  summary: string;
  /** `text` is empty for a file that does not exist yet. */
  apply(text: string): string;
}

export const UPDATES = ['minor', 'major'] as const;
export type Update = (typeof UPDATES)[number];

export interface RepairContext<Options> extends Pick<
  RuleContext<Options>,
  'project' | 'snapshot' | 'options' | 'policy' | 'own' | 'standard' | 'now'
> {
  /** The rule's findings that are not waived. */
  findings: readonly Finding[];
  /** Says what needs a person, and why. */
  skip: (reason: string) => void;
  /** Says what should have been repaired and could not be. `fix` does the rest, and exits 1. */
  fail: (reason: string) => void;
  /** Another repository's full ref names, with their commits. Rejects with a `GovernanceError`. */
  refsOf: (name: RepositoryName) => Promise<ReadonlyMap<string, string>>;
  /** A commit of another repository, and all before it. It costs a fetch, so ask only where refs cannot tell. */
  historyOf: (name: RepositoryName, commit: string) => Promise<ReadonlySet<string>>;
  /** How far versions may move; undefined leaves them as they are. */
  update: Update | undefined;
  /** The project's facts, with what only GitHub knows. It is asked once, and only if a repair calls this. */
  onlineFacts: () => Promise<RepositoryFacts>;
  suiteRoot: string;
  serverUrl: string;
}

/** Pure: it sees only its context, and what it reads is batched with the reads of every other rule. */
export interface Rule<Definitions extends OptionDefinitions = OptionDefinitions> extends RuleInfo {
  options?: Definitions;
  needs: Need;
  /** Reports its matters of taste, whatever the policy. */
  withTaste?: true;
  /** Runs once the others have finished. */
  last?: true;
  /** Its repair heeds `update`, and is then called without findings too. */
  updates?: true;
  check(context: RuleContext<OptionsOf<Definitions>>): Promise<void> | void;
  /** Plans what `governance fix` does about the findings. Load its code with `import()`, as `check` never needs it. */
  repair?(context: RepairContext<OptionsOf<Definitions>>): Promise<TextEdit[]>;
}

export function defineRule<Definitions extends OptionDefinitions>(rule: Rule<Definitions>): Rule {
  return rule;
}

export const levels = (light: Level, standard: Level, strict: Level): Record<Profile, Level> => ({
  light,
  standard,
  strict,
});
