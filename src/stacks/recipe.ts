import type { Install, Task } from './task.js';
import type { StackTools } from './tool-table.js';
import type { Unit } from './unit.js';
import type { Gate } from './vocabulary.js';

export interface Machine {
  /** The absolute path of the repository. */
  root: string;
  /** Where `qa setup` keeps the tools that are no part of a project. */
  tools: string;
  windows: boolean;
  /** A runner of GitHub Actions, where the runtime was installed for this job alone. */
  isRunner?: boolean;
  /**
   * The commands of `before` and `install`, where the policy names both the install and the tests. Those expect the
   * machine as a workflow finds it.
   */
  namedInstall?: string;
}

/** How one project is installed and checked. */
export interface Recipe {
  /** Each gate's tasks, or the reason that it does not apply. */
  gates: Partial<Record<Gate, Task[] | string>>;
  /** Provides the package manager and its environment. It runs also where the policy names the install. */
  bootstrap?: Install[];
  /** Installs the dependencies. The policy's `install` takes its place. */
  setup: Install[];
  /** For every command of the project, the policy's own too. */
  env?: Record<string, string>;
  /** Absolute folders that hold its programs. */
  path?: string[];
}

/** What is needed to plan and cache a stack's jobs. */
export interface QaSupport {
  /** Loads the gates, which `check` must not pay for. */
  load: () => Promise<{ recipe: (unit: Unit, machine: Machine) => Promise<Recipe> }>;
  /** Loads what recognises its tools in a repository's own CI. */
  tools: () => Promise<{ tools: StackTools }>;
  /** How to get each program that `qa setup` does not install. */
  prerequisites: Record<string, string>;
  versions: {
    /** The oldest release line that GitHub's runners can install on every system. */
    oldest?: string;
    /** For a repository that names no version. Changing it changes what such repositories must pass on. */
    usual?: string;
    /** The minimum in the manifest is the version that its developers use. */
    installsMinimum?: true;
    /** The ranges of the runtime that a lockfile's packages ask for, where its installer insists on them. */
    locked?: { file: string; ranges: (text: string) => string[] };
    /** The installer's name for the release that follows `line`. */
    prerelease?: (line: string) => string;
    /** One machine needs every version that the projects target, so there is no matrix. */
    sideBySide?: (targets: string[]) => string[];
  };
  /** How to ask the runtime for its version, where that is not `STACK --version`. */
  versionCommand?: string[];
  /** The variables that move its download caches, where its setup action keeps none. */
  cacheVariables?: string[];
  /** For a tool that has no such variable: one that holds its options, and the option that the folder completes. */
  cacheOptions?: Record<string, string>;
}

/** `tasks`, unless there are none. */
export const orSkip = (tasks: Task[], reason: string): Task[] | string => (tasks.length > 0 ? tasks : reason);
