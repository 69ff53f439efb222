import { expect, test } from '@jest/globals';
import { format } from 'prettier';
import { judge } from '../../../src/engine/judge.js';
import { briefFor } from '../../../src/features/brief/brief.js';
import { learnTree } from '../../../src/features/learn/learn.js';
import { DEFAULT_THRESHOLDS } from '../../../src/features/learn/signals.js';
import { parseLayer } from '../../../src/policy/parse.js';
import { Policy } from '../../../src/policy/policy.js';
import { briefOf } from '../../../src/rules/brief/brief.js';
import { briefAsMarkdown, planBrief, withBrief } from '../../../src/rules/brief/write.js';
import { CONVENTION_RULES } from '../../../src/rules/catalog.js';
import { subjectOf } from '../../../src/rules/subject.js';
import { convention, filesOf, ruleWith } from '../../rules/documented/setup.js';
import { healthyRepository, POLICY } from '../../support/check.js';
import { governanceInProcess } from '../../support/in-process.js';
import { governance } from '../../support/process.js';
import { projectOf, runRules, snapshotOf } from '../../support/rules.js';
import { checkInProcess, loader, many, treeAfter, treeOf } from '../learn/setup.js';

const STALE = 'documented/stale-brief';
const CUSTOM = 'custom:\n  - { id: no-print, files: "src/**/*.py", forbid: print, message: Use the logger }\n';
const FILES = {
  ...filesOf(
    convention({ sections: { Rules: ruleWith('Names SHOULD be <b>snake_case</b>.', 'files: src\ncase: snake_case') } }),
    convention({ path: 'docs/conventions/style.md', meta: { convention_id: 'wip', type: 'style', status: 'draft' } }),
  ),
  'pyproject.toml': '[project]\nname = "a"\n[tool.ruff]\n',
  'src/a.py': '',
};

const brief = async (files, policy = CUSTOM) =>
  briefAsMarkdown(
    await briefOf(projectOf(files), new Policy([await parseLayer(policy, POLICY, true)]), CONVENTION_RULES),
  );
const staleIn = async (files, policy = CUSTOM) =>
  (
    await runRules(
      CONVENTION_RULES.filter(({ id }) => id === STALE),
      files,
      { policy },
    )
  ).findings.map(({ path, message }) => `${path}: ${message}`);

