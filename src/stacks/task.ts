/** In an argument, a folder that the steps of one project share and that is removed after the run. */
export const TEMP = '<temp>';

/** A program and its arguments, or one line for the shell. */
export type CommandLine = readonly string[] | string;

/** A command as a stack describes it. */
export interface Task {
  run: CommandLine;
  /** Whether the repository asked for this. What it did not ask for only warns, unless the profile is strict. */
  configured: boolean;
  /** What reports show in place of a command that is too long to read. */
  title?: string;
  fix?: CommandLine;
  /** From the repository's root; by default the project's folder. */
  folder?: string;
  env?: Record<string, string>;
  /** A program that must be installed, besides the one that starts the command. */
  tool?: string;
  /** What `qa setup` runs for this task. */
  installs?: Install[];
  /** It works on what the task before it made, so it is left out when that one does not pass. */
  follows?: true;
  /** For a tool that tells of faults in its output and not in its exit code: a line that is one. */
  failsOn?: RegExp;
  /** Exit codes besides 0 that mean nothing by themselves. */
  ignoredCodes?: number[];
  timeoutSeconds?: number;
  /** It packs a package for its registry. A release runs `run` in its place, and keeps the files that land in `into`. */
  packs?: { manifest: string; into: string; run?: CommandLine };
  /** Why it fails without being run, as tests do that nothing can run. Its `run` is empty. */
  fault?: string;
}

export interface Install extends Pick<Task, 'run' | 'env' | 'folder'> {
  /** Not needed where this program is found. */
  unlessFound?: string;
  /** Not needed where this path exists in the project's folder. */
  unlessExists?: string;
}

/** As a person would type it. */
export function commandText(command: CommandLine): string {
  if (typeof command === 'string') return command;
  return command
    .map((word) => (/^[\w@%+=:,./\\*-]+$/.test(word.replace(TEMP, 't')) ? word : JSON.stringify(word)))
    .join(' ');
}
