import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { ExitCode } from '../base/errors.js';
import type { Host } from '../base/host.js';
import type { OptionValues } from '../base/options.js';
import type { Annotation } from '../report/annotations.js';
import type { Input } from './inputs.js';

type Inputs = Record<string, Input>;
export type OutputValue = string | number | boolean;

export interface Output {
  description: string;
  /** Its value when the action does not set it, or cannot do its job. */
  default: OutputValue;
}

export const output = (description: string, fallback: OutputValue = ''): Output => ({ description, default: fallback });

export interface ActionContext<Specs extends Inputs> {
  inputs: OptionValues<Specs>;
  /** Its `cwd` is the workspace. */
  host: Host;
  /** Writes untrusted lines to the job log. */
  log: (text: string) => void;
  /** Folds what `work` logs under a title. */
  group: <Result>(title: string, work: () => Promise<Result>) => Promise<Result>;
}

export interface ActionResult<Name extends string> {
  exitCode: ExitCode;
  /** Markdown within `SUMMARY_LIMIT_BYTES`. */
  summary: string;
  /** Those left out keep their default, except `result`, which then follows the exit code. */
  outputs: Partial<Record<Name, OutputValue>>;
  /** Already within GitHub's limits; a failing result should hold an error that says why. */
  annotations?: Annotation[];
}

/** `npm run docs` writes actions/NAME/ from this. */
export interface Action<Specs extends Inputs = Inputs, Name extends string = string> {
  description: string;
  /** Those named `token` or `*-token` are masked in the log. */
  inputs: Specs;
  outputs: Record<Name, Output>;
  run(context: ActionContext<Specs>): Promise<ActionResult<NoInfer<Name>>>;
}

export function defineAction<Specs extends Inputs, Name extends string>(action: Action<Specs, Name>): Action {
  return action;
}

/** Where a file goes that no input has placed. */
export const tempPath = ({ env }: Host, name = ''): string => join(env.RUNNER_TEMP ?? tmpdir(), name);
