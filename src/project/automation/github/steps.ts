import { joinPath, resolveInside } from '../../../base/paths.js';
import type { DataNode } from '../../../formats/data-node.js';
import type { Sources } from '../../../stacks/sources.js';
import { stepsOf } from '../../workflows.js';
import { type CiRun, type CiStep, firstLineOf, type Obstacle, ON_OTHER_EVENTS } from '../ci-job.js';
import { readAction } from './actions.js';
import {
  fill,
  FOR_REPORTS,
  knownTexts,
  mayHold,
  recordOf,
  type Scope,
  secretsAmong,
  textOf,
  Unresolved,
  valueOf,
  variablesIn,
} from './scope.js';

export interface StepReading {
  sources: Sources;
  /** Takes the steps, and what they set up. */
  run: CiRun;
  scope: Scope;
  defaults: { folder?: DataNode; shell?: DataNode };
  /** The variables and the leniency of the steps that call a composite action. */
  outer: Pick<CiStep, 'env' | 'isAdvisory'>;
  depth: number;
}

const JOINS_JOBS = /\bneeds\.[\w*-]+\.result\b|toJSON\(needs\)/i;
const DEEPEST_ACTION = 5;

export async function readSteps(steps: readonly DataNode[], reading: StepReading): Promise<void> {
  for (const [index, step] of steps.entries()) {
    const own = recordOf(step.get('env'), reading.scope);
    const scope = { ...reading.scope, env: { ...reading.scope.env, ...own } };
    if (!mayHold(step.get('if'), scope)) {
      // Deleting the job would also delete what it does after a merge.
      const label = (step.get('name') ?? step.get('uses'))?.text?.split('@')[0] ?? 'a step';
      const obstacle = { reason: ON_OTHER_EVENTS };
      if (/\bgithub\./.test(step.get('if')?.text ?? ''))
        reading.run.steps.push({ label, script: '', folder: '', env: {}, obstacle });
      continue;
    }
    const name = valueOf(step.get('name'), scope);
    const common = {
      env: { ...reading.outer.env, ...variablesIn(step.get('env'), reading.scope) },
      isAdvisory:
        reading.outer.isAdvisory === true ||
        (valueOf(step.get('continue-on-error'), scope) === true && !failsLater(step, steps.slice(index + 1))),
    };
    const uses = step.get('uses')?.text;
    const written = step.get('run')?.text;
    // It only passes on the results of other jobs.
    if (JOINS_JOBS.test(`${written ?? ''} ${step.get('if')?.text ?? ''}`)) continue;
    if (written !== undefined) {
      const label = typeof name === 'string' ? name : firstLineOf(written);
      const read = readScript(step, written, { ...reading, scope }, own);
      reading.run.steps.push({ label, ...common, ...read });
      if (!read.obstacle) noteJobToken(own, reading.run);
    } else if (uses !== undefined && !(await readComposite(step, uses, { ...reading, scope, outer: common }))) {
      const onServer = (url: string): unknown => scope.servers?.set(step.get('id')?.text?.toLowerCase() ?? '', url);
      const read = await readAction(uses, recordOf(step.get('with'), scope), { ...reading, onServer });
      reading.run.steps.push(...read.map((each) => ({ ...common, ...each, name: step.get('name')?.text })));
      // A setup action may install the dependencies too.
      for (const [name, secret] of read.length === 0 ? Object.entries(secretsAmong(own)) : [])
        reading.run.steps.push({
          ...common,
          label: `the variable ${name}`,
          script: '',
          folder: '',
          obstacle: { reason: `needs the secret ${secret}`, secrets: { [name]: secret } },
        });
    }
  }
}

/** Whether one of the `later` steps takes up the failure of `step`, to fail the job or to try again. */
function failsLater(step: DataNode, later: readonly DataNode[]): boolean {
  const id = step.get('id')?.text;
  const workOf = (each: DataNode): string | undefined => (each.get('run') ?? each.get('uses'))?.text;
  return later.some((each) => {
    const text = JSON.stringify(each);
    const readsOutcome = (id !== undefined && text.includes(`steps.${id}.outcome`)) || text.includes('steps.*.outcome');
    return readsOutcome && (/\bexit [1-9]|setFailed|"run":"false"/.test(text) || workOf(each) === workOf(step));
  });
}

