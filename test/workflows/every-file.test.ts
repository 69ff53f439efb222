import { basename } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { ACTIONS } from '../../src/actions/actions.js';
import { defaultText } from '../../src/base/options.js';
import { diagnosticsOf } from '../support/workflow/diagnostics.js';
import { loadWorkflow } from '../support/workflow/load.js';
import { checkPin, pinOf } from '../support/workflow/pins.js';
import { ACTION_FILES, STARTER_FOLDER, suite, WORKFLOW_FILES } from '../support/workflow/suite-files.js';

const WORKFLOWS = new Map<string, any>(WORKFLOW_FILES.map((path) => [path, parse(suite.read(path))]));
const isOurs = (uses) => /^(\$|\.|[^/]+\/governance)\//.test(uses);
/** The path in the suite that a `uses` of ours leads to. */
const pathOf = (uses) => uses.replace(/^(\$|\.|[^/]+\/governance)\/|@.*/g, '');
const load = (name, content) => loadWorkflow({ name, content }, { home: suite, suite });

/** An allow-list must have these for the workflow to start at all, whatever a step's `if` says. */
const OF_OTHER_OWNERS = {
  '.github/workflows/release-pull-request.yml': ['googleapis/release-please-action'],
  '.github/workflows/security.yml': ['trufflesecurity/trufflehog'],
};

function expectPins(steps, text) {
  for (const step of steps.filter(({ uses }) => uses && !isOurs(uses))) {
    checkPin(step.uses, Object.keys(step.with ?? {}));
    expect(text).toContain(`${step.uses} # ${pinOf(step.uses).version}`);
  }
}

