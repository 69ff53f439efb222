import { expect, test } from '@jest/globals';
import { blankOut } from '../../../src/formats/markdown.js';
import { visibleText } from '../../../src/rules/community/prose.js';

test.each([
  '- Version (if any): <!-- e.g. @scope/plug-in -->\n',
  'Run `tool\nwith this <!-- flag -->\nand stop`\n',
  'Text\n\n    Code <!-- shown -->\n',
  '```\nCode <!-- shown -->\n```\n',
  '<!--\nFirst <!-- second -->\nthird -->\n',
  'Escaped \\<!-- shown -->\n',
])('comments are blanked as the Markdown reader does, with it or without: %j', async (text) => {
  expect(await visibleText({ path: 'a.md', text })).toBe(blankOut(text, { comments: true }));
});
