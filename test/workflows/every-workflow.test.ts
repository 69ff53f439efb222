import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { diagnosticsOf } from '../support/workflow/diagnostics.js';
import { loadWorkflow } from '../support/workflow/load.js';
import { checkPin, pinOf } from '../support/workflow/pins.js';
import { STARTER_FOLDER, suite, WORKFLOW_FILES } from '../support/workflow/suite-files.js';

const isOurs = (uses) => /^(\$|\.|[^/]+\/governance)\//.test(uses);

describe.each(WORKFLOW_FILES)('%s', (path) => {
  const text = suite.read(path);
  const workflow = parse(text);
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
      (path) => path.startsWith('.github/') && 'workflow_call' in parse(suite.read(path)).on,
    );
    const calls = starters.map((path) => suite.read(path)).join('\n');
    expect(reusable.filter((path) => !calls.includes(`/governance/${path}@v`))).toEqual([]);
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
