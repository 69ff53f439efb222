import type { DataNode } from '../../../formats/data-node.js';
import { isReadable, usesBelow } from '../expression-uses.js';
import { actionOf, type AutomationFile, calledBy, inputOf, type JobPlace, type Place } from '../places.js';
import { KNOWN_ACTIONS } from './known-actions.js';
import { type Need, Unproven } from './needs.js';
import { type Reach, scriptNeeds } from './script-needs.js';

export interface Repository {
  files: readonly AutomationFile[];
  packageScripts: NonNullable<Reach['packageScripts']>;
}

/** What earlier steps of a job have left behind. */
interface Workspace {
  hasCredentials: boolean;
  /** Its root holds this repository, so that what is there can be read in advance. */
  isOwn: boolean;
}

interface Scope extends Repository {
  workspace: Workspace;
  /** The contexts that hold the token by another name, such as `env.gh_token`, with the name as it is written. */
  aliases: ReadonlyMap<string, string>;
  /** The `defaults.run` that apply, nearest first. */
  defaults: readonly (DataNode | undefined)[];
  /** The files that are being followed. */
  callers: readonly AutomationFile[];
}

const TOKEN = /^(github|secrets)(\.\*)?$|^github\.token$|^secrets\.github_token$/;
const TOKEN_INPUT = /^(repo-|github[-_])?token$/i;
const GITHUB_REGISTRY = /ghcr\.io|pkg\.github\.com|containers\.|\$\{\{/;

/** What a job's token must be allowed, as `scope: level`. Throws `Unproven` where the steps do not show all of it. */
export async function jobNeeds(
  job: JobPlace,
  repository: Repository,
  callers: AutomationFile[] = [],
): Promise<string[]> {
  const { node, file } = job;
  const scope = withVariablesOf([file.root, node], {
    ...repository,
    workspace: { hasCredentials: false, isOwn: true },
    aliases: new Map(),
    defaults: [node, file.root].map((holder) => holder.get('defaults', 'run')),
    callers: [...callers, file],
  });
  const containers = [node.get('container'), ...(node.get('services')?.entries.map(({ value }) => value) ?? [])];
  const handsOn = [
    node.get('with'),
    node.get('secrets'),
    ...containers.flatMap((each) => [each?.get('env'), each?.get('options')]),
  ];
  if (handsOn.some((part) => holdsToken(part, scope))) throw new Unproven('hands the token on');
  if (node.get('uses')) return calledNeeds(job, scope);
  // The runner signs in to GitHub's registry with the token, unasked.
  const pulls = containers.some((each) =>
    GITHUB_REGISTRY.test((each?.get('image') ?? each)?.text?.replace(/:.*/s, '') ?? ''),
  );
  return [...(pulls ? ['packages: read'] : []), ...(await stepsNeeds(job.steps, scope))];
}

/** GitHub refuses to start a workflow unless its caller has all that it asks for, whether that is used or not. */
async function calledNeeds(job: JobPlace, scope: Scope): Promise<string[]> {
  const called = calledBy(job, scope.files);
  if (!called || scope.callers.includes(called))
    throw new Unproven(`calls \`${actionOf(job.node)}\`, whose steps are not here to read`);
  const shared = called.root.get('permissions');
  const needs = declaredIn(shared);
  for (const each of called.jobs) {
    const own = each.node.get('permissions');
    needs.push(...((own ?? shared) ? declaredIn(own) : await jobNeeds(each, scope, [...scope.callers])));
  }
  return needs;
}

function declaredIn(permissions: DataNode | undefined): string[] {
  const needs = (permissions?.entries ?? []).map(({ name, value }) => `${name}: ${value.text ?? ''}`);
  const broad = permissions?.text ?? needs.find((need) => need === 'id-token: write');
  if (broad !== undefined) throw new Unproven(`calls a workflow that asks for \`${broad}\``);
  return needs.filter((need) => !need.endsWith(': none'));
}

function holdsToken(node: DataNode | undefined, { aliases }: Scope): boolean {
  if (!node) return false;
  if (!textsBelow(node).every((text) => !text.includes('${{') || isReadable(text)))
    throw new Unproven('has an expression that cannot be read');
  const isAlias = (context: string): boolean =>
    [...aliases.keys()].some((alias) => alias === context || alias.startsWith(`${context.replace(/\.\*$/, '')}.`));
  return usesBelow(node).contexts.some((context) => TOKEN.test(context) || isAlias(context));
}

const textsBelow = ({ text = '', items, entries }: DataNode): string[] => [
  text,
  ...[...items, ...entries.map(({ value }) => value)].flatMap(textsBelow),
];

function withVariablesOf(holders: readonly DataNode[], outer: Scope): Scope {
  const aliases = new Map(outer.aliases);
  const scope = { ...outer, aliases };
  for (const env of holders.map((holder) => holder.get('env'))) {
    if (env?.text !== undefined) throw new Unproven('computes its `env`');
    for (const { name, value } of env?.entries ?? [])
      if (holdsToken(value, scope)) aliases.set(`env.${name.toLowerCase()}`, name);
  }
  return scope;
}

const variablesIn = ({ aliases }: Scope): string[] =>
  [...aliases].flatMap(([context, name]) => (context.startsWith('env.') ? name : []));

async function stepsNeeds(steps: readonly Place[], outer: Scope): Promise<Need[]> {
  const needs: Need[] = [];
  for (const step of steps) {
    const scope = withVariablesOf([step.node], outer);
    const run = step.node.get('run');
    if (run) needs.push(...(await runNeeds(step.node, run, scope)));
    else if (/^[.$]\//.test(actionOf(step.node))) needs.push(...(await ownActionNeeds(step, scope)));
    else if (step.node.get('uses')) needs.push(...actionNeeds(step, scope));
  }
  return needs;
}

async function runNeeds(step: DataNode, run: DataNode, scope: Scope): Promise<Need[]> {
  if (holdsToken(run, scope)) throw new Unproven('pastes the token into a script');
  const variables = variablesIn(scope);
  if (variables.length === 0 && !scope.workspace.hasCredentials) return [];
  const setting = (key: string): string | undefined =>
    [step, ...scope.defaults].map((holder) => holder?.get(key)?.text).find(Boolean);
  const shell = setting('shell') ?? 'bash';
  if (!/^(bash|sh)\b/.test(shell)) throw new Unproven(`has a script for \`${shell}\` that can reach the token`);
  const isAtRoot = scope.workspace.isOwn && /^\.\/?$/.test(setting('working-directory') ?? '.');
  return scriptNeeds(run.text ?? '', { variables, packageScripts: isAtRoot ? scope.packageScripts : undefined });
}

async function ownActionNeeds(step: Place, scope: Scope): Promise<Need[]> {
  const action = scope.workspace.isOwn ? calledBy(step, scope.files) : undefined;
  if (action?.root.get('runs', 'using')?.text !== 'composite' || scope.callers.includes(action))
    throw new Unproven(`uses \`${actionOf(step.node)}\`, whose steps are not here to read`);
  const aliases = new Map([...scope.aliases].filter(([context]) => context.startsWith('env.')));
  const declared = action.root.get('inputs')?.entries ?? [];
  for (const name of [...declared, ...(step.node.get('with')?.entries ?? [])].map((input) =>
    input.name.toLowerCase(),
  )) {
    const fallback = declared.find((input) => input.name.toLowerCase() === name)?.value.get('default');
    if (holdsToken(inputOf(step.node, name) ?? fallback, scope)) aliases.set(`inputs.${name}`, name);
  }
  const inner = { ...scope, aliases, defaults: [], callers: [...scope.callers, action] };
  if (holdsToken(action.root.get('outputs'), inner)) throw new Unproven('hands the token on');
  return stepsNeeds(action.jobs[0]?.steps ?? [], inner);
}

function actionNeeds({ node, job }: Place, scope: Scope): Need[] {
  const name = actionOf(node);
  const known = KNOWN_ACTIONS.get(name);
  if (!known) throw new Unproven(`uses \`${name}\`, and any action can take the token`);
  const inputs = node.get('with')?.entries ?? [];
  const given = inputs.filter(({ value }) => holdsToken(value, scope)).map((input) => input.name);
  if (name === 'docker/login-action' && given.join() === 'password' && job?.steps.some(pushesImage))
    return ['packages: write'];
  if (given.some((input) => !TOKEN_INPUT.test(input)) || (variablesIn(scope).length > 0 && !known.needs))
    throw new Unproven(`gives the token to \`${name}\``);
  const hasOtherToken =
    given.length === 0 && inputs.some((input) => TOKEN_INPUT.test(input.name) && isSecret(input.value));
  if (name === 'actions/checkout') noteCheckout(node, hasOtherToken, scope.workspace);
  const needs = Object.entries(known.inputs ?? {}).flatMap(([input, more]) => {
    if (/^(false|never|disabled)$/.test(inputOf(node, input)?.text ?? 'false')) return [];
    if (more === 'unproven') throw new Unproven(`sets \`${input}\` for \`${name}\`, which may then need more`);
    return more;
  });
  return hasOtherToken ? [] : [...(known.needs ?? []), ...needs];
}

/** One secret and nothing else, so that it cannot fall back to the job's token. */
const isSecret = ({ text = '' }: DataNode): boolean => /^\$\{\{\s*secrets\.\w+\s*\}\}$/.test(text);

const pushesImage = ({ node }: Place): boolean =>
  /\bdocker push\b/.test(node.get('run')?.text ?? '') ||
  (actionOf(node) === 'docker/build-push-action' && (inputOf(node, 'push')?.text ?? 'false') !== 'false');

function noteCheckout(step: DataNode, hasOtherToken: boolean, workspace: Workspace): void {
  if (!hasOtherToken && inputOf(step, 'persist-credentials')?.text !== 'false') workspace.hasCredentials = true;
  if (inputOf(step, 'repository') && !inputOf(step, 'path')) workspace.isOwn = false;
}
