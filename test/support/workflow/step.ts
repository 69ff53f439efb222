import { delimiter, resolve } from 'node:path';
import { type ActionOptions, parseRunnerFile, runStepProcess } from '../action.js';
import { NODE_FLAGS } from '../process.js';
import type { TestFolder } from '../repository.js';
import { defaultVariables } from './contexts.js';
import { evaluate, evaluateTexts, holds, mapValues, type Scope } from './expressions.js';
import type { Runner } from './job.js';
import { loadAction } from './load.js';
import { checkPin } from './pins.js';
import { standInFor } from './stand-ins/index.js';
import type { Definition, Published, StandIn, Texts } from './types.js';

type Executed = Partial<Published> & { failed: boolean; inputs?: Texts };

const SHELLS: Record<string, [string, ...string[]]> = {
  unspecified: ['bash', '-e'],
  bash: ['bash', '--noprofile', '--norc', '-eo', 'pipefail'],
  sh: ['sh', '-e'],
};

export function executeStep(runner: Runner, step: Definition, scope: Scope): Promise<Executed> {
  if (step.run !== undefined) return runScript(runner, step, scope);
  const given = evaluateTexts(step.with, scope);
  const [, origin, name] = /^([$.]|[\w-]+\/governance)\/actions\/([\w-]+)(@.+)?$/.exec(step.uses) ?? [];
  if (!name && step.uses.startsWith('./')) return runWrapper(runner, step.uses, given, scope);
  if (!name) return runStandIn(runner, step.uses, given, scope);
  if (origin === '.') return runOurAction(runner, { home: runner.workspace, name, given }, scope);
  return runOurAction(runner, { home: runner.sources[origin === '$' ? 'home' : 'suite'], name, given }, scope);
}

function runScript(runner: Runner, step: Definition, scope: Scope) {
  const fallback = runner.contexts.runner.os === 'Windows' ? 'pwsh' : 'unspecified';
  const shell = step.shell ?? runner.defaults.shell ?? fallback;
  if (!SHELLS[shell]) throw new Error(`The harness has no shell ${shell}; say "shell: bash".`);
  const [command, ...flags] = SHELLS[shell];
  const script = runner.files.write({ 'step.sh': evaluate(step.run, scope) }).path('step.sh');
  const folder = evaluate(step['working-directory'], scope) ?? runner.defaults['working-directory'] ?? '.';
  const cwd = resolve(runner.workspace.root, folder);
  return asProcess(runner, scope, (options) => runStepProcess(command, [...flags, script], { ...options, cwd }));
}

async function runOurAction(
  runner: Runner,
  { home, name, given }: { home: TestFolder; name: string; given: Texts },
  scope: Scope,
) {
  const { inputs: declared = {}, runs } = loadAction(home, `actions/${name}`);
  const undeclared = Object.keys(given).filter((input) => !(input in declared));
  if (undeclared.length > 0) throw new Error(`${name} declares no input ${undeclared.join(', ')}`);
  const inputs = {
    ...evaluateTexts(
      mapValues(declared, (input) => input?.default),
      scope,
    ),
    ...given,
  };
  const standIn = runner.run.options.standIns?.[name];
  if (standIn) return callStandIn(runner, standIn, inputs, scope);
  const variables = Object.entries(inputs).map(([input, text]) => [`INPUT_${input.toUpperCase()}`, text]);
  const start = ({ env, ...options }: ActionOptions) =>
    runStepProcess(process.execPath, [...NODE_FLAGS, home.path(`actions/${name}/${runs.main}`)], {
      ...options,
      env: { ...Object.fromEntries(variables), ...env },
    });
  return { ...(await asProcess(runner, scope, start)), inputs };
}

async function asProcess(
  runner: Runner,
  scope: Scope,
  start: (options: ActionOptions) => ReturnType<typeof runStepProcess>,
) {
  const files = runner.files.write({ env: '', path: '' });
  const { github } = runner.run;
  const env: Texts = {
    ...runner.run.options.env,
    ...(scope.contexts.env as Texts),
    ...defaultVariables(runner.contexts),
    GITHUB_ENV: files.path('env'),
    GITHUB_PATH: files.path('path'),
  };
  env.PATH = [...runner.path, env.PATH ?? process.env.PATH].join(delimiter);
  const result = await start({ cwd: runner.workspace.root, env, event: github.event, eventName: github.event_name });
  Object.assign(runner.env, parseRunnerFile(files.read('env')));
  runner.path.unshift(...files.read('path').split('\n').filter(Boolean).reverse());
  runner.secrets.push(...result.commands.filter(({ command }) => command === 'add-mask').map(({ message }) => message));
  const { outputs, annotations, summary } = result;
  return { failed: result.code !== 0, outputs, annotations, summary, log: result.stdout + result.stderr };
}

/** A local composite action that only calls others. It reports the inputs that those were given. */
async function runWrapper(runner: Runner, folder: string, given: Texts, outer: Scope): Promise<Executed> {
  const { inputs: declared, runs } = loadAction(runner.workspace, folder);
  const inputs = { ...mapValues(declared, (input) => input.default ?? ''), ...given };
  const scope = { ...outer, contexts: { ...outer.contexts, inputs } };
  const passed = {};
  for (const step of runs.steps.filter((step: Definition) => holds(step.if, scope))) {
    const executed = await executeStep(runner, step, scope);
    if (executed.failed) return executed;
    Object.assign(passed, executed.inputs);
  }
  return { failed: false, inputs: passed };
}

function runStandIn(runner: Runner, uses: string, inputs: Texts, scope: Scope) {
  const name = checkPin(uses, Object.keys(inputs));
  return callStandIn(runner, standInFor(name, runner.run.options), inputs, scope);
}

async function callStandIn(runner: Runner, standIn: StandIn, inputs: Texts, scope: Scope) {
  const { run, workspace, permissions, contexts } = runner;
  const call = { inputs, env: scope.contexts.env as Texts, github: contexts.github, permissions, workspace, run };
  const { outputs = {}, failure, secrets = [] } = (await standIn(call)) || {};
  runner.secrets.push(...secrets);
  const annotations = failure ? [{ command: 'error', message: failure }] : [];
  return { failed: Boolean(failure), inputs, outputs, annotations };
}
