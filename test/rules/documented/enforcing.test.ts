import { renameSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { documentedRules } from '../../../src/rules/documented/declared.js';
import { DOCUMENTED_RULES } from '../../../src/rules/documented/rules.js';
import { checkInProcess } from '../../features/learn/setup.js';
import { runAction } from '../../support/action.js';
import { healthyRepository, POLICY } from '../../support/check.js';
import { governance } from '../../support/process.js';
import { createGitServer, scratchFolder } from '../../support/repository.js';
import { projectOf, runRules } from '../../support/rules.js';
import { convention, documented, filesOf, found, NAMING, REGISTRY, ruleWith } from './setup.js';

async function violations(files) {
  const { findings } = await runRules(await documentedRules(projectOf(files)), files);
  return findings.map(({ rule, severity, path }) => `${rule.replace('documented/', '')} ${severity} ${path}`).sort();
}

test('the keyword sets the level, and a block need not be indented', async () => {
  const Rules = [
    ruleWith('Code MUST NOT log.', 'id: copied\nfiles: src\nforbid: log'),
    '2. Files SHOULD be short.\n\n```governance\nfiles: src\nmaxLines: 1\n```\n',
    ruleWith('Files MAY be tested.', 'files: src\ncompanion: test/{name}.ts', 1),
  ].join('\n');
  const code = { 'src/a.ts': 'log()\nb()\n' };
  expect(await violations({ ...filesOf(convention({ sections: { Rules } })), ...code })).toEqual([
    'naming-web/1 error src/a.ts',
    'naming-web/2 warning src/a.ts',
    'naming-web/3 info src/a.ts',
  ]);
  for (const status of ['draft', 'deprecated'])
    expect(await violations({ ...filesOf(convention({ meta: { status }, sections: { Rules } })), ...code })).toEqual(
      [],
    );
});

const naming = (id, scope, Rules) =>
  convention({ path: `docs/conventions/naming/${id}.md`, meta: { convention_id: id, scope }, sections: { Rules } });
const casing = (files, nameCase) => ruleWith(`Names MUST be ${nameCase}.`, `files: ${files}\ncase: ${nameCase}`);
const CODE = { 'src/ui/MyButton.ts': '', 'src/ui/my-list.ts': '', 'src/MyUtil.ts': '' };

test.each([
  ['[typescript]', '[typescript, react]'],
  ['[typescript, python]', '[typescript]'],
  ['[typescript]', '[react]'],
])('%s gives way to %s, only where both apply', async (wide, narrow) => {
  const pair = [
    naming('wide', wide, casing('src', 'kebab-case')),
    naming('ui', narrow, casing('src/ui', 'PascalCase')),
  ];
  const files = { ...filesOf(...pair), ...CODE };
  expect(await violations(files)).toEqual(['ui/1 error src/ui/my-list.ts', 'wide/1 error src/MyUtil.ts']);
  expect(await found(files)).toEqual([]);
});

test.each([
  [casing('src', 'kebab-case'), casing('src/ui', 'PascalCase'), '[typescript]', 1],
  [casing('lib', 'kebab-case'), casing('src/ui', 'PascalCase'), '[typescript]', 0],
  [ruleWith('A MUST be.', 'exists: NOTICE'), ruleWith('B MUST be.', 'absent: NOTICE'), '[go]', 1],
  ['1. Files MUST use kebab-case.', '1. Files MUST use snake_case.', '[typescript]', 1],
  ['1. Files MUST use kebab-case.', '1. Files MUST use snake_case.', '[python]', 0],
  ['1. Files MUST use kebab-case.', '1. Tables MUST use snake_case.', '[typescript]', 0],
  ['1. Modules MUST have a default export.', '1. Modules MUST NOT have a default export.', '[typescript]', 1],
])('conflict %#', async (first, second, scope, conflicts) => {
  const files = { ...filesOf(naming('a', '[typescript]', first), naming('b', scope, second)), ...CODE };
  expect(await found(files)).toEqual(Array(conflicts).fill(expect.stringMatching(/^conflict: a rule 1 .* b rule 1/)));
});

async function unapproved(list, files = {}, scope = '[typescript]') {
  const document = convention({
    path: 'docs/conventions/dependencies.md',
    meta: { type: 'dependency', scope },
    sections: { 'Approved Dependencies': list },
  });
  const dependencies = { react: '1', '@types/node': '1', moment: '1', core: 'workspace:*' };
  const { findings, unknown } = await runRules(
    DOCUMENTED_RULES.filter(({ id }) => id.endsWith('dependencies')),
    {
      ...filesOf(document),
      'package.json': JSON.stringify({ dependencies }),
      'requirements.txt': 'Flask_Login==1\nrequests\n',
      ...files,
    },
  );
  return [...findings.map(({ identity }) => identity), ...unknown.map(() => 'unknown')];
}

test.each([
  '- `react`, in place of `moment`\n- `@types/*`',
  '- react (the UI)\n- @types/node: typings\n- moment is being phased out',
  '- Runtime: `react@^19` (not `moment`), `@types/node`',
  '| Use | Package |\n|-|-|\n| UI | [react](https://example.com) |\n| Types | `@types/node` |\n| Banned | moment |',
  '```\nreact 19\n@types/node\n# moment\n```',
  '- react\n- @types/node\n\n### Not approved\n\n- moment',
  'Anything else is forbidden:\n\n- react\n- @types/node\n\nBanned:\n\n- `moment`',
  'See [the list](../approved.txt).',
])('it reads the approved list %j', async (list) => {
  expect(await unapproved(list, { 'docs/approved.txt': 'react\n@types/node\n' })).toEqual(['moment']);
});

test('a list judges the languages of its scope, and no list judges nothing', async () => {
  expect(await unapproved('- flask-login>=0.6', {}, '[python]')).toEqual(['requests']);
  expect(await unapproved('Ask the platform team.')).toEqual([]);
  expect(await unapproved('See [the wiki](https://example.com/deps).')).toEqual(['unknown']);
});

const NO_LOG = ruleWith('Code MUST NOT log to the console.', 'files: src\nforbid: console');
const summary = (report) => documented(report).map(({ rule, status }) => `${rule} ${status}`);

test('a pull request is judged by the documents of its base, and asked for an ADR', async () => {
  const repository = healthyRepository({
    ...filesOf(convention({ sections: { Rules: NO_LOG } })),
    'src/old.ts': 'console.log(1);\n',
  });
  const sha = repository.git('rev-parse', 'HEAD');
  repository.commit({ ...filesOf(convention()), 'src/new.ts': 'console.log(2);\n' });
  const runWith = (body) =>
    runAction('conventions-check', {
      cwd: repository.root,
      eventName: 'pull_request',
      event: { pull_request: { title: 'Log', body, base: { sha }, head: { sha: 'f'.repeat(40), ref: 'log' } } },
    });

  const result = await runWith('<!-- Link an ADR, such as ADR-1 -->');
  expect(result.code).toBe(1);
  expect(result.annotations.filter(({ title }) => title?.startsWith('documented/naming-web'))).toMatchObject([
    {
      command: 'error',
      title: 'documented/naming-web/1',
      file: 'src/new.ts',
      message: expect.stringContaining('naming-web rule 1: Code MUST NOT log to the console'),
    },
  ]);
  expect(result.summary).toContain('`documented/naming-web/1` is removed');
  expect(result.summary).toContain('no ADR is linked');
  expect((await runWith('As decided in ADR-12.')).summary).not.toContain('no ADR is linked');
});

test('where the base has no registry, the change is held to its own; deleting one does not help', async () => {
  const repository = healthyRepository();
  repository.commit({ ...filesOf(convention({ sections: { Rules: NO_LOG } })), 'src/a.ts': 'console.log(1);\n' });
  expect(summary((await checkInProcess(repository, ['--base', 'HEAD~'])).report)).toEqual([
    'documented/naming-web/1 new',
  ]);
  repository.write({ [REGISTRY]: null, 'src/b.ts': 'console.log(2);\n' });
  expect(summary((await checkInProcess(repository, ['--base', 'HEAD'])).report).sort()).toEqual([
    'documented/naming-web/1 baselined',
    'documented/naming-web/1 new',
  ]);
});

const hubDefault = (type, Rules) =>
  convention({
    path: `docs/conventions/defaults/${type}.md`,
    meta: { convention_id: `${type}-all`, type, component_id: 'system' },
    entry: { repo: 'github.com/acme/hub', ref: 'main' },
    sections: { Rules },
  });
const HUB_NAMING = hubDefault('naming', ruleWith('Names MUST be kebab-case.', 'files: src\ncase: kebab-case'));
const elsewhere = (document) => ({ ...document, text: null });

test("a hub's defaults apply until they are replaced, and come from the cache when it is away", async () => {
  const server = createGitServer();
  const hub = server.add('acme/hub', filesOf(HUB_NAMING, hubDefault('style', NO_LOG)));
  const env = { ...server.env, XDG_CACHE_HOME: scratchFolder() };
  const repository = healthyRepository({ ...filesOf(elsewhere(HUB_NAMING)), 'src/MyFile.ts': 'console.log(1);\n' });
  const run = async () => (await checkInProcess(repository, [], { env })).report;
  expect(summary(await run()).sort()).toEqual(['documented/naming-all/1 new', 'documented/style-all/1 new']);

  repository.write(filesOf(elsewhere(HUB_NAMING), convention()));
  expect(documented(await run())).toMatchObject([
    { rule: 'documented/style-all/1' },
    { rule: 'documented/overrides', path: NAMING },
  ]);

  renameSync(hub.root, `${hub.root}-gone`);
  repository.write({
    ...filesOf(elsewhere(HUB_NAMING), convention({ meta: { overrides_system: true } })),
    [POLICY]: 'waivers:\n  - { rule: documented/style-all/1, reason: A script }\n',
  });
  const cached = await run();
  expect(summary(cached)).toEqual(['documented/style-all/1 waived']);
  expect(cached.notes).toEqual([expect.stringContaining('cached commit')]);

  const cold = { env: { ...env, XDG_CACHE_HOME: scratchFolder() } };
  expect(await governance(['check', repository.root], cold)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/conventions\.yaml:9.*acme\/hub[^]*source-token/),
  });
  repository.write({ [POLICY]: 'rules:\n  documented/*: off\n' });
  expect((await checkInProcess(repository, [], cold)).code).toBe(0);
});

test("a hub resolves its components' entries without obeying them, and says which it could not read", async () => {
  const server = createGitServer();
  const component = (id, repo) =>
    convention({ meta: { convention_id: id }, entry: { repo, ref: 'main' }, sections: { Rules: NO_LOG } });
  server.add('acme/web', filesOf(component('naming-web', 'acme/web')));
  const entries = [
    component('naming-web', 'acme/web'),
    component('naming-old', 'acme/web'),
    component('naming-api', 'acme/private'),
    component('naming-far', 'git.example.com/acme/web'),
  ];
  const hub = healthyRepository({ ...filesOf(...entries.map(elsewhere)), 'src/a.ts': 'console.log(1);\n' });
  const { report } = await checkInProcess(hub, [], { env: server.env });
  expect(documented(report)).toMatchObject([{ message: expect.stringContaining('`naming-old` in the registry') }]);
  expect(report.unknown.filter(({ rule }) => rule === 'documented/registry')).toMatchObject([
    { reason: expect.stringContaining('acme/private') },
    { reason: expect.stringContaining('not the GitHub server in use') },
  ]);
});
