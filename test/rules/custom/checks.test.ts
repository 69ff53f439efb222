import { describe, expect, test } from '@jest/globals';
import { validateCustomRules } from '../../../src/policy/declarations.js';
import { parseLayer } from '../../../src/policy/parse.js';
import { Policy } from '../../../src/policy/policy.js';
import { customRules } from '../../../src/rules/custom/compile.js';
import { SUITE_ROOT } from '../../support/process.js';
import { TestFolder } from '../../support/repository.js';
import { runRules } from '../../support/rules.js';

async function findingsOf(text, files) {
  const policy = new Policy([await parseLayer(text, 'policy.yml', true)]);
  await validateCustomRules(policy);
  return (await runRules(customRules(policy), files, { policy: text })).findings;
}

const judge = (declaration, files) => findingsOf(JSON.stringify({ custom: [{ id: 'x', ...declaration }] }), files);
const places = async (declaration, files) =>
  (await judge(declaration, files)).map(({ path = '(repository)', line }) => (line ? `${path}:${line}` : path));

describe('custom rules', () => {
  const code = { 'src/a.ts': '// log()\nconst a = "log()";\nlog(); log();\n' };

  test.each([
    ['exists', { exists: 'NOTICE' }, { a: '' }, ['(repository)']],
    ['exists, any of', { exists: ['NOTICE', 'docs/*.md'] }, { 'docs/a.md': '' }, []],
    ['exists, a folder', { exists: 'docs/' }, { 'docs/a.md': '' }, []],
    ['when', { when: 'Dockerfile', exists: '.dockerignore' }, { a: '' }, []],
    ['when, met', { when: 'Dockerfile', exists: '.dockerignore' }, { Dockerfile: '' }, ['(repository)']],
    ['absent', { absent: '**/*.pem', exclude: 'ok' }, { 'vendor/a.pem': '', 'ok/b.pem': '' }, ['vendor/a.pem']],
    ['forbid', { files: 'src', forbid: 'log\\(' }, code, ['src/a.ts:1', 'src/a.ts:2', 'src/a.ts:3', 'src/a.ts:3']],
    ['forbid in code', { files: 'src', forbid: 'log\\(', in: 'code' }, code, ['src/a.ts:3', 'src/a.ts:3']],
    ['forbid with CRLF', { files: 'a', forbid: '^\\s*b$' }, { a: 'a\r\n\r\nb\r\n' }, ['a:3']],
    ['a pattern that would backtrack', { files: 'a', forbid: '(a+)+$' }, { a: `${'a'.repeat(5000)}!` }, []],
    ['require', { files: '*.sh', require: '^set -e' }, { 'a.sh': '#!\nset -eu', 'b.sh': '' }, ['b.sh']],
    ['foreign files', { files: '**/*.js', forbid: 'x' }, { 'vendor/a.js': 'x', 'fixtures/a.js': 'x' }, []],
    ['foreign files by name', { files: 'examples/**', forbid: 'x' }, { 'examples/a.js': 'x' }, ['examples/a.js:1']],
    [
      'case',
      { files: 'src', case: 'kebab-case' },
      { 'src/aB.ts': '', 'src/a-b.spec.ts': '', 'src/[id].ts': '' },
      ['src/aB.ts'],
    ],
    ['maxLines', { files: '*', maxLines: 2 }, { a: '1\n2\n', b: '1\n2\n3', c: '' }, ['b']],
    ['maxBytes', { files: '*', maxBytes: 2 }, { a: '12', b: '123' }, ['b']],
    [
      'a companion beside',
      { files: '**/*.ts', companion: '{dir}/{name}.test.{ext}' },
      { 'a.ts': '', 'a.test.ts': '', 'x/b.ts': '' },
      ['x/b.ts'],
    ],
    [
      'a companion in a mirror',
      { files: 'src/**/*.py', companion: 'tests/{subdir}/test_{name}.py' },
      { 'src/x/a.py': '', 'tests/x/test_a.py': '', 'src/b.py': '', 'tests/x/test_b.py': '' },
      ['src/b.py'],
    ],
    [
      'a companion anywhere',
      { files: 'src', companion: 'test/**/{name}_test.py' },
      { 'src/a.py': '', 'test/x/a_test.py': '' },
      [],
    ],
  ])('%s', async (_, declaration, files, expected) => {
    expect(await places(declaration, files)).toEqual(expected);
  });

  test.each([
    ['a.json', '{"a": {"b": true}}', { path: 'a.b', equals: true }, []],
    ['a.json', '{"a": {\n"b": false}}', { path: 'a.b', equals: true }, ['2 `a.b` is `false`; it should be `true`']],
    ['a.toml', '[a]\nc = 1', { path: 'a.b' }, ['1 `a.b` is not set']],
    ['a.toml', '[a]\nc = 1', { path: 'a.b', equals: 1, optional: true }, []],
    ['a.yml', 'a.b: 1', { path: ['a.b'], present: false }, ['1 `a.b` must not be set']],
    ['a.yml', 'v: 3.10', { path: 'v', oneOf: ['3.10'] }, []],
    ['a.yml', 'j:\n- t: 5\n- t: 90', { path: 'j.*.t', maximum: 60 }, ['3 `j.1.t` is `90`; it should be at most 60']],
    ['a.yml', 'n: api', { path: 'n', matches: '^@acme/' }, ['1 `n` is `"api"`; it should match `^@acme/`']],
    ['a.json', '{', { path: 'n' }, ['undefined It cannot be read as JSON, YAML or TOML']],
  ])('a value in %s: %j', async (path, text, value, expected) => {
    const findings = await judge({ files: path, value }, { [path]: text });
    expect(findings.map(({ line, message }) => `${line} ${message}`)).toEqual(expected);
  });

  test('every document of a YAML file is judged', async () => {
    const files = { 'k.yml': 'team: a\n---\nname: b\n---\nteam: c\n---\n', 'twice.yml': 'team: a\n---\nb: 1\nb: 2' };
    expect(await places({ files: '*.yml', value: { path: 'team' } }, files)).toEqual(['k.yml:3', 'twice.yml']);
    expect(await places({ files: 'k.yml', schema: { required: ['team'] } }, files)).toEqual(['k.yml:3']);
  });

  test('a schema points at each fault', async () => {
    const schema = {
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      required: ['owner'],
      additionalProperties: false,
      properties: { owner: {}, name: { pattern: '^a+$' }, team: { pattern: '^b' } },
    };
    const findings = await judge({ files: 's.yml', schema }, { 's.yml': 'team: b\nname: "a\\nb"\nstray: 1' });
    expect(findings.map(({ line, message }) => `${line} ${message}`)).toEqual([
      "1 The file must have required property 'owner'",
      '2 `name` must match pattern "^a+$"',
      '3 `stray` is not allowed',
    ]);
  });

  test('a sensitive rule shows neither the line nor the value', async () => {
    const declaration = { files: 'a.yml', forbid: 'key-\\d+', value: { path: 'k', matches: '^env:' }, sensitive: true };
    const findings = await judge(declaration, { 'a.yml': 'k: key-123' });
    expect(findings.map(({ source, message }) => `${source} ${message}`.includes('123'))).toEqual([false, false]);
  });

  test('takes its level, message and fix from the declaration', async () => {
    const declaration = { files: 'a', maxBytes: 1, level: 'info', message: 'Keep it small.', fix: 'Trim it.' };
    expect(await judge(declaration, { a: 'ab' })).toMatchObject([
      {
        rule: 'custom/x',
        severity: 'info',
        message: 'Keep it small: it has 2 bytes, over the limit of 1',
        fix: 'Trim it.',
      },
    ]);
  });
});

