import { expect, test } from '@jest/globals';
import { writeChanges } from '../../../src/changes/work-tree.js';
import { SCAFFOLD_TYPES } from '../../../src/features/restructure/options.js';
import { OWNERSHIPS, planScaffold } from '../../../src/features/restructure/scaffold.js';
import { ownersOf, parseCodeowners } from '../../../src/formats/codeowners.js';
import { LAYOUT_IDS } from '../../../src/stacks/vocabulary.js';
import { governanceInProcess } from '../../support/in-process.js';
import { TestFolder } from '../../support/repository.js';
import { hostAt, review } from './setup.js';

async function scaffold(request, files = {}) {
  const folder = new TestFolder().write(files);
  const { changes, notes } = await planScaffold(
    folder.root,
    { name: 'my-tool', owners: [], ...request },
    { ...hostAt(folder.root), env: { GITHUB_SERVER_URL: 'https://git.example.com' } },
  );
  await writeChanges(folder, changes);
  return { folder, notes, codeowners: parseCodeowners(folder.read('.github/CODEOWNERS')) };
}

test.each(LAYOUT_IDS)('a %s is detected as one, and has no layout findings', async (type) => {
  const { folder } = await scaffold({ type }, { '.github/governance.yml': 'profile: strict\n' });
  const again = await planScaffold(folder.root, { type, name: 'my-tool', owners: [] }, hostAt(folder.root));
  expect(again.changes).toEqual([]);
  const { anatomy } = await review(folder);
  expect(anatomy.layouts).toContain(type);
  expect(anatomy.smells).toEqual([]);
});

// .ci/toolchains runs their gates for real.
test.each(SCAFFOLD_TYPES)('a %s passes check, but for what only its owner can add', async (type) => {
  const { folder } = await scaffold({ type, owners: ['@acme/web'] });
  const { code, json } = await governanceInProcess(['check', folder.root, '--format', 'json']);
  const owed = ['community/license', 'standards/ci', type === 'web-app' && 'deps/lockfile'];
  const findings = json.repos[0].findings.filter(({ severity, rule }) => severity !== 'info' && !owed.includes(rule));
  expect([code, findings]).toEqual([0, []]);
});

test.each([
  [{}, 'example.com/my-tool'],
  [{ remote: { owner: 'acme', repo: 'api' } }, 'git.example.com/acme/api'],
  [{ remote: { owner: 'acme', repo: 'api' }, folder: 'tools/a' }, 'git.example.com/acme/api/tools/a'],
])('a Go module with %j is named %s', async (request, address) => {
  const { folder } = await scaffold({ type: 'go-module', ...request });
  expect(folder.read('go.mod')).toContain(`module ${address}\n`);
});

test.each([
  ['rust-crate', 'Cargo.toml', 'Cargo.lock'],
  ['monorepo', 'package.json', 'package-lock.json'],
  ['java-project', 'build.gradle', 'pom.xml'],
])('a %s beside a %s gets no %s', async (type, own, path) => {
  const { folder } = await scaffold({ type }, { [own]: '' });
  expect(folder.exists(path)).toBe(false);
});

test.each(OWNERSHIPS)('CODEOWNERS for %s covers every file', async (ownership) => {
  const { codeowners } = await scaffold({ type: 'monorepo', ownership, remote: { owner: 'acme', repo: 'api' } });
  expect(codeowners.errors).toEqual([]);
  for (const path of ['README.md', 'apps/cli/package.json', '.github/CODEOWNERS'])
    expect(ownersOf(codeowners, path)).toEqual([ownership === 'solo' ? '@acme' : '@acme/maintainers']);
});

test('with no owner known, none is made up', async () => {
  expect(await scaffold({ type: 'static-site' })).toMatchObject({
    codeowners: { rules: [], errors: [] },
    notes: [expect.stringContaining('--owner')],
  });
});

test.each([
  [{ name: '../x' }, 'The name cannot be'],
  [{ owners: ['two words'] }, 'is not an owner'],
])('%j is refused', async (request, message) => {
  await expect(scaffold({ type: 'shell-tool', ...request })).rejects.toThrow(message);
});
