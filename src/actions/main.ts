import { appendFileSync } from 'node:fs';
import * as core from '@actions/core';
import { describeError, EXIT, type ExitCode, toGovernanceError } from '../base/errors.js';
import type { Env } from '../base/host.js';
import { truncate } from '../base/words.js';
import type { Annotation } from '../report/annotations.js';
import * as md from '../report/markdown.js';
import { visible, visibleLines, withoutRunnerCommands } from '../report/safe-text.js';
import type { Action, ActionResult } from './action.js';
import { ACTIONS } from './actions.js';
import { readInput } from './inputs.js';

const ANNOTATION_LENGTH = 4096;
const RESULTS = { [EXIT.passed]: 'passed', [EXIT.failed]: 'failed', [EXIT.couldNotRun]: 'error' };

/** Runs an action and publishes its summary and outputs, whether or not it could do its job. */
export async function runNamedAction(name: string, suiteRoot: string): Promise<ExitCode> {
  const load = ACTIONS[name];
  if (!load) throw new Error(`There is no action named ${name}.`);
  const { action } = await load();
  process.once('uncaughtException', (error) => process.exit(publish(action, failure(name, error))));
  return publish(action, await execute(action, suiteRoot).catch((error: unknown) => failure(name, error)));
}

function publish(action: Action, result: ActionResult<string>): ExitCode {
  result.annotations?.forEach(annotate);
  for (const [name, output] of Object.entries(action.outputs))
    core.setOutput(name, result.outputs[name] ?? output.default);
  writeSummary(process.env, result.summary);
  return result.exitCode;
}

async function execute(action: Action, suiteRoot: string): Promise<ActionResult<string>> {
  const inputs = Object.entries(action.inputs).map(([name, input]): [string, unknown] => {
    const text = core.getInput(name);
    if (text !== '' && /(^|-)token$/.test(name)) core.setSecret(text);
    return [name, readInput(name, input, text)];
  });
  const { env } = process;
  const result = await action.run({
    inputs: Object.fromEntries(inputs),
    host: { cwd: env.GITHUB_WORKSPACE || process.cwd(), env, suiteRoot, now: new Date(), progress: log },
    log,
    group: (title, work) => core.group(withoutRunnerCommands(visible(title)), work),
  });
  return { ...result, outputs: { result: RESULTS[result.exitCode], ...result.outputs } };
}

function log(text: string): void {
  core.info(withoutRunnerCommands(visibleLines(text.trimEnd())));
}

function failure(name: string, thrown: unknown): ActionResult<string> {
  const error = toGovernanceError(thrown);
  if (core.isDebug() && thrown instanceof Error) log(thrown.stack ?? '');
  const cause = truncate(describeError(error), ANNOTATION_LENGTH);
  return {
    exitCode: error.exitCode,
    summary: md.blocks(`## ❌ ${name} could not finish`, md.prose(cause), error.hint && md.prose(error.hint)),
    outputs: {},
    annotations: [{ level: 'error', title: name, message: [cause, error.hint].join('\n').trim(), ...error.place }],
  };
}

function annotate({ level, message, title, path, line, column }: Annotation): void {
  core[level](truncate(withoutRunnerCommands(visibleLines(message)), ANNOTATION_LENGTH), {
    title: title && withoutRunnerCommands(visible(title)),
    file: path && withoutRunnerCommands(visible(path)),
    startLine: line,
    startColumn: column,
  });
}

function writeSummary(env: Env, markdown: string): void {
  if (!env.GITHUB_STEP_SUMMARY) return;
  const lines = markdown.split('\n');
  const notice = "\n\n_Cut here to fit GitHub's limit of 1 MiB._\n";
  const render = (shown: number): string => lines.slice(0, shown).join('\n') + (shown < lines.length ? notice : '');
  appendFileSync(env.GITHUB_STEP_SUMMARY, md.fitWithin(md.SUMMARY_LIMIT_BYTES, lines.length, render));
}
