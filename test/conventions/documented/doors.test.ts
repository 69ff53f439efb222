import { renameSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { runAction } from '../../support/action.js';
import { check, healthyRepository, POLICY } from '../../support/check.js';
import { governance } from '../../support/process.js';
import { createGitServer, scratchFolder } from '../../support/repository.js';
import { convention, documented, filesOf, NAMING, REGISTRY, ruleWith } from './setup.js';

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
  expect(summary((await check(repository, ['--base', 'HEAD~'])).report)).toEqual(['documented/naming-web/1 new']);
  repository.write({ [REGISTRY]: null, 'src/b.ts': 'console.log(2);\n' });
  expect(summary((await check(repository, ['--base', 'HEAD'])).report).sort()).toEqual([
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
  const run = async () => (await check(repository, [], { env })).report;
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
  expect((await check(repository, [], cold)).code).toBe(0);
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
  const { report } = await check(hub, [], { env: server.env });
  expect(documented(report)).toMatchObject([{ message: expect.stringContaining('`naming-old` in the registry') }]);
  expect(report.unknown.filter(({ rule }) => rule === 'documented/registry')).toMatchObject([
    { reason: expect.stringContaining('acme/private') },
    { reason: expect.stringContaining('not the GitHub server in use') },
  ]);
});
