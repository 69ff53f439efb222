import { spawn } from 'node:child_process';
import { GovernanceError, systemCodeOf } from '../base/errors.js';
import type { Env } from '../base/host.js';
import { installedProgram } from '../base/program.js';

export interface GitOptions {
  input?: string | Buffer;
  env?: Env;
}

export interface GitResult {
  code: number;
  stdout: Buffer;
  stderr: string;
}

export class GitError extends GovernanceError {
  constructor(
    args: readonly string[],
    readonly stderr: string,
  ) {
    super(`git ${commandOf(args)} failed: ${stderr.trim().replace(/^(fatal|error): /, '')}`);
  }
}

// A repository's config must not make us run its programs, and nobody is there to answer a prompt.
const SAFE_ARGUMENTS = ['-c', 'core.fsmonitor=false', '-c', 'core.quotePath=false'];
const SAFE_ENV = { GIT_TERMINAL_PROMPT: '0', GIT_OPTIONAL_LOCKS: '0', LC_ALL: 'C' };
const NO_HOOKS = ['-c', 'core.hooksPath=/dev/null'];

// In a partial clone these would fetch what is absent, with whatever program the clone's config names for that.
const LOCAL_READS = new Set(['cat-file', 'for-each-ref', 'ls-files', 'ls-tree', 'merge-base', 'rev-parse']);
const OFFLINE = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' };

// Hooks set these for their own repository; they would redirect a command that is meant for another.
const REPOSITORY_VARIABLES = ['GIT_DIR', 'GIT_WORK_TREE', 'GIT_INDEX_FILE', 'GIT_COMMON_DIR', 'GIT_OBJECT_DIRECTORY'];

/** Runs git in one folder. Put `--end-of-options` or `--` before any ref or path that a user supplied. */
export class Git {
  readonly #env: Env;

  constructor(
    readonly folder: string,
    env: Env,
  ) {
    const inherited = Object.entries(env).filter(([name]) => !REPOSITORY_VARIABLES.includes(name));
    this.#env = { ...Object.fromEntries(inherited), ...SAFE_ENV };
  }

  /** The same environment in another folder. */
  in(folder: string): Git {
    return new Git(folder, this.#env);
  }

  /** Standard output, or a `GitError` if the command fails. */
  async bytes(args: readonly string[], options?: GitOptions): Promise<Buffer> {
    const { code, stdout, stderr } = await this.attempt(args, options);
    if (code !== 0) throw new GitError(args, stderr);
    return stdout;
  }

  /** Standard output without its last newline, or a `GitError` if the command fails. */
  async text(args: readonly string[], options?: GitOptions): Promise<string> {
    return withoutLastNewline(await this.bytes(args, options));
  }

  /** For questions that git answers with its exit code: undefined if the command fails. */
  async optionalText(args: readonly string[], options?: GitOptions): Promise<string | undefined> {
    const { code, stdout } = await this.attempt(args, options);
    return code === 0 ? withoutLastNewline(stdout) : undefined;
  }

  /** The records of a command that was given `-z`. */
  async records(args: readonly string[], options?: GitOptions): Promise<string[]> {
    return (await this.bytes(args, options)).toString().split('\0').slice(0, -1);
  }

  async attempt(args: readonly string[], options?: GitOptions): Promise<GitResult> {
    const result = await this.#collect(args, options);
    if (result.code === 0 || !/returned error: 30\d/.test(result.stderr)) return result;
    const env = (await import('./credentials.js')).credentialsForRedirect({ ...this.#env, ...options?.env });
    return env ? this.#collect(args, { ...options, env: { ...options?.env, ...env } }) : result;
  }

  async #collect(args: readonly string[], options?: GitOptions): Promise<GitResult> {
    const chunks: Buffer[] = [];
    const ending = await this.stream(args, (chunk) => chunks.push(chunk), options);
    return { ...ending, stdout: Buffer.concat(chunks) };
  }

  /**
   * Hands over standard output as it arrives, for output too large to hold.
   * It starts git itself, as every `check` runs git and should not pay for loading a runner.
   */
  stream(
    args: readonly string[],
    onOutput: (chunk: Buffer) => void,
    { input, env }: GitOptions = {},
  ): Promise<Omit<GitResult, 'stdout'>> {
    return new Promise((resolve, reject) => {
      const [program, command] = [installedProgram('git', this.#env), commandOf(args)];
      if (program === undefined) throw new GitMissingError();
      const child = spawn(program, [...SAFE_ARGUMENTS, ...(command === 'fetch' ? NO_HOOKS : []), ...args], {
        cwd: this.folder,
        env: { ...this.#env, ...env, ...(LOCAL_READS.has(command) && OFFLINE) },
      });
      let stderr = '';
      child.stdout.on('data', onOutput);
      child.stderr.on('data', (chunk: Buffer) => (stderr += chunk.toString()));
      child.on('error', (error) => {
        reject(systemCodeOf(error) === 'ENOENT' ? new GitMissingError() : error);
      });
      child.on('close', (code) => {
        resolve({ code: code ?? 1, stderr });
      });
      // A git that exits early closes the pipe. Its exit code reports the failure.
      child.stdin.on('error', () => undefined).end(input);
    });
  }
}

export class GitMissingError extends GovernanceError {
  constructor() {
    super('git was not found.', { hint: 'Install git 2.31 or later and put it on PATH.' });
  }
}

const commandOf = (args: readonly string[]): string =>
  args.find((arg) => !arg.startsWith('-') && !arg.includes('=')) ?? '';

const withoutLastNewline = (output: Buffer): string => output.toString().replace(/\r?\n$/, '');
