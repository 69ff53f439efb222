import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { LANGUAGES } from '../../src/formats/code/languages.js';
import checklist from '../../src/rules/standards/checklist.generated.cjs';
import { STACKS } from '../../src/stacks/stacks.js';
import { STACK_IDS } from '../../src/stacks/vocabulary.js';

const PARTS = {
  detection: ({ manifests, describe, markers, supports }) => (manifests.length > 0 ? describe : markers || supports),
  languages: ({ languages }) => languages.length > 0,
  tests: ({ testFiles }) => testFiles,
  dependencies: ({ ecosystems }) => ecosystems?.length,
  runtime: ({ runtime }) =>
    runtime?.sources.length && runtime.images.length && Object.keys(runtime.setupActions).length,
  naming: ({ naming }) => naming,
  codeql: ({ codeql }) => codeql,
  gates: ({ qa, runtime }) => qa && Object.keys(qa.prerequisites).length && (qa.versions.usual ?? !runtime),
  checklist: ({ id }) => checklist.items.some(({ stacks }) => stacks?.[id]),
};

/** What a stack has no use for. It must have every other part. */
const LACKS = {
  php: ['codeql'],
  terraform: ['naming', 'codeql'],
  docker: ['languages', 'tests', 'runtime', 'naming', 'codeql'],
  helm: ['languages', 'tests', 'dependencies', 'runtime', 'naming', 'codeql', 'gates', 'checklist'],
  bazel: ['tests', 'dependencies', 'runtime', 'codeql', 'gates'],
};

test('each folder is a stack in the registry', () => {
  const folders = readdirSync('src/stacks', { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(folders.map(({ name }) => name).sort()).toEqual([...STACK_IDS].sort());
  expect(Object.entries(STACKS).filter(([key, { id }]) => key !== id)).toEqual([]);
});

describe.each(STACK_IDS)('%s', (id) => {
  test('has every part', () => {
    const missing = Object.entries(PARTS).flatMap(([name, isIn]) => (isIn(STACKS[id]) ? [] : name));
    expect(missing).toEqual(LACKS[id] ?? []);
  });

  test('has a step in qa.yml that installs its runtime', () => {
    const actions = Object.keys(STACKS[id].runtime?.setupActions ?? {});
    const workflow = readFileSync('.github/workflows/qa.yml', 'utf8');
    const installer = `action-templates/installers/${id}/action.yml`;
    const steps = workflow.includes(`installers/${id}\n`) ? readFileSync(installer, 'utf8') : workflow;
    const isSetUp = actions.some((name) => steps.includes(`uses: ${name}@`)) && workflow.includes(`install.${id}`);
    expect(isSetUp).toBe(STACKS[id].runtime !== undefined);
  });
});

test('no extension belongs to two languages, and no language to two stacks', () => {
  const repeated = (items) => items.filter((item, index) => items.indexOf(item) !== index);
  expect(repeated(LANGUAGES.flatMap(({ extensions }) => extensions))).toEqual([]);
  expect(repeated(Object.values(STACKS).flatMap(({ languages }) => languages))).toEqual([]);
});
