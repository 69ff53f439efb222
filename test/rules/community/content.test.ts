import { describe, expect, test } from '@jest/globals';
import { known } from '../../../src/base/fact.js';
import { contributingTargets } from '../../../src/rules/community/contributing.js';
import { readmePurpose, readmeUsage } from '../../../src/rules/community/readme.js';
import { securityContact } from '../../../src/rules/community/security-contact.js';
import { validTemplates } from '../../../src/rules/community/templates.js';
import { placesOf, runRules } from '../../support/rules.js';

test.each([
  ['# api\n\nServes orders to the shop.', 0],
  ['# api: serves the orders', 0],
  ['<p align="center">Serves orders to the shop.</p>', 0],
  ['# api\n\n为商店提供订单服务', 0],
  ['# api', 1],
  [
    '# The order service of the shop\n\n[![Build status badge](https://ci/b.svg)](https://ci)\n<!-- say what it is here -->',
    1,
  ],
  ['# api\n\nTODO: write a description of this', 1],
  ['# api\n\n```sh\nnpm run build and test\n```', 1],
])('purpose of %j: %i findings', async (text, findings) => {
  expect(await placesOf(readmePurpose, { 'README.md': text })).toHaveLength(findings);
});

test.each([
  ['Text.\n\n```\napi serve\n```', 0],
  ['Text.\n\n## 🚀 Getting started\n\nOpen the app.', 0],
  ['Installation\n------------\n\nOpen the app.', 0],
  ['Text. Run `make serve`.', 0],
  ['Text. See [the documentation](https://acme.dev).', 0],
  ['# api\n\nWe use it for orders.\n\n## License\n\nMIT', 1],
])('usage in %j: %i findings', async (text, findings) => {
  expect(await placesOf(readmeUsage, { 'README.md': text }, { policy: 'profile: strict' })).toHaveLength(findings);
});

test.each([
  ['Write to security@acme.dev.', []],
  ['Write to security [at] acme.dev.', []],
  ['Use the "Report a vulnerability" button.', []],
  ['Follow https://acme.dev/security.', []],
  ['Write to security@acme.dev. A report on https://example.com is out of scope.', []],
  ['# Security\n\nWrite to security@example.com.', ['SECURITY.md:3']],
  ['See https://acme.dev.\nWrite to [INSERT EMAIL ADDRESS].', ['SECURITY.md:2']],
  ['Write to {{ contact }}.', ['SECURITY.md:1']],
  ['Use this section to tell people how to report a vulnerability.', ['SECURITY.md:1']],
  ['Contact: TODO', ['SECURITY.md:1']],
  ['We take security seriously. <!-- security@acme.dev -->', ['SECURITY.md']],
])('security contact in %j', async (text, places) => {
  expect(await placesOf(securityContact, { 'SECURITY.md': text })).toEqual(places);
});

describe('the contributing guide', () => {
  const facts = (branch) => ({ name: { owner: 'acme', repo: 'api' }, defaultBranch: known(branch) });

  test.each([
    ['main', 'Branch off `master`.', 1],
    ['main', 'Open it against master.', 1],
    ['main', 'git rebase upstream/master', 1],
    ['trunk', 'Target the `main` branch.', 1],
    ['main', 'Target the `main` branch. The `master` branch is frozen.', 0],
    ['dev', 'Target `dev`; the `master` branch holds releases.', 0],
    ['master', 'Our main goal is in `main.go`; start from the `main` function.', 0],
    ['main', 'See https://github.com/other/lib/blob/master/STYLE.md.', 0],
    ['main', 'git clone https://github.com/acme/template.git', 1],
    ['main', 'File bugs at https://github.com/acme/template/issues.', 1],
    ['main', 'git clone git@github.com:YOUR-NAME/api.git', 0],
    ['main', 'Bugs go to https://github.com/acme/api/issues, or https://github.com/acme/web/issues for the site.', 0],
  ])('on %s, %j: %i findings', async (branch, text, findings) => {
    expect(await placesOf(contributingTargets, { 'CONTRIBUTING.md': text }, { facts: facts(branch) })).toHaveLength(
      findings,
    );
  });

  test('never assumes main', async () => {
    const { findings, unknown } = await runRules(contributingTargets, { 'CONTRIBUTING.md': 'Branch off `master`.' });
    expect(findings).toEqual([]);
    expect(unknown).toMatchObject([{ reason: expect.stringContaining('default branch') }]);
  });
});

const FIELD = '  - type: input\n    id: a\n    attributes: {label: A}\n';

test.each([
  ['ISSUE_TEMPLATE/a.yml', `name: A\ndescription: B\nbody:\n${FIELD}  - type: future\n`, []],
  ['ISSUE_TEMPLATE/a.yml', `name: A\nabout: B\nbody:\n${FIELD}`, ['error 1 The form has no `description`']],
  ['ISSUE_TEMPLATE/a.yml', '', ['error 1 The form has no `name`, `description` or `body`']],
  ['ISSUE_TEMPLATE/a.yml', `name: A\ndescription: B\nbody:\n${FIELD}${FIELD}`, ['error 8 The id `a` is used twice']],
  [
    'ISSUE_TEMPLATE/a.yml',
    'name: A\ndescription: B\nbody:\n  - type: dropdown\n    attributes: {label: A}\n',
    ['error 4 `attributes` of this dropdown has no `options`'],
  ],
  [
    'ISSUE_TEMPLATE/a.yml',
    'name: A\ndescription: B\nbody:\n  - {type: markdown, attributes: {value: A}}\n',
    ['error 3 `body` has no field to fill in'],
  ],
  ['ISSUE_TEMPLATE/a.yml', 'name: A\nname: B\n', ['error 2 Not valid YAML: the key "name" appears twice']],
  ['ISSUE_TEMPLATE/config.yml', 'blank_issues_enabled: false', []],
  ['ISSUE_TEMPLATE/a.md', '---\nname: A\nabout: B\n---\nText', []],
  ['ISSUE_TEMPLATE/a.md', 'Text', ["warning 1 The template's front matter has no `name` or `about`"]],
  ['DISCUSSION_TEMPLATE/ideas.yml', `body:\n${FIELD}`, []],
  ['DISCUSSION_TEMPLATE/ideas.yml', 'title: A', ['error 1 The form has no `body`']],
])('%s holding %j', async (path, text, expected) => {
  const { findings } = await runRules(validTemplates, { [`.github/${path}`]: text });
  expect(findings.map(({ severity, line, message }) => `${severity} ${line} ${message}`)).toEqual(expected);
});
