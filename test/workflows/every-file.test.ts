import { basename } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { ACTIONS } from '../../src/actions/actions.js';
import { diagnosticsOf } from '../support/workflow/diagnostics.js';
import { loadWorkflow } from '../support/workflow/load.js';
import { checkPin, pinOf } from '../support/workflow/pins.js';
import { ACTION_FILES, STARTER_FOLDER, suite, WORKFLOW_FILES } from '../support/workflow/suite-files.js';

const WORKFLOWS = new Map<string, any>(WORKFLOW_FILES.map((path) => [path, parse(suite.read(path))]));
const isOurs = (uses) => /^(\$|\.|[^/]+\/governance)\//.test(uses);

describe.each(WORKFLOW_FILES)('%s', (path) => {
  const text = suite.read(path);
  const workflow = WORKFLOWS.get(path);
  const jobs = Object.entries<any>(workflow.jobs).filter(([, job]) => job.steps);
  const steps = jobs.flatMap(([, job]) => job.steps);

  test('has no diagnostics', async () => expect(await diagnosticsOf(path)).toEqual([]));

  test('grants what the workflows that it calls ask for', () =>
    expect(loadWorkflow({ name: path, content: text }, { home: suite, suite })).resolves.toHaveProperty('jobs'));

  test('has no expression inside run', () => {
    expect(steps.filter(({ run }) => String(run).includes('${{'))).toEqual([]);
  });

  test('pins third-party actions to known commits, and says which version each is', () => {
    for (const step of steps.filter(({ uses }) => uses && !isOurs(uses))) {
      checkPin(step.uses, Object.keys(step.with ?? {}));
      const { version } = pinOf(step.uses);
      expect(text).toContain(`${step.uses} # ${version}`);
    }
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

  test('each has its row in the table of least permissions', () => {
    const table = suite
      .read('docs/tokens.md')
      .match(/^\|[^|]*/gm)
      .join();
    expect(starters.filter((path) => !table.includes(`\`${basename(path, '.yml')}\``))).toEqual([]);
  });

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

const namesOf = (record = {}) => Object.keys(record).sort();

test('the folders in actions/ are the registered actions', () => {
  const expected = Object.keys(ACTIONS).map((name) => `actions/${name}/action.yml`);
  expect(ACTION_FILES.filter((path) => path.startsWith('actions/'))).toEqual(expected.sort());
});

test.each(ACTION_FILES)('%s has no diagnostics', async (path) => expect(await diagnosticsOf(path)).toEqual([]));

describe.each(Object.entries(ACTIONS))('%s', (name, load) => {
  const manifest = parse(suite.read(`actions/${name}/action.yml`));

  test('runs its own code on node24', () => {
    expect(manifest.runs).toEqual({ using: 'node24', main: 'index.js' });
    expect(suite.read(`actions/${name}/index.js`)).toContain(`runAction('${name}')`);
  });

  test('declares the inputs and outputs of its code, in kebab case and described', async () => {
    const { action } = await load();
    expect(namesOf(manifest.inputs)).toEqual(namesOf(action.inputs));
    expect(namesOf(manifest.outputs)).toEqual(namesOf(action.outputs));
    for (const [key, { description }] of [manifest.inputs, manifest.outputs].flatMap((all) =>
      Object.entries<any>(all),
    )) {
      expect(key).toMatch(/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/);
      expect(description).toMatch(/\w/);
    }
  });

  // A workflow passes an unset input as empty text, which must mean the same as leaving it out.
  test('has the literal defaults of its code', async () => {
    const { action } = await load();
    const literals = Object.entries<any>(manifest.inputs)
      .map(([input, spec]) => [input, String(spec.default ?? '')])
      .filter(([, text]) => text !== '' && !text.includes('${{'));
    const read = (textOf) => literals.map(([input, text]) => [input, action.inputs[input](textOf(text), input)]);
    expect(read((text) => text)).toEqual(read(() => ''));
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
