import { expect, test } from '@jest/globals';
import { documentedRules } from '../../../src/conventions/documented/declared.js';
import { DOCUMENTED_RULES } from '../../../src/conventions/documented/rules.js';
import { projectOf, runRules } from '../../support/rules.js';
import { convention, filesOf, found, ruleWith } from './setup.js';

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
