import type { ExitCode } from '../base/errors.js';
import type { Host } from '../base/host.js';
import type { Annotation } from '../report/annotation.js';
import type { Input } from './inputs.js';

type Inputs = Record<string, Input<unknown>>;
export type OutputValue = string | number | boolean;

export type InputValues<Specs extends Inputs> = { [Name in keyof Specs]: ReturnType<Specs[Name]> };

export interface ActionContext<Specs extends Inputs> {
  inputs: InputValues<Specs>;
  /** Its `cwd` is the workspace. */
  host: Host;
  /** Writes untrusted lines to the job log. */
  log: (text: string) => void;
  /** Folds what `work` logs under a title. */
  group: <Result>(title: string, work: () => Promise<Result>) => Promise<Result>;
}

export interface ActionResult<Output extends string> {
  exitCode: ExitCode;
  /** Markdown within `SUMMARY_LIMIT_BYTES`. */
  summary: string;
  /** Those left out keep the value in `Action.outputs`. */
  outputs: Partial<Record<Output, OutputValue>>;
  /** Already within GitHub's limits; a failing result should hold an error that says why. */
  annotations?: Annotation[];
}

export interface Action<Specs extends Inputs = Inputs, Output extends string = string> {
  /** Exactly the inputs of action.yml. Those named `token` or `*-token` are masked in the log. */
  inputs: Specs;
  /** Exactly the outputs of action.yml, each with its value when the action cannot do its job. */
  outputs: Record<Output, OutputValue>;
  run(context: ActionContext<Specs>): Promise<ActionResult<NoInfer<Output>>>;
}

export function defineAction<Specs extends Inputs, Output extends string>(action: Action<Specs, Output>): Action {
  return action;
}
