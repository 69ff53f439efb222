import type { Gate } from './vocabulary.js';

/** What a command is for. */
export type Purpose =
  | Gate
  /** Tests that drive a running system, and do not stand for the other tests. */
  | 'e2e'
  /** Installs the project's dependencies. */
  | 'install'
  /** Installs or sets up a program. */
  | 'tool'
  /** Installs a version of the runtime, which qa.yml does itself. */
  | 'runtime'
  /** Makes its last word the version of the runtime. */
  | 'version'
  /** Moves the dependencies to other versions. */
  | 'repin'
  | 'prepare'
  | 'cleanup'
  /** Writes or uploads a report. */
  | 'report'
  /** Deploys or publishes, or needs the credentials for that. */
  | 'deploy'
  /** Only prints. */
  | 'noise';

export type ActionInputs = Record<string, string | undefined>;

/** How to recognise a stack's tools in a repository's own automation. */
export interface StackTools {
  /** What only starts another program, as `npx` does. Each matches whole words, and the space after them. */
  launchers?: RegExp[];
  /** Matched against a program's bare name and its arguments. A command may have several purposes. */
  purposes: Partial<Record<Purpose, RegExp>>;
  /**
   * The commands that do what an action does, by its name in lower case. None if qa.yml does that anyway, and
   * undefined if these inputs ask for more.
   */
  actions?: Record<string, (inputs: ActionInputs, ref: string) => string[] | undefined>;
}
