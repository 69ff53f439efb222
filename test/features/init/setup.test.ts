import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { allowListOf, describeAllowList } from '../../../src/features/init/allow-list.js';
import { appFormsFor, SUITE_APPS } from '../../../src/features/init/apps.js';
import { projectOf } from '../../support/rules.js';
import { ACTION_FILES, suite, WORKFLOW_FILES } from '../../support/workflow/suite-files.js';

const texts = Object.fromEntries([...WORKFLOW_FILES, ...ACTION_FILES].map((path) => [path, suite.read(path)]));
const filesNamed = (name: string) => WORKFLOW_FILES.filter((path) => path.endsWith(`workflows/${name}`));

describe('the Apps', () => {
  /** The highest level that these workflows can ask for, of each permission. */
  function askedBy(workflows: string[]) {
    const steps = workflows
      .flatMap(filesNamed)
      .flatMap((path) => Object.values<any>(parse(texts[path]).jobs).flatMap((job) => job.steps ?? []))
      .filter(({ uses }) => uses?.startsWith('actions/create-github-app-token@'));
    const asked = {};
    for (const [input, level] of steps.flatMap((step) => Object.entries<string>(step.with))) {
      const name = /^permission-(.*)/.exec(input)?.[1].replaceAll('-', '_');
      if (name && asked[name] !== 'write') asked[name] = /\bwrite\b/.test(level) ? 'write' : 'read';
    }
    return asked;
  }

  test.each([...SUITE_APPS])('$name has what its workflows ask for, and no more', ({ name, workflows, ...app }) => {
    // It only reads, so it does without `repository-issues`.
    const forgone = name === 'health-audit' ? { issues: 'read' } : {};
    expect(app.permissions).toEqual({ ...askedBy(workflows), ...forgone });
    for (const workflow of workflows) {
      const text = filesNamed(workflow)
        .map((path) => texts[path])
        .join();
      expect(text).toContain(`vars.${app.variable} `);
      expect(text).toContain(`secrets.${app.secret} `);
    }
  });

  test('every workflow that asks for a permission has one', () => {
    const asking = WORKFLOW_FILES.filter((path) => /^ +permission-/m.test(texts[path]));
    const served = SUITE_APPS.flatMap(({ workflows }) => workflows.flatMap(filesNamed));
    expect(asking.filter((path) => !served.includes(path))).toEqual([]);
  });

  test("the longest owner's names are short enough for GitHub, and differ", () => {
    const names = appFormsFor('http://127.0.0.1', 'a'.repeat(39)).map(({ url }) =>
      new URL(url).searchParams.get('name'),
    );
    expect(new Set(names).size).toBe(SUITE_APPS.length);
    expect(Math.max(...names.map(({ length }) => length))).toBe(34);
  });
});

describe('the allow-list', () => {
  const listFor = (files) => allowListOf(projectOf(files).snapshot, ['acme']);
  const steps = (...uses: string[]) => `steps: [${uses.map((each) => `{ uses: '${each}' }`).join()}]`;

  test("covers every other owner's action in the suite's files", async () => {
    const owner = /uses: ([\w-]+)\/governance/.exec(texts['workflows/qa.yml'])[1];
    const { patterns, unread } = await allowListOf(projectOf(texts).snapshot, [owner]);
    const used = Object.values(texts).flatMap((text) => text.match(/(?<=uses: )\S+@(?=[\da-f]{40})/g) ?? []);
    expect(unread).toEqual([]);
    expect(new Set(patterns)).toEqual(new Set(used.map((name) => `${name}*`)));
  });

  test('follows calls and actions in every form, once, and says what it could not read', async () => {
    const list = await listFor({
      'workflows/qa.yml': `jobs: { a: { uses: acme/governance/.github/workflows/qa.yml@v1 }, b: { ${steps('starter/own@v1')} } }`,
      '.github/workflows/ci.yaml':
        'jobs: { a: { uses: ./.github/workflows/qa.yml }, b: { uses: other/ci/.github/workflows/a.yml@v2 } }',
      '.github/workflows/qa.yml': `# uses: only/comment@v1\njobs: { a: { ${steps('$/actions/a', './.git/governance-installers/ruby', './gone')} } }`,
      'actions/a/action.yml': `runs: { ${steps('acme/governance/actions/b@v1.0.0', 'deep/one/part@abc')} }`,
      'actions/b/action.yaml': `runs: { ${steps('./actions/a', 'docker://alpine:3')} }`,
      'actions/unused/action.yml': `runs: { ${steps('never/run@v1')} }`,
      'action-templates/installers/ruby/action.yml': `runs: { ${steps('ruby/setup-ruby@abc')} }`,
    });
    expect(describeAllowList(list).slice(3)).toEqual([
      '  ci.yaml:',
      '    deep/one/part@*, docker://alpine:3, other/ci/.github/workflows/a.yml@*',
      '  qa.yml:',
      '    deep/one/part@*, docker://alpine:3, starter/own@*',
      '  ci.yaml, qa.yml, also for ruby:',
      '    ruby/setup-ruby@*',
      'Not read: ./gone is not in this copy, and may use more.',
    ]);
  });

  test('names a workflow that does not parse', async () => {
    await expect(listFor({ 'workflows/qa.yml': 'jobs: [' })).rejects.toMatchObject({
      place: { path: 'workflows/qa.yml' },
    });
  });
});
