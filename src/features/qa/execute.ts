import { existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Env } from '../../base/host.js';
import { type Ending, launch } from '../../base/process.js';
import { findProgram } from '../../base/program.js';
import { count, listOf, truncate } from '../../base/words.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { howToInstall } from '../../stacks/recipes.js';
import { type CommandLine, commandText, TEMP } from '../../stacks/task.js';
import { RunEnvironment } from './environment.js';
import { TestCount } from './failures/no-tests.js';
import { OutputReader } from './failures/output.js';
import { firstLineOf } from './report/wording.js';
import type { StepResult } from './result.js';
import { askedMaskIn, maskerOf, type Secrets } from './secrets.js';
import { administersWith, shellFor } from './shell.js';
import type { Step } from './step.js';
import { watchTrackedFiles } from './tracked-changes.js';

/** What sh and cmd.exe say of a program that is not there, and pytest without pytest-cov. */
const NOT_FOUND =
  /: (command )?not found$|is not recognized as an internal or external command|unrecognized arguments: --cov/m;
const FAULT_LENGTH = 200;

export interface Execution {
  root: string;
  snapshot: Snapshot;
  env: Env;
  /** Given to every command, and masked in its output. */
  secrets?: Secrets;
  /** Takes each further value that a command asks to have masked. */
  onMask?: (value: string) => void;
  /** An empty folder of this run. */
  scratch: string;
  signal: AbortSignal;
  fix?: boolean;
  /** Takes the tools' output, which is untrusted. */
  log: (line: string) => void;
  group: <Result>(title: string, work: () => Promise<Result>) => Promise<Result>;
}

type Verdict = Pick<StepResult, 'status' | 'reason' | 'output' | 'problems' | 'failedTests'>;

/** One run of a command, which several gates may share. */
interface Attempt {
  step: Step;
  ending: Ending;
  /** Why it did not pass. */
  fault?: string;
  output: OutputReader;
}

export const scratchOf = (scratch: string, { stack, folder }: Pick<Step, 'stack' | 'folder'>): string =>
  join(scratch, `${stack ?? 'all'}-${folder.replace(/\W/g, (mark) => `_${mark.charCodeAt(0)}`)}`);

export const resultOfStep = ({ gate, stack, folder, run, title, required }: Step, verdict: Verdict): StepResult => ({
  ...{ gate, stack, folder: folder || '.', command: title ?? (commandText(run) || undefined), required },
  ...verdict,
});

const failing = ({ required }: Step, reason: string): Verdict => ({ status: required ? 'failed' : 'warned', reason });

/** The verdict on a step that is not run, whatever the others do. */
export function settledVerdict(step: Step, { CI = '' }: Env): Verdict | undefined {
  if (step.fault !== undefined) return failing(step, step.fault);
  const tool = step.gate === 'setup' && /^(false|0|)$/i.test(CI) && administersWith(commandText(step.run));
  if (!tool) return undefined;
  return {
    status: 'skipped',
    reason: `It uses ${tool} to change this machine, so it runs only in CI. Run it yourself if it is needed.`,
  };
}

/** Runs the steps of one run, as a job would. Call `end` afterwards. */
export class StepRunner {
  readonly #environment: RunEnvironment;
  readonly #secrets: Record<string, string>;
  #mask: (text: string) => string;
  readonly #attempts = new Map<string, Attempt>();
  readonly #leftovers: (() => void)[] = [];

  constructor(readonly execution: Execution) {
    this.#environment = new RunEnvironment(execution.env, execution);
    this.#secrets = { ...execution.secrets };
    this.#mask = maskerOf(this.#secrets);
  }

  get hasLeftovers(): boolean {
    return this.#leftovers.length > 0;
  }

  get hasExports(): boolean {
    return this.#environment.hasExports;
  }