describe('import boundaries', () => {
  const tree = {
    'src/db/index.ts': '',
    'src/db/__init__.py': '',
    'src/db/db.go': '',
    'go.mod': 'module acme.dev/api\n',
  };
  const deny = ['src/db/**', 'fs', 'django.db', 'database/sql'];

  test.each([
    ['a.ts', "import a from '../db';\nexport * from '../db/index.js';\nimport '../dbx';", [1, 2]],
    ['a.ts', "import {\n  a,\n} from 'node:fs';\nrequire('fs/promises');\nawait import(`fs`);", [3, 4, 5]],
    ['a.js', "// import 'fs'\nconst a = `import 'fs'`;\nb.require('fs');\nArray.from('fs');", []],
    ['a.py', 'from .. import db\nimport os, db as d\nfrom django import db, forms\nimport django.dbx', [1, 2, 3]],
    ['a.py', '"""\nimport db\n"""\n# import db\nfrom django.db.models import (\n  A,\n  B)', [5]],
    [
      'a.go',
      'import (\n  // "database/sql"\n  d "acme.dev/api/src/db"\n)\nimport "database/sql"\nvar a = "fs"',
      [3, 5],
    ],
  ])('%s: %j', async (name, text, lines) => {
    const path = `src/ui/${name}`;
    expect(await places({ files: 'src/ui', imports: { deny } }, { ...tree, [path]: text })).toEqual(
      lines.map((line) => `${path}:${line}`),
    );
  });

  test('allow lists the only paths, and says nothing of packages', async () => {
    const files = { ...tree, 'src/ui/a.ts': "import './b';\nimport 'react';\nimport '../db';" };
    expect(await places({ files: 'src/ui', imports: { allow: 'src/ui' } }, files)).toEqual(['src/ui/a.ts:3']);
  });
});

