import type { TestFolder, TestRepository } from '../repository.js';
import type { WorkflowEvent } from './events.js';
import type { Permissions } from './permissions.js';

export type Result = 'success' | 'failure' | 'cancelled' | 'skipped';
/** A part of a workflow file, as GitHub's parser has checked it, with `Expression` leaves. */
export type Definition = any;
export type Texts = Record<string, string>;
/** Artifact names to their files. */
export type Artifacts = Record<string, Record<string, Buffer>>;

/** A job by its check name, and a step of it by id, name or action. Without `step`, its first. */
export interface Moment {
  job: string;
  step?: string;
}

export interface WorkflowOptions {
  /** The caller's repository, from `createGitServer().add('acme/api', files)`. */
  repository: TestRepository;
  /** From events.ts. By default a push to the default branch. */
  event?: WorkflowEvent;
  /** For `workflow_dispatch` and `workflow_call` events. */
  inputs?: Record<string, unknown>;
  secrets?: Texts;
  vars?: Texts;
  /** Set on every runner, such as the address of the GitHub test server. */
  env?: Texts;
  /** Each job's GITHUB_TOKEN. */
  token?: string | ((permissions: Permissions) => string);
  /** By action name, such as `github/codeql-action/init` or our own `health-audit`. They add to and replace the built-in ones. */
  standIns?: Record<string, StandIn>;
  /** Someone cancels the whole run at this moment. */
  cancelAt?: Moment;
  /** One job runs out of time at this moment. */
  timeOutAt?: Moment;
  /** The artifacts of other runs, by run id. */
  earlierRuns?: Record<string, Artifacts>;
  runId?: number;
  /** What every job sees as `job.check_run_id`. */
  checkRunId?: number;
  defaultBranch?: string;
  visibility?: 'public' | 'private' | 'internal';
  suiteRoot?: string;
}

export interface RunState {
  options: WorkflowOptions;
  event: WorkflowEvent;
  github: Record<string, any>;
  cancelled: boolean;
  artifacts: Artifacts;
  jobs: JobReport[];
}

export interface StandInCall {
  inputs: Texts;
  env: Texts;
  github: Record<string, any>;
  permissions: Permissions;
  workspace: TestFolder;
  run: RunState;
}

/** Returning a `failure` fails the step; throwing fails the test. */
export type StandInResult = { outputs?: Texts; failure?: string; secrets?: string[] } | void;
export type StandIn = (call: StandInCall) => StandInResult | Promise<StandInResult>;

export interface Published {
  outputs: Texts;
  annotations: Texts[];
  summary: string;
  log: string;
}

export interface StepReport extends Published {
  /** Its id, else its name, else its action or script. */
  label: string;
  /** Without the version. */
  uses?: string;
  inputs: Texts;
  outcome: Result;
  conclusion: Result;
}

export interface JobReport extends Published {
  /** As a required check names it: `qa / ci-passed`. */
  name: string;
  result: Result;
  steps: StepReport[];
  permissions?: Permissions;
  runsOn?: unknown;
  /** As the job asks for them. None is started. */
  services?: unknown;
  timeoutMinutes?: unknown;
  workspace?: TestFolder;
}

export const nothingPublished = (): Published => ({ outputs: {}, annotations: [], summary: '', log: '' });
