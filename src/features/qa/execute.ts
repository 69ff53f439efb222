import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Env } from '../../base/host.js';
import { truncate } from '../../base/words.js';
import { howToInstall } from '../../stacks/recipes.js';
import { type Command, commandText, TEMP } from '../../stacks/task.js';
import { childEnvironment, type Ending, isInstalled, launch } from './process.js';
import type { Outcome } from './result.js';
import type { Step } from './step.js';

const KEPT_LINES = 30;
const KEPT_LINE_LENGTH = 300;
/** What sh and cmd.exe say of a program that is not there, and pytest without pytest-cov. */
const NOT_FOUND =
  /: (command )?not found$|is not recognized as an internal or external command|unrecognized arguments: --cov/;

export interface Execution {
  root: string;
  env: Env;
  /** An empty folder of this run. */
  scratch: string;
  fix?: boolean;
  /** Takes the tools' output, which is untrusted. */
  log: (line: string) => void;
  group: <Result>(title: string, work: () => Promise<Result>) => Promise<Result>;
}

type Verdict = Pick<Outcome, 'status' | 'reason' | 'output'>;

export const scratchOf = (scratch: string, { stack, folder }: Pick<Step, 'stack' | 'folder'>): string =>
  join(scratch, `${stack ?? 'all'}-${folder.replace(/\W/g, (mark) => `_${mark.charCodeAt(0)}`)}`);

export const outcomeOf = ({ gate, stack, folder, run, required }: Step, verdict: Verdict): Outcome => ({
  ...{ gate, stack, folder: folder || '.', command: commandText(run), required },
  ...verdict,
});

/** Runs every step, whatever became of the others, so that one run tells of all faults. */
export async function execute(steps: readonly Step[], execution: Execution): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  let isBlocked = false;
  for (const step of steps) {
    isBlocked &&= step.follows === true;
    if (isBlocked) {
      outcomes.push(outcomeOf(step, { status: 'skipped', reason: 'A command before it did not pass.' }));
      continue;
    }
    const started = performance.now();
    const verdict = await executeStep(step, execution);
    isBlocked = verdict.status === 'failed' || verdict.status === 'warned';
    outcomes.push({ ...outcomeOf(step, verdict), seconds: Math.round((performance.now() - started) / 100) / 10 });
  }
  return outcomes;
}

async function executeStep(step: Step, { root, env, scratch, fix, log, group }: Execution): Promise<Verdict> {
  const where = { cwd: join(root, step.folder), env: childEnvironment(env, step.path, step.env) };
  if (step.unlessFound && isInstalled(step.unlessFound, where))
    return { status: 'skipped', reason: `${step.unlessFound} is already installed.` };
  if (step.unlessExists && existsSync(join(where.cwd, step.unlessExists)))
    return { status: 'skipped', reason: `${step.unlessExists} already exists.` };

  const temp = scratchOf(scratch, step);
  mkdirSync(temp, { recursive: true });
  const command = inTemp(step.run, temp);
  const status = step.required ? 'failed' : 'warned';
  const programs = [typeof command === 'string' ? undefined : command[0], step.tool];
  const missing = programs.find((program) => program !== undefined && !isInstalled(program, where));
  if (missing !== undefined) return { status, reason: `${missing} is not installed. ${howToInstall(missing)}` };

  const title = (shown: Command): string => `${step.gate}${step.folder && ` in ${step.folder}`}: ${commandText(shown)}`;
  const repair = fix ? step.fix : undefined;
  // A fixer fails for what it cannot fix, which the check below tells again.
  if (repair) await group(title(repair), () => launch(repair, { ...where, onLine: log }));

  const seen = { output: [] as string[], fault: false };
  const onLine = (line: string): void => {
    log(line);
    seen.fault ||= step.failsOn?.test(line) ?? false;
    if (seen.output.push(truncate(line, KEPT_LINE_LENGTH)) > KEPT_LINES) seen.output.shift();
  };
  const ending = await group(title(step.run), () =>
    launch(command, { ...where, onLine, timeoutSeconds: step.timeoutSeconds }),
  );
  const reason = faultOf(ending, step, seen.output) ?? (seen.fault ? 'Its output names faults.' : undefined);
  return reason === undefined ? { status: 'passed' } : { status, reason, output: seen.output.join('\n').trim() };
}

function faultOf(ending: Ending, { ignoredCodes = [], gate }: Step, output: readonly string[]): string | undefined {
  if ('fault' in ending) return ending.fault;
  if (ending.code === 0 || ignoredCodes.includes(ending.code)) return undefined;
  const lacksProgram = gate !== 'setup' && output.some((line) => NOT_FOUND.test(line));
  return `It exited with ${ending.code}.${lacksProgram ? ' A tool that it uses is missing: run `governance qa setup`.' : ''}`;
}

/** Fills in the temporary folder, and a leading `*` in the name of a file there, as no shell is there to do it. */
function inTemp(command: Command, temp: string): Command {
  if (typeof command === 'string') return command;
  return command.flatMap((word) => {
    const path = word.replace(TEMP, () => temp);
    const name = basename(path);
    if (path === word || !name.startsWith('*') || !existsSync(dirname(path))) return path;
    const matches = readdirSync(dirname(path)).filter((each) => each.endsWith(name.slice(1)) && !each.startsWith('.'));
    return matches.map((each) => join(dirname(path), each));
  });
}