test('it tells what is in force, and nothing else', async () => {
  const text = await brief(FILES, `${CUSTOM}rules:\n  naming/spaces: off\n  layout/large-folders: { max: 30 }\n`);
  expect(text).toContain('- Rule 1: Names SHOULD be snake_case. (warning, `documented/naming-web/1`)');
  expect(text).toContain('- When you rename: Ask first. Use git.');
  expect(text).toContain(
    'Use the logger. In `src/**/*.py`: write nothing that matches `print`. (error, `custom/no-print`)',
  );
  expect(text).toMatch(/`max: 30`.*layout\/large-folders/);
  expect(text).toMatch(/### Checklist for Python\n\n- In place, so keep it passing: linter[^]*not set up yet/);
  expect(text).not.toMatch(/naming\/spaces|layout\/node-files|wip|<b>/);
});

test('each kind of check has words', async () => {
  const text = await brief(
    {},
    'custom:\n  - { id: a, files: src, path: lib/**, forbid: "[`]", imports: { style: alias, deny: x } }\n',
  );
  expect(text).toContain(
    'matches `[\\x60]`; keep files at `lib/**`; do not import `x`; import from other folders by alias',
  );
});

test('it tells what is usual in the code, and once that is adopted, tells it as rules', async () => {
  const manifests = ['', 'api/', 'web/'].map((folder) => [`${folder}package.json`, `{"name": "p-${folder}"}`]);
  const code = {
    ...Object.fromEntries(manifests),
    ...many(5, 'a-bN.ts'),
    ...many(5, 'api/a-bN.ts'),
    ...many(5, 'web/aBN.ts'),
  };
  const { markdown } = await briefFor(treeOf(code), loader);
  expect(markdown).toMatch(
    /### Also usual in the TypeScript.*not checked\n\n- Name source files in kebab-case, in the root package and `api`\.\n/,
  );

  const files = { ...code, 'AGENTS.md': withBrief('# Agents\n', 'AGENTS.md', markdown) };
  expect(await staleIn({ ...files, ...many(9, 'aBN.ts') }, '')).toEqual([]);

  const { adoption } = await learnTree(treeOf(files), loader, { ...DEFAULT_THRESHOLDS, level: 'error' });
  const adopted = treeAfter(treeOf(files), adoption);
  const text = await adopted.snapshot.text('AGENTS.md');
  expect(text).toContain(
    '- Name source files in camelCase, in `web`. (error, `custom/learned-javascript-file-naming-2`)',
  );
  expect(text).toBe(withBrief('# Agents\n', 'AGENTS.md', (await briefFor(adopted, loader)).markdown));
  const { findings } = await judge(CONVENTION_RULES, await subjectOf(adopted, loader));
  expect(findings.filter(({ rule }) => rule === STALE)).toEqual([]);
});

test('the region goes stale with the rules, and not with ordinary work or formatting', async () => {
  const text = withBrief('# Agents\n', 'AGENTS.md', await brief(FILES));
  const files = { ...FILES, 'AGENTS.md': await format(text, { parser: 'markdown', proseWrap: 'always' }) };
  expect(files['AGENTS.md']).not.toBe(text);
  expect(await staleIn({ ...files, 'src/b.py': '' })).toEqual([]);
  expect(await staleIn(files, '')).toEqual([expect.stringMatching(/^AGENTS.md: The brief is stale/)]);
  expect(await staleIn({ ...files, ...filesOf(convention()) })).toHaveLength(1);
  expect(await staleIn({ ...FILES, 'docs/agents/notes.md': text.replace('logger', 'printer') })).toHaveLength(1);
  expect(await staleIn({ ...FILES, 'AGENTS.md': text.replace(/.*#endregion.*/, '') })).toEqual([
    expect.stringContaining('never closed'),
  ]);
  expect(await staleIn({ ...FILES, 'AGENTS.md': '# Agents\n' })).toEqual([]);
});

test("a brief in an earlier version's words fails no repository, unless its own rules changed", async () => {
  const policy = `${CUSTOM}profile: strict\nrules: { naming/spaces: error }\n`;
  const text = withBrief('', 'AGENTS.md', await brief(FILES, policy))
    .replace('In place, so', 'There, so')
    .replace('true\n\n', 'true\n\n- A rule that is gone. (error, `naming/gone`)\n');
  const rules = CONVENTION_RULES.filter(({ id }) => id === STALE);
  const severities = async (policy) =>
    (await runRules(rules, { ...FILES, 'AGENTS.md': text }, { policy })).findings.map(({ severity }) => severity);
  expect(await severities(policy)).toEqual(['info']);
  expect(await severities(policy.replace('logger', 'log'))).toEqual(['error']);
  expect(await severities(policy.replace('spaces: error', 'spaces: warning'))).toEqual(['error']);
});

test('it writes through a link, and refuses what is no place for a brief', async () => {
  const snapshot = snapshotOf({
    'AGENTS.md': '',
    'CLAUDE.md': { symlink: 'AGENTS.md' },
    'out.md': { symlink: '../x' },
  });
  expect(await planBrief(snapshot, 'CLAUDE.md', 'Text\n')).toMatchObject([{ path: 'AGENTS.md' }]);
  for (const file of ['../x.md', 'out.md', 'package.json'])
    await expect(planBrief(snapshot, file, 'Text\n')).rejects.toThrow(file);
});

test('--write keeps only its region current, and one change may update the policy and the brief', async () => {
  const repository = healthyRepository({
    ...FILES,
    ...many(5, 'src/a_bN.py'),
    [POLICY]: 'profile: standard\n',
    'AGENTS.md': '# Mine\r\n',
  });
  const run = (...args) => governanceInProcess(['conventions', 'brief', repository.root, ...args]);
  expect((await run()).stdout).toMatch(/^## Conventions of this repository/);
  expect(repository.read('AGENTS.md')).toBe('# Mine\r\n');
  await governance(['conventions', 'brief', repository.root, '--write']);
  repository.commit({ 'AGENTS.md': `${repository.read('AGENTS.md')}\r\nAlso mine\r\n` });

  repository.write({ [POLICY]: CUSTOM });
  expect((await checkInProcess(repository, ['--base', 'HEAD'])).of(STALE)).toMatchObject([{ status: 'new', line: 3 }]);
  expect((await governanceInProcess(['fix', repository.root, '--only', STALE])).code).toBe(0);
  expect(repository.read('AGENTS.md')).toMatch(
    /^# Mine\r\n[^]*Use the logger.*\r\n[^]*Also usual[^]*-->\r\n\r\nAlso mine\r\n$/,
  );
  expect((await checkInProcess(repository, ['--base', 'HEAD'])).of(STALE)).toEqual([]);
  expect((await run('--write', '--format=json')).json.files).toEqual([]);
});
