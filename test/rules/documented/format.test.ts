import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { parse } from 'yaml';
import { planConvention } from '../../../src/features/brief/new.js';
import { rulesNamedIn } from '../../../src/rules/documented/convention.js';
import { TYPES } from '../../../src/rules/documented/format.js';
import { DOCUMENTED_RULES } from '../../../src/rules/documented/rules.js';
import { withEntry } from '../../../src/rules/documented/skeleton.js';
import { governanceInProcess } from '../../support/in-process.js';
import { governance } from '../../support/process.js';
import { TestFolder } from '../../support/repository.js';
import { placesOf, projectOf } from '../../support/rules.js';
import { convention, filesOf, found, NAMING, REGISTRY, ruleWith } from './setup.js';

const one = (options = {}, more = {}) => ({ ...filesOf(convention(options)), ...more });
const meta = (fields, more = {}) => one({ meta: fields }, more);
const body = (sections) => one({ sections });
const other = (fields) =>
  convention({ path: 'docs/conventions/naming/new.md', meta: { convention_id: 'naming-new', ...fields } });
const THREE = '1. A MUST be.\n2. B SHOULD be.\n3. C MAY be.';
const example = (title) => `### ${title}\n\n\`\`\`\nx\n\`\`\`\n\n`;
const tool = (name, files) => meta({ enforced_by: `[${name}]` }, files);

test.each(
  Object.entries({
    'a valid convention': one(),
    'no registry': { [NAMING]: 'Anything' },
    'a file of that name in another format': { [REGISTRY]: 'branches:\n  pattern: feat/*\n' },
    'an empty registry': { [REGISTRY]: 'conventions: []\n' },
    'CRLF and a byte-order mark': one({}, { [NAMING]: `\ufeff${convention().text.replaceAll('\n', '\r\n')}` }),
    'a README and a template': one({}, { 'docs/conventions/README.md': 'Hi', 'docs/conventions/_new.md': 'x' }),
    'an entry with part of the scope': one({ meta: { scope: '[go, grpc]' }, entry: { scope: '[go]' } }),
    'keys of their own': meta({ title: 'Names', date: 'today' }),
    'an entry that names this repository': one({ entry: { repo: 'github.com/acme/web', ref: 'main' } }),
    "a hub's default": one({ path: 'docs/conventions/defaults/naming.md', meta: { enforced_by: '[eslint]' } }),
    'a deprecated one that names its replacement': filesOf(
      convention({ meta: { status: 'deprecated', supersedes: 'naming-new', last_reviewed: '2020-01-01' } }),
      other({}),
    ),
    'a replacement that names the deprecated one': filesOf(
      convention({ meta: { status: 'deprecated' } }),
      other({ supersedes: 'naming-web' }),
    ),
    'an ADR beside it': meta({ adr_link: '../adrs/1.md#why' }, { 'docs/adrs/1.md': 'x' }),
    'ranges of examples': body({
      Rules: THREE,
      Examples: ['Rules 1–3 — Compliant', 'Rules 1, 2 and 3 - Noncompliant'].map(example).join(''),
    }),
    'examples in bold under a rule': body({ Examples: '### Rule 1\n\n**Compliant:** `a`\n\n**Non-compliant**\n\n`B`' }),
    'enforcement by topic': body({ Rules: THREE, Enforcement: '| Rule | Tool |\n|-|-|\n| Files | lint |' }),
    'enforcement of the rest': body({ Rules: THREE, Enforcement: 'Rule 1: lint. All other rules are manual.' }),
    'a tool with settings': tool('ESLint', { 'eslint.config.js': '' }),
    'a tool with a section': tool('ruff', { 'pyproject.toml': '[tool.ruff.lint]\n' }),
    'a tool that CI runs': tool('shellcheck, manual', { '.github/workflows/ci.yml': 'run: shellcheck *.sh' }),
  }),
)('it accepts %s', async (_, files) => {
  expect(await found(files)).toEqual([]);
});

