import { lazy } from '../../../base/collections.js';
import { joinPath, resolveInside } from '../../../base/paths.js';
import { RUNTIME_IDS, RUNTIMES } from '../../../stacks/end-of-life.js';
import type { Sources } from '../../../stacks/sources.js';
import type { ActionInputs } from '../../../stacks/tool-table.js';
import { allTools } from '../../../stacks/tools.js';
import type { CiRun, CiStep, Obstacle } from '../ci-job.js';
import { knownTexts, type Scope, Unresolved } from './scope.js';
import { addDatabaseOf, guessedServer, SERVICE_ACTIONS } from './services.js';

type ActionStep = Pick<CiStep, 'label' | 'script' | 'folder' | 'obstacle'>;

const COMMANDS = new Map<string, (inputs: ActionInputs) => string[]>([
  ['extractions/setup-just', () => ['pipx install rust-just']],
  ['arduino/setup-task', () => ['npm install --global @go-task/cli']],
  ['go-task/setup-task', () => ['npm install --global @go-task/cli']],
  [
    'awalsh128/cache-apt-pkgs-action',
    ({ packages = '' }) => [
      `sudo apt-get update && sudo apt-get install --yes ${packages.replace(/\s+/g, ' ').trim()}`,
    ],
  ],
]);

/** A service cannot be given the command that a replica set needs. */
const replicaSet = ({
  'mongodb-replica-set': set,
  'mongodb-version': version = 'latest',
  'mongodb-port': port = '27017',
  ...rest
}: ActionInputs): string[] | undefined => {
  const start = `rs.initiate({ _id: "${set ?? ''}", members: [{ _id: 0, host: "localhost:${port}" }] })`;
  const client = /^[34]\./.test(version) ? 'mongo' : 'mongosh';
  return set === undefined || rest['mongodb-username']
    ? undefined
    : [
        `docker run --detach --name mongodb --publish ${port}:${port} mongo:${version} --port ${port} --replSet ${set}\n` +
          `for try in $(seq 60); do docker exec mongodb ${client} --port ${port} --eval '${start}' && break; sleep 1; done`,
      ];
};

/** These change nothing that a check sees, or only join other jobs. */
const NEEDLESS =
  /(^|\/)(cache(\/\w+)?|paths-filter|changed-files|harden-runner|cancel-workflow-action|skip-duplicate-actions|alls-green|ci-passed|free-disk-space|setup-qemu-action)$/;
/** These only run the command that they are given. */
const WRAPPERS = /\/(retry|setup-xvfb|xvfb-action)$/;
/** Inputs of known actions for which qa.yml has no place. */
const SHAPES_THE_MACHINE =
  /^(only-new-issues|extensions|(gradle|maven)-version|server-id|source-url|java-package|targets?|bundler|rubygems|cli_config_\w+)$/;
/** What the machine has without being asked. */
const USUAL_VALUE =
  /^(|false|wrapper|jdk|default|bcmath|ctype|curl|dom|fileinfo|filter|gd|iconv|intl|json|libxml|mbstring|openssl|pcntl|pdo|(pdo_)?(mysql|pgsql|sqlite)|soap|tokenizer|xml\w*|zip)$/i;
const REPORTS =
  /upload|codecov|coveralls|codeclimate|qlty|coverage|report|junit|test-(results?|summary)|comment|slack|annotat|dependency-submission/;
/** With such an input, a report is a check. */
const FLOOR = /below|threshold|(^|[-_])min(imum)?([-_]|$)/i;
const CREDENTIALS =
  /configure-aws-credentials|ecr-login|azure\/login|google-github-actions\/auth|docker\/login|vault-action|ssh-agent|app-token|secrets?-?manager|keyvault|tailscale|openvpn/;

