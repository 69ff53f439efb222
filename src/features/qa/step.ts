import type { Install, Task } from '../../stacks/task.js';
import type { Gate } from '../../stacks/vocabulary.js';
import type { StackId } from '../../stacks/vocabulary.js';

/** A task with its place and its consequences. */
export interface Step extends Omit<Task, 'configured' | 'run'>, Install {
  gate: Gate | 'setup';
  /** Absent for what concerns the whole repository. */
  stack?: StackId;
  folder: string;
  /** Whether its failure fails the run. */
  required: boolean;
  /** Absolute folders that are searched for programs before PATH. */
  path: string[];
  /** Why it fails without being run, as a gate does that must pass and has no command. Its `run` is empty. */
  fault?: string;
}

export interface Skip {
  gate: Gate;
  stack?: StackId;
  folder: string;
  reason: string;
}
