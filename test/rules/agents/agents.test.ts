import { expect, test } from '@jest/globals';
import { agentInventory } from '../../../src/rules/agents/inventory.js';
import { AGENT_RULES } from '../../../src/rules/agents/rules.js';
import { runRules, snapshotOf } from '../../support/rules.js';

const verdicts = async (files) =>
  (await runRules(AGENT_RULES, files)).findings.map(({ severity, line, message }) => [severity, line, message]);

test.each([
  'AGENTS.md',
  'agents.md',
  'CLAUDE.md',
  'GEMINI.md',
  '.cursorrules',
  '.cursor/rules/style.mdc',
  '.claude/CLAUDE.md',
  '.github/copilot-instructions.md',
  '.github/instructions/web/react.instructions.md',
])('%s is an instructions file', async (path) => {
  expect(await verdicts({ [path]: 'Run the tests.\n' })).toEqual([]);
});

test('a repository without agents is not asked for instructions', async () => {
  expect(await verdicts({ 'a.js': '' })).toEqual([]);
});

test.each([
  [
    { 'docs/agents.md': 'About our monitoring agents', '.github/chatmodes/plan.chatmode.md': 'Plan.' },
    'no instructions',
  ],
  [{ 'AGENTS.md': '' }, 'is empty'],
  [{ 'AGENTS.md': 'x' }, 'is empty'],
  [
    { 'AGENTS.md': '---\napplyTo: all files\n---\n# Our agents\n\n<!-- Fill this in -->\nTODO: write this\n' },
    'is empty',
  ],
  [{ 'AGENTS.md': ' \n', 'CLAUDE.md': '@AGENTS.md\n', 'GEMINI.md': { symlink: 'AGENTS.md' } }, 'is empty'],
])('%j is info', async (files, message) => {
  expect(await verdicts(files)).toEqual([['info', undefined, expect.stringContaining(message)]]);
});

test.each([
  { 'CLAUDE.md': '@docs/guide.md\n' },
  { 'AGENTS.md': { symlink: 'docs/guide.md' }, 'docs/guide.md': 'Run `make`.\n' },
  { 'AGENTS.md': '提交之前运行测试。\n' },
])('%j gives instructions', async (files) => expect(await verdicts(files)).toEqual([]));

const AGENT = '.github/agents/review.agent.md';
const MODE = '.github/chatmodes/plan.chatmode.md';
const SUBAGENT = '.claude/agents/review.md';

test.each([
  [AGENT, "---\ndescription: Reviews\ntools: ['read']\nmodel: [a, b]\nfuture: {a: 1}\n---\nReview."],
  [AGENT, '\uFEFF---\r\ndescription: >\r\n  Reviews\r\ntools: read, search\r\nmodel:\r\n---\r\nReview.'],
  [AGENT, '---\ntarget: vscode\n---\nReview.'],
  ['.github/agents/README.md', '# Our agents'],
  ['.github/agents/reference/style.md', '# Style'],
  [MODE, 'Plan, and edit nothing.'],
  [SUBAGENT, '---\nname: review\ndescription: Use it when: a change is done. Context: any\n---\nReview.'],
  [SUBAGENT, '---\nname: review\ndescription:\n  Reviews changes\n---\nReview.'],
])('%s is valid with %j', async (path, text) => {
  expect(await verdicts({ 'AGENTS.md': 'Run the tests.', [path]: text })).toEqual([]);
});

test.each([
  [AGENT, '---\ndescription: Reviews\ntools: [read\nname: a: b\n---\n', 'warning', expect.any(Number), 'YAML'],
  [AGENT, '---\ndescription: Reviews\nReview.', 'warning', 1, 'never closed'],
  [AGENT, '---\ndescription: Reviews\ntarget: cloud\n---\n', 'warning', 3, '`target` must be'],
  [MODE, '---\ntools: {read: true}\n---\n', 'warning', 2, '`tools` must be'],
  [AGENT, 'Review.', 'info', undefined, 'no `description`'],
  [AGENT, '---\ntarget: github-copilot\n---\n', 'warning', undefined, 'no `description`'],
  [SUBAGENT, '---\nname: review\ndescription:\ntools: Read\n---\n', 'warning', undefined, 'lacks `description`'],
  [SUBAGENT, '# Notes', 'info', undefined, '`name` and `description`'],
])('%s is broken with %j', async (path, text, severity, line, message) => {
  expect(await verdicts({ 'AGENTS.md': 'Run the tests.', [path]: text })).toEqual([
    [severity, line, expect.stringContaining(message)],
  ]);
});

test('a prompt that is too long for GitHub is info', async () => {
  const text = `---\ndescription: Reviews\n---\n${'word '.repeat(6100)}`;
  expect(await verdicts({ 'AGENTS.md': 'Run the tests.', [AGENT]: text })).toEqual([
    ['info', undefined, expect.stringContaining('30,000')],
  ]);
});

test('the inventory lists each file with its kind', () => {
  expect(agentInventory(snapshotOf({ 'AGENTS.md': 'x', [AGENT]: '', [MODE]: '', 'README.md': '' }))).toEqual([
    { kind: 'instructions', path: 'AGENTS.md' },
    { kind: 'agent', path: AGENT },
    { kind: 'chat-mode', path: MODE },
  ]);
});
