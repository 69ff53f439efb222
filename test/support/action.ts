import { join } from 'node:path';
import { parse } from 'yaml';
import { NODE_FLAGS, run, type RunOptions, STOCK_SUITE } from './process.js';
import { TestFolder } from './repository.js';

export interface ActionOptions extends RunOptions {
  inputs?: Record<string, string | number | boolean>;
  /** The webhook payload; `eventName` defaults to `push`. */
  event?: object;
  eventName?: string;
}

/** Reads a GITHUB_OUTPUT or GITHUB_ENV file. */
export function parseRunnerFile(text: string) {
  const entries = text.matchAll(/^([^=<\n]+)(?:=(.*)|<<(.+)\n([\s\S]*?)\n?^\3)$/gm);
  return Object.fromEntries([...entries].map(([, name, line, , block]) => [name, line ?? block]));
}

/** Every command that the runner would obey in a step's output, the legacy `##[name]` form included. */
export function parseRunnerCommands(stdout: string) {
  const unescape = (text: string) => text.replace(/%(0D|0A|3A|2C|25)/g, (code) => decodeURIComponent(code));
  return stdout.split(/\r\n|\r|\n/).flatMap((line) => {
    const match = /^\s*::([\w-]+)(?: (.*?))??::(.*)$/.exec(line) ?? /##\[([\w-]+)(?: (.*?))?\](.*)$/.exec(line);
    if (!match) return [];
    const pairs = (match[2] ?? '').split(',').filter(Boolean);
    const properties = Object.fromEntries(pairs.map((pair) => pair.split(/=(.*)/, 2).map(unescape)));
    return [{ command: match[1], message: unescape(match[3]!), ...properties }];
  });
}

/** Runs one step's process with the runner's files, and collects what it published. */
export async function runStepProcess(
  command: string,
  args: string[],
  { event = {}, eventName = 'push', cwd = new TestFolder().root, env }: Omit<ActionOptions, 'inputs'> = {},
) {
  const runner = new TestFolder().write({ output: '', summary: '', 'event.json': JSON.stringify(event) });
  const result = await run(command, args, {
    cwd,
    env: {
      GITHUB_ACTIONS: 'true',
      GITHUB_WORKSPACE: cwd,
      GITHUB_EVENT_NAME: eventName,
      GITHUB_EVENT_PATH: runner.path('event.json'),
      GITHUB_OUTPUT: runner.path('output'),
      GITHUB_STEP_SUMMARY: runner.path('summary'),
      RUNNER_TEMP: runner.root,
      ...env,
    },
  });
  const commands = parseRunnerCommands(result.stdout);
  return {
    ...result,
    commands,
    annotations: commands.filter(({ command }) => ['error', 'warning', 'notice'].includes(command)),
    outputs: parseRunnerFile(runner.read('output')),
    summary: runner.read('summary'),
  };
}

/** Runs `actions/<name>` as the runner would: a real process, with the literal defaults of its action.yml. */
export async function runAction(name: string, { inputs, ...options }: ActionOptions = {}) {
  const action = new TestFolder(join(options.suiteRoot ?? STOCK_SUITE, 'actions', name));
  const manifest = parse(action.read('action.yml'));
  const undeclared = Object.keys(inputs ?? {}).filter((input) => !(input in manifest.inputs));
  if (undeclared.length > 0) throw new Error(`${name} declares no input ${undeclared.join(', ')}`);

  const inputEnv = Object.entries<any>(manifest.inputs).map(([input, { default: fallback = '' }]) => [
    `INPUT_${input.toUpperCase()}`,
    String(inputs?.[input] ?? (String(fallback).includes('${{') ? '' : fallback)),
  ]);
  const env = { ...Object.fromEntries(inputEnv), ...options.env };
  return runStepProcess(process.execPath, [...NODE_FLAGS, action.path(manifest.runs.main)], { ...options, env });
}
