import { groupBy } from '../../src/base/collections.js';
import { familyOf } from '../../src/findings/finding.js';
import { PROFILES } from '../../src/policy/levels.js';
import * as md from '../../src/report/markdown.js';
import { ruleAsMarkdown } from '../../src/report/rule-page.js';
import { ALL_RULES } from '../../src/rules/reference.js';

export function ruleReference(): string {
  const families = [...groupBy(ALL_RULES, ({ id }) => familyOf(id))].flatMap(([family, rules]) => [
    `## ${family}`,
    md.table(
      ['Rule', 'Wants', ...PROFILES],
      rules.map(({ id, summary, levels }) => [
        `[${id.replace('*', '\\*')}](#${id.replace(/[/*]/g, '')})`,
        summary,
        ...PROFILES.map((profile) => levels[profile]),
      ]),
    ),
    ...rules.map(ruleAsMarkdown),
  ]);
  return md.blocks(
    '<!-- Generated from the rules by `npm run docs`. Do not edit. -->',
    '# Rules',
    'Each rule has a level in each profile. [The policy](../guides/policy.md) changes levels and options; `governance explain RULE` prints the same text with the level that applies to your repository.',
    ...families,
  );
}
