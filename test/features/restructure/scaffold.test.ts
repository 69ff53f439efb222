import { expect, test } from '@jest/globals';
import { writeChanges } from '../../../src/changes/work-tree.js';
import { OWNERSHIPS, planScaffold } from '../../../src/features/restructure/scaffold.js';
import { ownersOf, parseCodeowners } from '../../../src/formats/codeowners.js';
import { LAYOUT_IDS } from '../../../src/stacks/vocabulary.js';
import { TestFolder } from '../../support/repository.js';
import { hostAt, review } from './setup.js';

async function scaffold(request) {
  const folder = new TestFolder().write({ '.github/governance.yml': 'profile: strict\n' });
  const { changes, notes } = await planScaffold(
    folder.root,
    { name: 'my-tool', owners: [], ...request },
    hostAt(folder.root),
  );
  await writeChanges(folder, changes);
  return { folder, notes, codeowners: parseCodeowners(folder.read('.github/CODEOWNERS')) };
}

test.each(LAYOUT_IDS)('a %s is detected as one, and has no layout findings', async (type) => {
  const { folder } = await scaffold({ type });
  const again = await planScaffold(folder.root, { type, name: 'my-tool', owners: [] }, hostAt(folder.root));
  expect(again.changes).toEqual([]);
  const { anatomy } = await review(folder);
  expect(anatomy.layouts).toContain(type);
  expect(anatomy.smells).toEqual([]);
});

test.each(OWNERSHIPS)('CODEOWNERS for %s covers every file', async (ownership) => {
  const { codeowners } = await scaffold({ type: 'monorepo', ownership, account: 'acme' });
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