describe.each(WORKFLOW_FILES)('%s', (path) => {
  const text = suite.read(path);
  const workflow = WORKFLOWS.get(path);
  const jobs = Object.entries<any>(workflow.jobs).filter(([, job]) => job.steps);
  const steps = jobs.flatMap(([, job]) => job.steps);

  test('has no diagnostics', async () => expect(await diagnosticsOf(path)).toEqual([]));

  test('grants what the workflows that it calls ask for', () =>
    expect(load(path, text)).resolves.toHaveProperty('jobs'));

  test('has no expression inside run', () => {
    expect(steps.filter(({ run }) => String(run).includes('${{'))).toEqual([]);
  });

  test('pins third-party actions to known commits, and says which version each is', () => expectPins(steps, text));

  test("names no other owner's action that it can do without", () => {
    const names = steps.flatMap(({ uses }) => (uses && !isOurs(uses) ? uses.split('@')[0] : []));
    expect(names.filter((name) => !/^(actions|github)\//.test(name))).toEqual(OF_OTHER_OWNERS[path] ?? []);
  });

  test("lets each job that loads one of the suite's actions read contents, for a private copy", async () => {
    // A job that names no permissions has its caller's, so it is judged under each caller.
    const lacking = (loaded) =>
      Object.entries<any>(loaded.jobs).flatMap(([id, { callee, steps = [], grant }]) => {
        if (callee) return lacking(callee).map((inner) => `${id} / ${inner}`);
        return steps.some(({ uses }) => isOurs(uses)) && !grant.contents ? id : [];
      });
    expect(lacking(await load(path, text))).toEqual([]);
  });

  test('passes the source token to each workflow that takes one, and a starter to each action', () => {
    const calls = Object.values<any>(workflow.jobs).filter(({ uses }) => uses);
    const handed = [
      ...calls.map(({ uses, secrets }) => [WORKFLOWS.get(pathOf(uses)).on.workflow_call.secrets, secrets]),
      ...steps
        .filter(({ uses }) => /^[\w-]+\/governance\//.test(uses))
        .map((step) => [parse(suite.read(`${pathOf(step.uses)}/action.yml`)).inputs, step.with]),
    ];
    for (const [taken = {}, given = {}] of handed)
      for (const name of Object.keys(taken).filter((name) => /source.token/i.test(name)))
        expect(given[name]).toBe('${{ secrets.GOVERNANCE_SOURCE_TOKEN }}');
  });

  test("runs Gitleaks only on a whole clone, and never by its action, which reads a pull request's first 30 commits", () => {
    expect(steps.filter(({ uses }) => /gitleaks/i.test(uses))).toEqual([]);
    for (const [, job] of jobs.filter(([, job]) => job.steps.some(({ run }) => /gitleaks/i.test(run))))
      expect(job.steps[0].with['fetch-depth']).toBe(0);
  });

  test('gives every job that runs steps a timeout', () => {
    expect(jobs.filter(([, job]) => !job['timeout-minutes']).map(([id]) => id)).toEqual([]);
  });
});

describe('starters', () => {
  const starters = STARTER_FOLDER.filter((path) => path.endsWith('.yml'));
  const propertiesOf = (path) => path.replace(/\.yml$/, '.properties.json');

  test('every reusable workflow has one that calls it', () => {
    const reusable = WORKFLOW_FILES.filter(
      (path) => path.startsWith('.github/') && 'workflow_call' in WORKFLOWS.get(path).on,
    );
    const calls = starters.map((path) => suite.read(path)).join('\n');
    expect(reusable.filter((path) => !calls.includes(`/governance/${path}@v`))).toEqual([]);
  });

  test.each(Object.entries<string>(parse(suite.read('test/compatibility/fixtures/v1/callers.yml'))))(
    'the first release of %s still starts',
    (name, text) => expect(load(name, text)).resolves.toHaveProperty('jobs'),
  );

  test('each has one properties file', () => {
    expect(STARTER_FOLDER.filter((path) => path.endsWith('.json')).sort()).toEqual(starters.map(propertiesOf).sort());
  });

  test.each(starters)('%s has valid properties', (path) => {
    const {
      name,
      description,
      iconName,
      categories = [],
      filePatterns = [],
      ...unknown
    } = JSON.parse(suite.read(propertiesOf(path)));
    expect(unknown).toEqual({});
    for (const text of [name, description, ...categories]) expect(text).toMatch(/\w/);
    expect([categories, filePatterns].every(Array.isArray)).toBe(true);
    for (const pattern of filePatterns) expect(() => new RegExp(pattern)).not.toThrow();
    if (iconName && !/^octicon [a-z-]+$/.test(iconName)) expect(STARTER_FOLDER).toContain(`workflows/${iconName}.svg`);
  });
});

describe('the language service can object', () => {
  const withStep = (step) => `on: push\njobs:\n  a:\n    runs-on: ubuntu-latest\n    steps:\n      - ${step}\n`;
  const withCall = (call) => `on: push\njobs:\n  a:\n    uses: org/governance/.github/workflows/${call}\n`;

  test.each([
    ['x.yml', withStep('{ run: make, shel: bash }'), "Unexpected value 'shel'"],
    ['x.yml', withStep('{ run: make, if: github.evnt_name }'), 'Context access might be invalid: evnt_name'],
    ['x.yml', withStep('uses: $/actions/absent'), 'Unable to resolve action'],
    ['x.yml', withStep('{ uses: $/actions/ci-passed, with: { job: x } }'), "Invalid action input 'job'"],
    ['x.yml', withCall('absent.yml@v1'), 'Unable to find reusable workflow'],
    ['x.yml', withCall('qa.yml@v1\n    with: { nope: 1 }'), 'nope is not defined'],
    ['x/action.yml', 'name: x\ndescription: x\nruns: { using: node24 }\n', 'main'],
  ])('case %#', async (path, text, message) => {
    expect((await diagnosticsOf(path, text)).join('\n')).toContain(message);
  });
});

/** Where a workflow is meant to have another default than the action that it passes the input to. */
const OWN_DEFAULTS = {
  'access-audit.yml: artifact': 'access-report',
  'health-audit-org.yml: artifact': 'health-report',
  'health-audit-org.yml: fail-on': 'never',
};
const CHOICES_NOT_OFFERED = { 'health-audit-org.yml: mode': ['remediate'] };

test('the folders in actions/ are the registered actions', () => {
  const expected = Object.keys(ACTIONS).map((name) => `actions/${name}/action.yml`);
  expect(ACTION_FILES.filter((path) => path.startsWith('actions/'))).toEqual(expected.sort());
});

test.each(ACTION_FILES)('%s has no diagnostics, and pins what it uses', async (path) => {
  expect(await diagnosticsOf(path)).toEqual([]);
  expectPins(parse(suite.read(path)).runs.steps ?? [], suite.read(path));
});

describe.each(Object.entries(ACTIONS))('%s', (name, load) => {
  const manifest = parse(suite.read(`actions/${name}/action.yml`));

  test('names its inputs and outputs in kebab case', () => {
    for (const key of Object.keys({ ...manifest.inputs, ...manifest.outputs }))
      expect(key).toMatch(/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/);
  });

  test('is passed workflow inputs of its own type, default and choices', async () => {
    const { inputs } = (await load()).action;
    for (const [path, workflow] of WORKFLOWS) {
      const steps = Object.values<any>(workflow.jobs).flatMap((job) => job.steps ?? []);
      const passed = steps
        .filter(({ uses }) => uses === `$/actions/${name}`)
        .flatMap((step) => Object.entries(step.with ?? {}));
      for (const [key, value] of passed) {
        const source = /^\$\{\{ inputs\.([\w-]+) \}\}$/.exec(String(value))?.[1];
        const declared = workflow.on.workflow_call?.inputs?.[source];
        if (!declared) continue;
        const where = `${basename(path)}: ${source}`;
        const { type, choices = [] } = inputs[key];
        const isNamed = (choice) => new RegExp(`\\b${choice}\\b`).test(declared.description);
        expect({
          where,
          type: declared.type,
          default: String(declared.default ?? ''),
          unnamedChoices: choices.filter((choice) => !isNamed(choice)),
        }).toEqual({
          where,
          // A boolean cannot be left unset.
          type:
            type === 'flag' && inputs[key].default !== undefined ? 'boolean' : type === 'integer' ? 'number' : 'string',
          default: OWN_DEFAULTS[where] ?? defaultText(inputs[key]) ?? '',
          unnamedChoices: CHOICES_NOT_OFFERED[where] ?? [],
        });
      }
    }
  });

  // The language service does not check this for `$/` actions.
  test('is asked only for outputs that it has', () => {
    const jobs = [...WORKFLOWS.values()].flatMap((workflow) => Object.values<any>(workflow.jobs));
    const asked = jobs.flatMap((job) =>
      (job.steps ?? [])
        .filter(({ id, uses }) => id && uses === `$/actions/${name}`)
        .flatMap(({ id }) => [...JSON.stringify(job).matchAll(new RegExp(`steps\\.${id}\\.outputs\\.([\\w-]+)`, 'g'))]),
    );
    expect(asked.map(([, output]) => output).filter((output) => !(output in manifest.outputs))).toEqual([]);
  });
});
