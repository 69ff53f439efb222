import { expect, test } from '@jest/globals';
import { governance } from '../support/process.js';
import { createRepository } from '../support/repository.js';
import { blocksOf } from './pages.js';

test("the README's finding is what check prints", async () => {
  const [{ text }] = blocksOf('README.md').filter(({ language }) => language === 'text');
  const workflow = `on: push\n${'\n'.repeat(9)}jobs:\n  label:\n    runs-on: ubuntu-latest\n    steps:\n    - uses: actions/labeler@v5\n`;
  const repository = createRepository({ '.github/workflows/labeler.yml': workflow });
  expect((await governance(['check', repository.root])).stdout).toContain(text.trimEnd());
});