/** What an action, or a workflow of another repository, comes to. What it sets up goes into `run`. */
export async function readAction(
  uses: string,
  given: Record<string, unknown>,
  {
    run,
    sources,
    scope,
    onServer,
  }: { run: CiRun; sources: Sources; scope?: Scope; onServer?: (url: string) => unknown },
): Promise<ActionStep[]> {
  const [written = '', ref = ''] = uses.split('@');
  const name = written.toLowerCase();
  const inputs: ActionInputs = knownTexts(given);
  const folder = resolveInside('', firstOf(inputs, /^(dir|directory|work(ing)?[-_]?dir(ectory)?)$/i) ?? '.') ?? '';
  const step = (script: string, obstacle?: Obstacle): ActionStep => ({ label: written, script, folder, obstacle });
  if (name === 'actions/checkout') {
    const isOwn = inputs.repository?.toLowerCase() === scope?.repository?.toLowerCase();
    const isElsewhere = (/^[\w.-]+\//.test(inputs.repository ?? '') && !isOwn) || !/^(\.\/?)?$/.test(inputs.path ?? '');
    if (isElsewhere)
      return [step('', { reason: 'checks out another repository, or into another folder', blocks: true })];
    if (/^(true|recursive)$/.test(inputs.submodules ?? '')) run.checkout.submodules = true;
    if (inputs.lfs === 'true') run.checkout.lfs = true;
    if (inputs['fetch-depth'] === '0') run.checkout.history = true;
    return [];
  }
  if (given.key instanceof Unresolved && /^github\.(sha|run_id)$/.test(given.key.source))
    run.doubt ??= "may take another job's files from the cache";
  if (NEEDLESS.test(name)) return [];
  const setsUp = readVersions({ name, ref }, given, run);
  const services = Object.hasOwn(SERVICE_ACTIONS, name) ? SERVICE_ACTIONS[name]?.(inputs) : undefined;
  Object.assign(run.services, services);
  const ofStacks = await stackActions();
  const known =
    (ofStacks.get(name) ?? (name.endsWith('/mongodb-github-action') ? replicaSet : COMMANDS.get(name)))?.(
      inputs,
      ref,
    ) ?? (setsUp || services ? [] : undefined);
  const dropped = Object.keys(given).find(
    (input) =>
      SHAPES_THE_MACHINE.test(input) && !inputs[input]?.split(/[\s,]+/).every((value) => USUAL_VALUE.test(value)),
  );
  if (known && dropped !== undefined) run.doubt ??= `gives ${written} \`${dropped}\`, which is not carried`;
  if (known) return known.map((script) => step(script));

  if (CREDENTIALS.test(name)) return [step('', { reason: 'signs in to another service', blocks: true })];
  if (name.endsWith('/download-artifact')) return [step('', { reason: "takes another job's files", blocks: true })];
  const server = guessedServer(name, inputs, { isRuby: sources.snapshot.has('Gemfile') });
  if (server) {
    Object.assign(run.services, server.services);
    onServer?.(server.url);
    return [step('', { reason: 'is an action that cannot be read, and the service that stands in for it is a guess' })];
  }
  // That one's `script` is JavaScript.
  const commands = (name.endsWith('/github-script') ? [] : await commandsAmong(inputs, sources, folder)).map((script) =>
    step(script),
  );
  if (name.endsWith('/retry')) run.doubt ??= 'tries a command again if it fails, and qa does not';
  if (WRAPPERS.test(name)) return commands;
  const setsFloor = Object.entries(inputs).some(
    ([input, value]) => FLOOR.test(input) && !/^(false|0|)$/.test(value ?? ''),
  );
  if (commands.length === 0 && REPORTS.test(name) && !setsFloor && !/\/workflows\/|sarif|pages/.test(name))
    return [step('', { reason: 'only reports', isMinor: true })];
  const mentions = [uses, ...Object.entries(inputs).flat()].join(' ').toLowerCase();
  if (name.includes('/workflows/')) addDatabaseOf(inputs, run);
  const kind = name.includes('/workflows/') ? 'a workflow of another repository' : 'an action';
  return [
    step('', {
      reason: `is ${kind}, whose steps cannot be read`,
      isUnread: true,
      mentions,
      inputs: Object.keys(given),
    }),
    ...commands,
  ];
}

/** Shared actions and workflows are often told what to run: a script, or the names of package scripts. */
async function commandsAmong(inputs: ActionInputs, sources: Sources, folder: string): Promise<string[]> {
  const scripts = (await sources.data(joinPath(folder, 'package.json')))?.get('scripts');
  return Object.entries(inputs).flatMap(([key, value = '']) => {
    if (!/^(run|(\w+[-_])*(commands?|cmd|scripts?))$/i.test(key)) return [];
    const names = value.match(/[^\s"',[\]]+/g) ?? [];
    if (names.every((each) => scripts?.get(each))) return names.map((each) => `npm run ${each}`);
    return /^[\w./]\S* /.test(value.trim()) ? value : [];
  });
}

const firstOf = (inputs: ActionInputs, key: RegExp): string | undefined =>
  Object.entries(inputs).find(([name, value]) => key.test(name) && value)?.[1];

/** True for a runtime's own setup action. Any other may still be told a version, as `java_version`. */
function readVersions(
  { name, ref }: { name: string; ref: string },
  given: Record<string, unknown>,
  run: CiRun,
): boolean {
  const inputs = knownTexts(given);
  let isSetup = false;
  for (const id of RUNTIME_IDS) {
    const setup = Object.entries(RUNTIMES[id].setupActions).find(([action]) => action === name)?.[1];
    const named = firstOf(inputs, new RegExp(`^${id}[-_]?version$`, 'i')) ?? /^\d[\d.]*$/.exec(inputs[id] ?? '')?.[0];
    const written = setup && !(given[setup.version] instanceof Unresolved) ? inputs[setup.version] : named;
    const version = written || (setup?.refIsVersion && /^(\d+\.|stable|beta|nightly)/.test(ref) ? ref : undefined);
    const isNamed = version && /^[\w<>=~^]/.test(version) && !/^\.|version/.test(version);
    if (isNamed)
      run.versions[id] = version
        .trim()
        .replace(/(?<=\d)(\.[x*])+$/gm, '')
        .replace(/^v(?=\d)/, '');
    else if (setup) run.versions[id] ??= null;
    isSetup ||= setup !== undefined;
  }
  return isSetup;
}

const stackActions = lazy(
  async () => new Map((await allTools()).flatMap(({ actions = {} }) => Object.entries(actions))),
);
