import { posix } from 'node:path';
import { policySchema } from '../../src/policy/schema.js';
import type { SECTION_SCHEMAS } from '../../src/policy/sections.js';
import * as md from '../../src/report/markdown.js';
import { type KeyRow, keysOf } from './policy-keys.js';

/** The page that shows each section in use. */
const GUIDES: Record<keyof typeof SECTION_SCHEMAS | 'waivers', string> = {
  waivers: 'docs/guides/adoption.md',
  access: 'docs/guides/access-audit.md',
  appliedConventions: 'docs/guides/applied-conventions.md',
  detect: 'docs/guides/detection.md',
  pullRequest: 'docs/guides/pull-requests.md',
  promotion: 'docs/guides/learn.md',
  qa: 'docs/guides/qa-policy.md',
  score: 'docs/guides/score.md',
  custom: 'docs/guides/custom-rules.md',
  health: 'docs/guides/health-audit.md',
  sync: 'docs/guides/template-sync.md',
};

const table = (rows: KeyRow[]): string =>
  md.table(
    ['Key', 'Value', 'Meaning'],
    rows.map(({ key, value, meaning }) => [key, value, meaning]),
  );

export function policyReference(): string {
  const keys = keysOf(policySchema([]));
  const guides = new Map(Object.entries(GUIDES));
  const sections = keys
    .filter(({ nested }) => nested.length > 0)
    .map(({ name, nested }) => {
      const guide = guides.get(name);
      const link = guide && `[The guide](${posix.relative('docs/reference', guide)}) has examples.`;
      return md.blocks(`## ${name}`, link, table(nested));
    });
  return md.blocks(
    '<!-- Generated from the schema in src/policy/ by `npm run docs`. Do not edit. -->',
    '# Policy keys',
    "Every key of a repository's `.github/governance.yml` and of the organization's `policy.yml`. [The policy guide](../guides/policy.md) shows how to write them, and [the rule reference](rules.md) has each rule's options.",
    'In a key below, `[]` stands for an item of a list and `*` for a name that you give. So `qa.services.*.image` is written:',
    md.codeBlock("qa:\n  services:\n    db: { image: 'postgres:17' }", 'yaml'),
    'Where several [layers](../guides/policy.md#layers) set the same key, maps are merged key by key, and a later value or list replaces the earlier one. A key that behaves otherwise says so.',
    table(
      keys.map(({ name, row, nested }) =>
        nested.length > 0 ? { ...row, key: `[${row.key}](#${name.toLowerCase()})` } : row,
      ),
    ),
    ...sections,
  );
}
