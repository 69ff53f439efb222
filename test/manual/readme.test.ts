import { expect, test } from '@jest/globals';
import { runAction } from '../support/action.js';
import { healthyRepository } from '../support/check.js';
import { blocksOf, suite } from './pages.js';

test("the README's caller is the starter", () => {
  const [{ text }] = blocksOf('README.md').filter(({ language }) => language === 'yaml');
  expect(text).toBe(suite.read('workflows/qa.yml').replace('$default-branch', 'main'));
});

test("the README's job summary is what the action writes", async () => {
  const workflow = (job, uses) =>
    `on: push\npermissions: {}\njobs:\n  ${job}:\n    runs-on: ubuntu-latest\n    steps:\n      - uses: ${uses}\n`;
  const origin = healthyRepository({
    'package.json': '{"private": true, "engines": {"node": ">=24"}}',
    'src/server.js': 'export {};\n',
    'test/server.test.js': 'export {};\n',
    'eslint.config.js': 'export default [];\n',
    '.gitignore': 'node_modules\n',
    '.github/workflows/ci.yml': workflow('test', 'actions/checkout@v5'),
  });
  const base = origin.git('rev-parse', 'HEAD');
  origin.commit({ '.github/workflows/label.yml': workflow('label', 'actions/labeler@v5') });
  const { summary } = await runAction('conventions-check', {
    cwd: origin.root,
    eventName: 'pull_request',
    event: { pull_request: { title: 'Label', base: { sha: base }, head: { sha: 'f'.repeat(40), ref: 'label' } } },
    env: { GITHUB_REPOSITORY: 'acme/api' },
  });
  const [quoted] = suite.read('README.md').match(/(^>.*\n)+/m);
  // Prettier pads the README's tables.
  const normalized = (markdown) => markdown.replace(/\b[0-9a-f]{12}\b/, 'BASE').replace(/([ -])\1+/g, '$1');
  expect(normalized(quoted.replace(/^> ?/gm, ''))).toBe(normalized(summary));
});
