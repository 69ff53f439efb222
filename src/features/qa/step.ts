import type { Conditions, Runner } from '../../policy/sections/qa.js';
import type { Recipe } from '../../stacks/recipe.js';
import type { Install, Task } from '../../stacks/task.js';
import type { Unit } from '../../stacks/unit.js';
import type { Gate, RuntimeId, StackId } from '../../stacks/vocabulary.js';

/** A project, with how its stack would install and check it. */
export interface Member extends Recipe {
  unit: Unit;
}

/** A task with its place and its consequences. */
export interface Step extends Omit<Task, 'configured' | 'run'>, Install {
  gate: Gate | 'setup';
  /** Absent for a command that the policy names for a folder, or for the whole repository. */
  stack?: StackId;
  folder: string;
  /** Whether its failure fails the run. */
  required: boolean;
  /** Absolute folders that are searched for programs before PATH. */
  path: string[];
}

export interface GateStep extends Step, Pick<Conditions, 'versions' | 'runners'> {
  gate: Gate;
  /** The folder whose entry in `projects` applies. Absent for the whole repository. */
  project?: string;
  /** The projects that it checks. */
  checks: Member[];
  /** Those, and others that it may need installed. */
  uses: Member[];
}

export interface Skip {
  gate: Gate;
  stack?: StackId;
  folder: string;
  reason: string;
}

export type VersionChoice = Partial<Record<RuntimeId, string>>;

export interface Placement {
  runner: Runner;
  install: VersionChoice;
}

export interface QaPlan {
  /** The project's root, from the repository's. */
  scope: string;
  members: Member[];
  steps: GateStep[];
  skips: Skip[];
  /** The machine that the steps were chosen for, if they were. */
  placement?: Placement;
}

/** A locked gate may see its own copy of a project. */
export const keyOf = ({ unit }: Member): string => `${unit.stack} ${unit.folder}`;

export const isNamed = ({ run }: Step): boolean => typeof run === 'string';

export function faultStep(
  place: Pick<GateStep, 'gate' | 'stack' | 'folder'>,
  fault: string,
  required = true,
): GateStep {
  return { ...place, fault, required, run: [], path: [], checks: [], uses: [] };
}