test.each([
  [one({}, { [REGISTRY]: 'conventions: [\n' }), /^registry: Not valid YAML/],
  [{ [REGISTRY]: 'convention:\n  - convention_id: a\n' }, /^registry: .*no `conventions` list/],
  [one({ entry: { name: undefined } }), /^registry: The entry `naming-web` has no `name`/],
  [one({}, { [NAMING]: null }), /^registry: .*not a text file of this repository/],
  [one({ entry: { path: '../x.md' } }, { [NAMING]: null }), /^registry: .*`..\/x.md`/],
  [
    one({ entry: { convention_id: 'other' } }),
    /^registry: `convention_id` is `other` in the registry, but `naming-web`/,
  ],
  [one({ entry: { status: 'draft' } }), /^registry: `status` is `draft`/],
  [one({ entry: { repo: 'acme/web' } }), /^registry: .*no `ref`/],
  [filesOf(convention(), other({ convention_id: 'naming-web' })), /^registry: .*already used on line 2/],
  [one({}, { 'docs/conventions/patterns/x.md': '' }), /^unregistered: /],
  [one({ path: 'docs/conventions/style.md' }), /^file-name: .*naming\.md/],
  [meta({ owner: undefined }), /^front-matter: .*no `owner`/],
  [one({ meta: { scope: 'typescript' }, entry: { scope: '[typescript]' } }), /^front-matter: `scope` must be a list/],
  [meta({ last_reviewed: '2026-02-30' }), /^front-matter: `last_reviewed` must be a date/],
  [meta({ overrides_system: 'yes' }), /^front-matter: .*true or false/],
  [meta({ enforce_by: '[x]' }), /^front-matter: .*in place of `enforced_by`/],
  [meta({ tags: '[a' }), /^front-matter: Not valid YAML/],
  [one({}, { [NAMING]: convention().text.replace(/^---[^]*?---/, '') }), /^front-matter: .*no front matter/],
  [meta({ last_reviewed: '2999-01-01' }), /^last-reviewed: .*future/],
  [meta({ supersedes: 'gone' }), /^references: .*not a registered convention/],
  [filesOf(convention(), other({ related_patterns: '[naming-web]' })), /^references: .*not a pattern/],
  [meta({ adr_link: 'docs/adrs/9.md' }), /^references: `adr_link`/],
  [meta({ status: 'deprecated' }), /^references: .*no replacement/],
  [
    body({ Exceptions: null, Purpose: '```\n## Exceptions\n```\n\n> ## Exceptions' }),
    /^sections: .*Exceptions` is missing/,
  ],
  [body({ Exceptions: '<!-- later -->' }), /^sections: .*is empty/],
  [body({ Purpose: null, purpose: 'Last.' }), /^sections: .*out of order/],
  [body({ Rules: '- Files MUST be short.' }), /^rule-wording: .*not a numbered list/],
  [body({ Rules: '1. A MUST be.\n2. B must be `MUST`.' }), /^rule-wording: Rule 2 /],
  [
    body({ Rules: THREE, Examples: example('Compliant') + example('Rules 1-2 — Non-compliant') }),
    /^examples: Rule 3 has no non-compliant example/,
  ],
  [body({ Examples: `### Rule 1 — Compliant\n\n${example('Rule 1 — Non-compliant')}` }), /^examples: .*no compliant/],
  [body({ Rules: THREE, Enforcement: '| Rule | By |\n|-|-|\n| 1–2 | lint |\n| 3 | |' }), /^enforcement: Rule 3 /],
  [body({ Rules: THREE, Enforcement: '- Rule 1: lint\n- Rule 3: manual' }), /^enforcement: Rule 2 /],
  [body({ Enforcement: 'TBD' }), /^enforcement: Rule 1 /],
  [tool('eslint', { 'package.json': '{"devDependencies": {"eslint": "9"}}' }), /^enforced-by: .*`eslint`/],
  [tool('governance', {}), /^enforced-by: /],
  [tool('"a(b"', {}), /^enforced-by: /],
  [body({ Rules: ruleWith('A MUST be.', 'files: src\nforbit: x') }), /^blocks: .*Unknown key "forbit"/],
  [body({ Rules: ruleWith('A MUST be.', 'files: src\nforbid: "("') }), /^blocks: .*rule 1 cannot run/],
  [body({ Rules: ruleWith('A MUST be.', '') }), /^blocks: .*checks nothing/],
  [body({ Rules: ruleWith('A MUST be.', 'exists: a\nlevel: info') }), /^blocks: `level` has no effect/],
  [body({ Enforcement: '```governance\nexists: a\n```' }), /^blocks: .*under no rule/],
])('fault %#: one finding', async (files, expected) => {
  expect(await found(files)).toEqual([expect.stringMatching(expected)]);
});

test('180 days are allowed, and 181 are not', async () => {
  const files = meta({ last_reviewed: '2026-01-01' });
  expect(await found(files, { now: '2026-06-30T23:00:00Z' })).toEqual([]);
  expect(await found(files, { now: '2026-07-01' })).toEqual([expect.stringContaining('181 days old')]);
});

test.each([
  ['pattern', 'patterns/x.md', 6],
  ['structure', 'structure.md', 4],
  ['testing', 'testing/unit.md', 6],
  ['dependency', 'dependencies.md', 5],
  ['review', 'review.md', 4],
])('a %s convention needs its own sections', async (type, file, missing) => {
  const findings = await found(one({ path: `docs/conventions/${file}`, meta: { type } }));
  expect(findings).toEqual(Array(missing).fill(expect.stringMatching(/^sections: .* is missing/)));
});

test("a fault in a block is placed at the file's own line", async () => {
  const files = body({ Rules: ruleWith('A MUST be.', 'files: src\nforbit: x') });
  const line = files[NAMING].split('\n').indexOf('   forbit: x') + 1;
  expect(await placesOf(DOCUMENTED_RULES, files, { now: new Date().toISOString() })).toEqual([`${NAMING}:${line}`]);
});

const plan = (files, request) =>
  planConvention(projectOf(files), { repository: 'My_App', today: new Date(), scope: [], ...request });

test('a skeleton of each type passes every rule as a draft, and once active is reported only as unfinished', async () => {
  const files = { 'package.json': '{"dependencies": {"a": "1"}}' };
  for (const type of TYPES) {
    const { changes } = await plan(files, { type, name: `${type}: "rules" #1` });
    for (const { path, bytes } of changes) files[path] = bytes.toString();
  }
  expect(parse(files[REGISTRY]).conventions.map(({ type }) => type)).toEqual(TYPES);
  expect(await found(files)).toEqual([]);
  const active = Object.entries(files).map(([path, text]) => [path, text.replaceAll(': draft', ': active')]);
  expect(await found(Object.fromEntries(active))).toEqual(Array(8).fill(expect.stringMatching(/^skeleton: /)));
});

test.each([
  ['# Ours', '# Ours\nconventions:\n  - a: 2\n'],
  ['conventions:\n', 'conventions:\n  - a: 2\n'],
  ['conventions: [] # none\nv: 1\n', 'conventions: # none\n  - a: 2\nv: 1\n'],
  ['conventions: # none\nv: 1\n', 'conventions: # none\n  - a: 2\nv: 1\n'],
  ['conventions:\n- a:   1 # one\n\n# Next\nv: 1', 'conventions:\n- a:   1 # one\n- a: 2\n\n# Next\nv: 1\n'],
  ['conventions:\n    - {a: 1}\n', 'conventions:\n    - {a: 1}\n    - a: 2\n'],
  ['conventions: [{a: 1}]\n', 'conventions: [{a: 1}, {a: 2}]\n'],
])('registering keeps the rest of %j', (before, after) => {
  expect(withEntry(before, { a: 2 })).toBe(after);
});

test.each([
  [{}, { type: 'nameing' }, 'Unknown type'],
  [{}, { type: 'naming', qualifier: '../x' }, 'kebab-case'],
  [filesOf(convention()), { type: 'naming' }, 'exists already'],
  [filesOf(convention()), { type: 'style', id: 'naming-web' }, 'registered already'],
  [{ [REGISTRY]: 'branches: []\n' }, { type: 'style' }, 'not a registry'],
  [{ [REGISTRY]: 'conventions: [\n', [NAMING]: '' }, { type: 'style' }, 'Not valid YAML'],
])('refusal %#', async (files, request, message) => {
  await expect(plan(files, request)).rejects.toThrow(message);
});

test('the command previews, writes and registers, and never overwrites', async () => {
  const repository = new TestFolder().write({ 'go.mod': 'module a\n', 'a.go': 'package a\n' });
  const command = ['conventions', 'new', 'naming', repository.root, '--component=api'];
  const run = (...args) => governanceInProcess([...command, ...args]);
  expect((await run('--dry-run')).stdout).toContain('+scope: [go]');
  expect(repository.exists('docs')).toBe(false);
  expect((await governance([...command, '--format=json'])).json).toMatchObject({ id: 'naming-api', path: NAMING });
  expect(parse(repository.read(REGISTRY)).conventions).toMatchObject([{ convention_id: 'naming-api', path: NAMING }]);
  repository.write({ [NAMING]: 'Mine' });
  expect(await run()).toMatchObject({ code: 2, stderr: expect.stringContaining('--qualifier') });
  expect(repository.read(NAMING)).toBe('Mine');
});

test('any list of numbers and ranges names just those rules', () => {
  const rules = Array.from({ length: 12 }, (_, index) => ({ number: index + 1 }));
  const range = fc.record({
    from: fc.integer({ min: 1, max: 9 }),
    more: fc.nat(3),
    dash: fc.constantFrom('-', '–', ' to '),
  });
  const property = fc.property(fc.array(range, { minLength: 1 }), fc.constantFrom(', ', ' and '), (ranges, comma) => {
    const text = ranges.map(({ from, more, dash }) => (more ? `${from}${dash}${from + more}` : from)).join(comma);
    const named = rules.filter(({ number }) =>
      ranges.some(({ from, more }) => from <= number && number <= from + more),
    );
    expect(rulesNamedIn(`Rules ${text} — Compliant`, rules)).toEqual(named.map(({ number }) => number));
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('any entry that is registered reads back as it was given', () => {
  const registries = fc.constantFrom('', 'conventions: []', 'conventions:\n- a: 1\nv: 1\n');
  const property = fc.property(
    registries,
    fc.string(),
    fc.array(fc.string(), { maxLength: 3 }),
    (before, name, scope) => {
      expect(parse(withEntry(before, { name, scope })).conventions.at(-1)).toEqual({ name, scope });
    },
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('a damaged document gives findings, and never a crash', async () => {
  const Rules = ruleWith('A MUST be.', 'files: src\nforbid: x');
  const document = convention({ meta: { type: 'dependency' }, sections: { Rules, 'Approved Dependencies': '- `a`' } });
  const scrap = fc.constantFrom('', '```', '\n---\n', '\n|a|\n|-|\n', ': [', '\n1. ', '*', '\n## ', '[list](');
  const property = fc.asyncProperty(fc.nat(document.text.length), fc.nat(40), scrap, async (at, cut, put) => {
    const text = document.text.slice(0, at) + put + document.text.slice(at + cut);
    // Its type's sections are missing, or its front matter is broken.
    expect(await found(filesOf({ ...document, text }))).not.toEqual([]);
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});
