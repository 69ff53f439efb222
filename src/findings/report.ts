import { compareText, unique } from '../base/collections.js';
import { EXIT, type ExitCode } from '../base/errors.js';
import { type FailOn, fails, familyOf, type Finding, isNew, type UnknownResult } from './finding.js';
import type { Score } from './score.js';

export interface FileStatus {
  status: 'present' | 'inherited' | 'missing' | 'unknown';
  /** For an inherited file, its path in the owner's `.github` repository. */
  path?: string;
}

export type Verdict = 'green' | 'yellow' | 'red';

/** A difference between a pull request's policy and its base's. */
export interface PolicyChange {
  loosens: boolean;
  description: string;
}

/** What the conventions rules took the repository to be. */
export interface DetectedProject {
  stacks: string[];
  kind: string;
  layouts: string[];
  packages: {
    /** `.` for the root. */
    folder: string;
    stack: string;
    manifest: string;
    name?: string;
    kind: string;
    layout?: string;
    published: boolean;
    workspaceRoot?: string;
  }[];
}

/** A file that guides coding agents. */
export interface AgentFile {
  kind: 'instructions' | 'agent' | 'chat-mode';
  path: string;
}

export interface RepoReport extends Partial<Score> {
  name: string;
  score: Score['score'];
  files: Record<string, FileStatus>;
  agents?: AgentFile[];
  /** Most severe first. */
  findings: Finding[];
  unknown: UnknownResult[];
  /** One verdict for each rule family that ran. One that had nothing to judge is green, and all `none` in `checked`. */
  areas: Record<string, Verdict>;
  profile?: string;
  detected?: DetectedProject;
  /** The commit that findings were compared with. */
  base?: string;
  policyChanges?: PolicyChange[];
  /** What a reader should know about how the run went. */
  notes: string[];
}

export interface StoredFinding extends Omit<
  Finding,
  'length' | 'source' | 'identity' | 'formerIdentity' | 'surroundings'
> {
  fingerprint: string;
}

/** A repository as the JSON report has it. */
export type AsStored<Report extends Pick<RepoReport, 'findings'>> = Omit<Report, 'findings'> & {
  findings: StoredFinding[];
};

/** Red for a new error; yellow for a new warning, or something that could not be checked. */
export function verdictsByArea(
  checked: Score['checked'],
  findings: readonly Pick<Finding, 'rule' | 'severity' | 'status'>[],
  unknown: readonly UnknownResult[],
): Record<string, Verdict> {
  const verdicts = new Map<string, Verdict>(
    unique([...Object.keys(checked), ...unknown.map(({ rule }) => rule)].map(familyOf))
      .sort(compareText)
      .map((area) => [area, 'green']),
  );
  const open = findings.filter(isNew);
  for (const { rule } of [...unknown, ...open.filter(({ severity }) => severity === 'warning')])
    verdicts.set(familyOf(rule), 'yellow');
  for (const { rule } of open.filter(({ severity }) => severity === 'error')) verdicts.set(familyOf(rule), 'red');
  return Object.fromEntries(verdicts);
}

export function exitCodeOf(repos: readonly RepoReport[], failOn: FailOn): ExitCode {
  return repos.some(({ findings }) => findings.some((finding) => fails(finding, failOn))) ? EXIT.failed : EXIT.passed;
}