  /** Ends what the commands left running, such as a server. */
  end(): void {
    for (const end of this.#leftovers.splice(0)) end();
  }

  /** Runs every step, whatever became of the others, so that one run tells of all faults. */
  async run(steps: readonly Step[]): Promise<StepResult[]> {
    const results: StepResult[] = [];
    let isBlocked = false;
    for (const step of steps) {
      if (this.execution.signal.aborted) break;
      isBlocked &&= step.follows === true;
      if (isBlocked) {
        results.push(resultOfStep(step, { status: 'skipped', reason: 'A command before it did not pass.' }));
        continue;
      }
      const started = performance.now();
      const verdict = settledVerdict(step, this.execution.env) ?? (await this.#judge(step));
      isBlocked = verdict.status === 'failed' || verdict.status === 'warned';
      results.push({ ...resultOfStep(step, verdict), seconds: Math.round((performance.now() - started) / 100) / 10 });
    }
    return results;
  }

  async #judge(step: Step): Promise<Verdict> {
    const { root, env, fix } = this.execution;
    const cwd = join(root, step.folder);
    const isInstalled = (program: string): boolean => {
      const file = findProgram(program, this.#environment.of(step), cwd);
      // A blocked install script can leave an empty program, which runs and exits 0.
      return file !== undefined && statSync(file).size > 0;
    };
    if (step.unlessFound && isInstalled(step.unlessFound))
      return { status: 'skipped', reason: `${step.unlessFound} is already installed.` };
    if (step.unlessExists && existsSync(join(cwd, step.unlessExists)))
      return { status: 'skipped', reason: `${step.unlessExists} already exists.` };
    if (!existsSync(cwd)) return failing(step, `Its folder ${step.folder} does not exist.`);
    const [program] = typeof step.run === 'string' ? [] : this.#inTemp(step.run, step);
    const missing = [program, step.tool].find((each) => each !== undefined && !isInstalled(each));
    if (missing !== undefined) return failing(step, notInstalled(missing, step.gate));

    // A fixer fails for what it cannot fix, which the check below tells again.
    if (fix && step.fix) {
      await this.#attempt(step, step.fix);
      this.#attempts.clear();
    }
    const changes = step.gate === 'lint' && !fix ? await watchTrackedFiles(root, env) : undefined;
    const attempt = await this.#attemptOnce(step);
    const changed = (await changes?.()) ?? [];
    const faults = [
      attempt.fault,
      attempt.ending.kind === 'timed-out' && timeoutHint(step),
      changed.length > 0 &&
        `It changed ${count(changed.length, 'tracked file')}: ${listOf(changed, { limit: 20 })}. Commit the changes, which \`governance qa --only lint --fix\` also makes.`,
    ].filter(Boolean);
    const shared = attempt.step === step ? undefined : `It ran once, for ${attempt.step.gate}.`;
    if (faults.length === 0) return { status: 'passed', reason: shared };
    const { problems = [], ...rest } = attempt.output.findings();
    const all = [
      ...changed.map((path) => ({ level: 'error' as const, path, message: 'The lint command changed this file.' })),
      ...problems,
    ];
    return {
      ...failing(step, [...faults, shared].join(' ').trim()),
      ...rest,
      problems: all.length > 0 ? all : undefined,
    };
  }

  /** The same command in two gates, such as `make check`, runs for the first. */
  async #attemptOnce(step: Step): Promise<Attempt> {
    const { run, folder, env = {}, failsOn, ignoredCodes, timeoutSeconds = Infinity } = step;
    const command = commandText(this.#inTemp(run, step)).trim();
    const key = JSON.stringify([command, folder, Object.entries(env).sort(), failsOn?.source, ignoredCodes]);
    const earlier = this.#attempts.get(key);
    const hadLessTime = earlier?.ending.kind === 'timed-out' && timeoutSeconds > (earlier.step.timeoutSeconds ?? 0);
    if (earlier && earlier.step.gate !== step.gate && !hadLessTime) return earlier;
    const attempt = await this.#attempt(step, run);
    if (step.gate !== 'setup') this.#attempts.set(key, attempt);
    return attempt;
  }

  async #attempt(step: Step, command: CommandLine): Promise<Attempt> {
    const { root, snapshot, scratch, env, signal, log, group } = this.execution;
    const cwd = join(root, step.folder);
    const output = new OutputReader({ root, snapshot, bases: [cwd, root] }, (text) => this.#mask(text));
    mkdirSync(scratchOf(scratch, step), { recursive: true });
    const [program = '', ...args] = typeof command === 'string' ? [] : this.#inTemp(command, step);
    const target = typeof command === 'string' ? shellFor(command, { env, scratch }) : { program, args };
    const faults: string[] = [];
    // A command of the policy's may only prepare for the next one.
    const tests = step.gate === 'tests' && typeof command !== 'string' ? new TestCount() : undefined;
    const onLine = (raw: string, stream: string): void => {
      const line = stripVTControlCharacters(raw);
      const asked = askedMaskIn(line);
      if (asked !== undefined) {
        this.#mask = maskerOf(Object.assign(this.#secrets, { [line]: asked }));
        this.execution.onMask?.(asked);
        return;
      }
      log(this.#mask(line));
      output.read(line, stream);
      tests?.read(line);
      if (step.failsOn?.test(line)) faults.push(truncate(this.#mask(line).trim(), FAULT_LENGTH));
    };
    const onLeftovers = (end: () => void): void => void this.#leftovers.push(end);
    const options = { cwd, env: this.#environment.of(step), timeoutSeconds: step.timeoutSeconds, signal };
    const title = `${step.gate}${step.folder && ` in ${step.folder}`}: ${firstLineOf(commandText(command))}`;
    this.#environment.emptyFiles();
    const ending: Ending = target
      ? await group(title, () => launch(target, { ...options, onLine, onLeftovers }))
      : { kind: 'not-started', message: 'it is written for bash, which comes with Git for Windows' };
    const unreadable = this.#environment.takeExports();
    const named = faults.length > 0 ? `Its output names faults: ${listOf(faults, { limit: 10 })}.` : undefined;
    const fault = faultOf(ending, step, output) ?? named ?? tests?.fault ?? unreadable;
    return { step, ending, fault, output };
  }

  /** Fills in the temporary folder, and a leading `*` in the name of a file there, as no shell is there to do it. */
  #inTemp(command: CommandLine, step: Step): CommandLine {
    if (typeof command === 'string') return command;
    return command.flatMap((word) => {
      const path = word.replace(TEMP, () => scratchOf(this.execution.scratch, step));
      const name = basename(path);
      if (path === word || !name.startsWith('*') || !existsSync(dirname(path))) return path;
      const matches = readdirSync(dirname(path)).filter(
        (each) => each.endsWith(name.slice(1)) && !each.startsWith('.'),
      );
      return matches.map((each) => join(dirname(path), each));
    });
  }
}

function faultOf(ending: Ending, step: Step, output: OutputReader): string | undefined {
  const { ignoredCodes = [], gate, timeoutSeconds = 0 } = step;
  switch (ending.kind) {
    case 'not-started':
      return `It could not start: ${ending.message}.`;
    case 'killed':
      return `It was ended by ${ending.signal}.`;
    case 'interrupted':
      return 'It was interrupted.';
    case 'timed-out':
      return `It did not end within ${timeoutSeconds % 60 === 0 ? count(timeoutSeconds / 60, 'minute') : `${timeoutSeconds} s`}.`;
    case 'exited': {
      if (ending.code === 0 || ignoredCodes.includes(ending.code)) return undefined;
      return `It exited with ${ending.code}.${lackOf(gate, output.findings().output ?? '')}`;
    }
  }
}

function lackOf(gate: Step['gate'], output: string): string {
  if (gate !== 'setup')
    return NOT_FOUND.test(output) ? ' A tool that it uses is missing: run `governance qa setup`.' : '';
  // A workflow takes for granted what GitHub's runners bring, such as pipx.
  const program = /: ([\w.+-]+): (?:command )?not found$/m.exec(output)?.[1];
  return program === undefined ? '' : ` ${notInstalled(program, gate)}`;
}

const notInstalled = (program: string, gate: Step['gate']): string =>
  `${program} is not installed. ${howToInstall(program) ?? (gate === 'setup' ? 'Install it, or mend the setup command that should.' : 'Run `governance qa setup`.')}`;

const timeoutHint = ({ gate }: Step): string | false =>
  gate !== 'setup' && `To allow more, set \`qa.gates.${gate}.timeout\` (minutes) in the policy.`;
