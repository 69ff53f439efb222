import { truncate } from '../../base/words.js';
import type { Service } from '../../stacks/service.js';
import type { RuntimeId } from '../../stacks/vocabulary.js';
import type { ReportedCheck } from './reported-check.js';

export type Variables = Record<string, string>;

export interface CheckoutOptions {
  submodules?: boolean;
  lfs?: boolean;
  history?: boolean;
}

/** Why something cannot be repeated elsewhere. The reason completes "it …". */
export interface Obstacle {
  reason: string;
  /** Nothing is checked less without it, as without the upload of a report. */
  isMinor?: true;
  /** The steps after it may depend on it. */
  blocks?: true;
  /** It is another repository's code, which may install or check anything. */
  isUnread?: true;
  /** For such code, the words of its name and inputs, among which are the programs that it installs. */
  mentions?: string;
  /** The names of those inputs. */
  inputs?: string[];
  /** The secrets that it lacks, by the variable that holds each. */
  secrets?: Variables;
}

export interface CiStep {
  /** Its name, its action or its first line. */
  label: string;
  /** The name of a step that `label` calls by its action. */
  name?: string;
  /** With its expressions filled in. Empty for an action whose work is not known. */
  script: string;
  /** From the repository's root. */
  folder: string;
  /** Its own, on top of the job's. */
  env: Variables;
  /** Its failure does not fail the job. */
  isAdvisory?: boolean;
  /** Its shell fails a pipe if any part of it fails. */
  hasPipefail?: boolean;
  obstacle?: Obstacle;
}

/** One combination of a job's matrix. */
export interface CiRun {
  /** One label or several. Absent where it cannot be told. */
  runner?: string | string[];
  /** Of each runtime that it sets up. Null for the version that the repository's files declare. */
  versions: Partial<Record<RuntimeId, string | null>>;
  env: Variables;
  services: Record<string, Service>;
  checkout: CheckoutOptions;
  steps: CiStep[];
  isAdvisory?: boolean;
  /** Why its commands may behave otherwise on another machine. It completes "it …". */
  doubt?: string;
}

export interface CiJob {
  /** The file that starts it. */
  path: string;
  /** Its id there; for a job of a called workflow, that of the calling job. */
  id: string;
  /** Its id and name, for a job of a called workflow those that it has there. Absent on other systems. */
  names?: string[];
  /** A `default-branch` job runs only after a merge. An `other-ci` job is not GitHub's, and is read only in part. */
  trigger: 'pull-request' | 'default-branch' | 'other-ci';
  runs: CiRun[];
  /** The jobs of its file that it waits for. */
  needs: string[];
  /** Those that wait for it, on any event. */
  neededBy: string[];
  /** Absent if a pull request does not show it. */
  check?: ReportedCheck;
  obstacle?: Obstacle;
}

export const ON_OTHER_EVENTS = 'runs only on other events';

/** Commands of a container's own system, which a runner lacks. */
export const NEEDS_ITS_SYSTEM = /\b(apk|yum|dnf|docker-php-ext-\w+) /;

export const emptyRun = (): CiRun => ({ versions: {}, env: {}, services: {}, checkout: {}, steps: [] });

/** What a script without a name is called. */
export const firstLineOf = (script: string): string =>
  truncate(/^[ \t]*([^#\s].*)/m.exec(script)?.[1]?.trim() ?? '', 60);
