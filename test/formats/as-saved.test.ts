import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { check, POLICY } from '../support/check.js';
import { HEALTHY_FILES } from '../support/fixtures.js';
import { governance } from '../support/process.js';
import { TestFolder } from '../support/repository.js';

const BASELINE = '.github/governance-baseline.jsonl';
const EDITED = ['.gitignore', '.gitattributes', '.github/dependabot.yml', BASELINE];
const FILES = {
  ...HEALTHY_FILES,
  [POLICY]: '# café\nrules:\n  community/changelog: &loud error\n  ownership/dead-patterns: *loud\n',
  [BASELINE]: '{"version":1}\n{"path":"gone","rule":"deps/lockfile","id":"0"}\n',
  '.gitignore': '# café\n.env\n',
  '.gitattributes': '# café\ngen/** linguist-generated\n',
  '.github/CODEOWNERS': '* @acme/platform\n/café/ @acme/web\n/old/ @acme/web\n',
  '.github/workflows/café.yml': 'on: push\njobs:\n  a:\n    runs-on: ubuntu-latest\n    steps:\n      - uses: o/r@v1\n',
  'package.json': '{\n  // café\n  "private": true,\n  "dependencies": {"left": "*"}\n}\n',
  'café/Cargo.toml': '[package]\nname = "a"\n\n[dependencies]\nserde = "*"\n',
  'svc/go.mod': 'module example.com/svc\n\ngo 1.20\n\nrequire example.com/a v1.0.0\n',
  'net/App.csproj': '<Project>\n<ItemGroup>\n<PackageReference Include="A" Version="*" />\n</ItemGroup>\n</Project>\n',
  'gen/a.py': 'open("/Users/dev1/data.csv")\n',
};

const crlf = (text) => text.replaceAll('\n', '\r\n');

/** The findings, and the bytes that `fix` and `baseline` leave, when every file is saved with `save`. */
async function outcomeOf(save) {
  const folder = new TestFolder(new TestFolder().path('app'));
  folder.write(Object.fromEntries(Object.entries(FILES).map(([path, text]) => [path, save(text, path)])));
  const { findings } = (await check(folder)).report;
  await governance(['fix', folder.root]);
  await governance(['baseline', folder.root, '--grow']);
  return { findings, edited: EDITED.map((path) => readFileSync(folder.path(path))) };
}

const plain = await outcomeOf((text) => text);

test('the sample has findings in each kind of file, and repairs', () => {
  expect(plain.findings.filter(({ line }) => line).map(({ path }) => path)).toEqual(
    expect.arrayContaining([
      '.github/CODEOWNERS',
      '.github/workflows/café.yml',
      'package.json',
      'café/Cargo.toml',
      'net/App.csproj',
    ]),
  );
  expect(EDITED.filter((path, index) => plain.edited[index].toString() === FILES[path])).toEqual([]);
});

test('files saved on Windows give the same findings, and stay so when edited', async () => {
  // Git cannot read its own files in UTF-16.
  const save = (text, path) =>
    Buffer.from(`\uFEFF${crlf(text)}`, /^\.git[ia]|CODEOWNERS/.test(path) ? 'utf8' : 'utf16le');
  expect(await outcomeOf(save)).toEqual({
    findings: plain.findings,
    edited: plain.edited.map((bytes, index) => save(bytes.toString(), EDITED[index])),
  });
});