describe('packs', () => {
  const pack = (name) => new TestFolder(SUITE_ROOT).read(`action-templates/packs/${name}.yml`);

  test.each([
    [
      'typescript',
      {
        'tsconfig.json': '{"compilerOptions": {"strict": false}}',
        'a.test.ts': "import '../node_modules/a';\nimport './node_modules/a';\n// @ts-ignore\ndebugger;\nit.only('a');",
        'a.tsbuildinfo': '',
      },
      {
        'tsconfig.json': '{"extends": "a"}',
        'a.test.ts': '// @ts-ignore wrong upstream\nconst a = `\ndebugger;\nit.only()`;',
      },
    ],
    [
      'go',
      {
        'go.mod': 'module a\nreplace acme.dev/b => /src/b\n',
        'a.go': 'import "io/ioutil"\nimport "golang.org/x/net/context"\nfunc (s *S) A(id int, ctx context.Context) {}',
      },
      {
        'go.mod': 'module a\ngo 1.25\nreplace b => ../b\n// replace b => /b',
        'a.go': 'func A(ctx context.Context, id int) {}',
      },
    ],
    [
      'kafka',
      {
        'a.properties':
          'acks=1\nenable.idempotence=false\nunclean.leader.election.enable=true\nsecurity.protocol=PLAINTEXT',
        'A.java': 'p.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, "true");',
        'topic.yml': 'replicationFactor: 1',
        'a.avsc': '{"name": "A"}',
      },
      {
        'a.properties': 'acks=all\n# acks=0\nreplication.factor=12',
        'compose.yml': 'acks: 1',
        'a.avsc': '{"name": "a.A"}',
      },
    ],
  ])('each rule of %s finds its fault, and nothing in sound files', async (name, faulty, sound) => {
    const ids = [...pack(name).matchAll(/- id: (\S+)/g)].map(([, id]) => `custom/${id}`);
    expect((await findingsOf(pack(name), faulty)).map(({ rule }) => rule).sort()).toEqual(ids.sort());
    expect(await findingsOf(pack(name), sound)).toEqual([]);
  });
});
