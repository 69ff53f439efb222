import { DOCUMENTED_RULES } from '../../../src/rules/documented/rules.js';
import { runRules } from '../../support/rules.js';

export const REGISTRY = 'docs/conventions.yaml';
export const NAMING = 'docs/conventions/naming.md';

const lines = (fields) =>
  Object.entries(fields).flatMap(([key, value]) => (value === undefined ? [] : `${key}: ${value}`));

/** A valid convention. `sections` replaces sections by title, or with null removes them. */
export function convention({ path = NAMING, meta = {}, entry = {}, sections = {} } = {}) {
  const shared = {
    convention_id: 'naming-web',
    name: 'Names',
    type: 'naming',
    component_id: 'web',
    scope: '[typescript]',
    status: 'active',
  };
  const body = {
    Purpose: 'Names are predictable.',
    Rules: '1. Files MUST use kebab-case.',
    Examples: '### Compliant\n\n`a-b.ts`\n\n### Non-compliant\n\n`AB.ts`',
    Exceptions: 'No exceptions.',
    Enforcement: 'Manual review.',
    'AI Guidance': 'When you rename:\n\n- Ask first\n- Use git.',
    ...sections,
  };
  const frontMatter = { ...shared, owner: 'web', last_reviewed: new Date().toISOString().slice(0, 10), ...meta };
  const text = Object.entries(body).flatMap(([title, content]) =>
    content === null ? [] : `## ${title}\n\n${content}\n`,
  );
  const listed = Object.fromEntries(Object.entries(shared).map(([key, value]) => [key, meta[key] ?? value]));
  return {
    path,
    text: ['---', ...lines(frontMatter), '---', '', ...text].join('\n'),
    entry: `  - ${lines({ ...listed, path, ...entry }).join('\n    ')}\n`,
  };
}

/** The conventions with their registry. One whose `text` is null is only registered. */
export const filesOf = (...conventions) => ({
  [REGISTRY]: `conventions:\n${conventions.map(({ entry }) => entry).join('')}`,
  ...Object.fromEntries(conventions.flatMap(({ path, text }) => (text === null ? [] : [[path, text]]))),
});

export const ruleWith = (statement, block, number = 1) =>
  `${number}. ${statement}\n\n   \`\`\`governance\n   ${block.replaceAll('\n', '\n   ')}\n   \`\`\`\n`;

/** Each finding as `rule: message`, without the family. */
export async function found(files, setup = {}) {
  const { findings } = await runRules(DOCUMENTED_RULES, files, { now: new Date().toISOString(), ...setup });
  return findings.map(({ rule, message }) => `${rule.replace('documented/', '')}: ${message}`);
}

export const documented = ({ findings }) => findings.filter(({ rule }) => rule.startsWith('documented/'));