/** The gates are not given it. Most commands do without, but one that installs from GitHub Packages does not. */
export function noteJobToken(env: Record<string, unknown>, run: CiRun): void {
  const [name] =
    Object.entries(env).find(
      ([each, value]) => value instanceof Unresolved && value.isJobToken && !FOR_REPORTS.test(each),
    ) ?? [];
  if (name !== undefined) run.doubt ??= `has the workflow's token as ${name}, which the gates do not get`;
}

function readScript(
  step: DataNode,
  written: string,
  { scope, defaults }: StepReading,
  own: Record<string, unknown>,
): Pick<CiStep, 'script' | 'folder' | 'hasPipefail' | 'obstacle'> {
  const script = fill(written, scope, 'script');
  const place = valueOf(step.get('working-directory') ?? defaults.folder, scope) ?? '.';
  const folder = place instanceof Unresolved ? undefined : folderInWorkspace(textOf(place));
  const shell = textOf(valueOf(step.get('shell') ?? defaults.shell, scope));
  const text = script instanceof Unresolved ? written : script;
  // A variable of the job is there for some step. That this one needs it shows only if it names it.
  const lacking = Object.entries(scope.env).flatMap(([name, value]) => {
    const isNeeded = value instanceof Unresolved && (text.includes(name) || (name in own && !value.isIncidental));
    return isNeeded ? value : [];
  });
  const unresolved = [script, place, ...lacking].find((value) => value instanceof Unresolved);
  const reason = unresolved?.reason ?? otherObstacle(text, shell, folder, scope);
  const obstacle: Obstacle | undefined = reason === undefined ? undefined : { reason, secrets: secretsAmong(own) };
  return { script: text, folder: folder ?? '', hasPipefail: shell === 'bash' || shell.includes('pipefail'), obstacle };
}

function otherObstacle(script: string, shell: string, folder: string | undefined, { os }: Scope): string | undefined {
  if (folder === undefined) return 'runs outside the repository';
  if (/GITHUB_(BASE_REF|HEAD_REF|EVENT_PATH)|\$\{?GITHUB_TOKEN|(exec|npx|yarn) danger\b/.test(script))
    return 'works only on a pull request';
  const isBash = shell === '' ? os !== 'Windows' : /^(ba)?sh\b/.test(shell);
  // Plain calls of programs mean the same in every shell.
  const isPlain = /^(pwsh|powershell|cmd|)$/.test(shell) && !/[$%`(|]|^[ \t]*[A-Z]\w+-[A-Z]/m.test(script);
  return isBash || isPlain ? undefined : `is written for ${shell.split(' ')[0] || 'PowerShell'}`;
}

export const folderInWorkspace = (written: string): string | undefined =>
  resolveInside('', written.replace(/^\$\{?GITHUB_WORKSPACE\}?/, '.').replaceAll('\\', '/'));

async function readComposite(step: DataNode, uses: string, reading: StepReading): Promise<boolean> {
  const { sources, scope, depth } = reading;
  const folder = /^[.$]\//.test(uses) ? resolveInside('', uses.slice(2)) : undefined;
  if (folder === undefined || depth >= DEEPEST_ACTION) return false;
  const action =
    (await sources.data(joinPath(folder, 'action.yml'))) ?? (await sources.data(joinPath(folder, 'action.yaml')));
  if (action?.get('runs', 'using')?.text !== 'composite') return false;
  const given = { ...defaultInputs(action.get('inputs'), scope), ...recordOf(step.get('with'), scope) };
  // An action's inputs are always text.
  const inputs = { ...given, ...knownTexts(given) };
  await readSteps(stepsOf(action.get('runs', 'steps')), {
    ...reading,
    scope: { ...scope, inputs },
    defaults: {},
    depth: depth + 1,
  });
  return true;
}

export const defaultInputs = (declared: DataNode | undefined, scope: Scope): Record<string, unknown> =>
  Object.fromEntries((declared?.entries ?? []).map(({ name, value }) => [name, valueOf(value.get('default'), scope)]));
