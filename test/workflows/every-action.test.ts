import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { ACTIONS } from '../../src/actions/actions.js';
import { diagnosticsOf } from '../support/workflow/diagnostics.js';
import { ACTION_FILES, suite, WORKFLOW_FILES } from '../support/workflow/suite-files.js';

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
    const jobs = WORKFLOW_FILES.flatMap((path) => Object.values<any>(parse(suite.read(path)).jobs));
    const asked = jobs.flatMap((job) =>
      (job.steps ?? [])
        .filter(({ id, uses }) => id && uses === `$/actions/${name}`)
        .flatMap(({ id }) => [...JSON.stringify(job).matchAll(new RegExp(`steps\\.${id}\\.outputs\\.([\\w-]+)`, 'g'))]),
    );
    expect(asked.map(([, output]) => output).filter((output) => !(output in manifest.outputs))).toEqual([]);
  });
});
