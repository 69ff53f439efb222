import { joinPresent } from '../base/words.js';
import type { RuleInfo } from '../engine/rule.js';
import { PROFILES } from '../policy/levels.js';
import * as md from './markdown.js';
import { visibleLines } from './safe-text.js';
import { columns, type Style } from './style.js';

const WIDTH = 100;

export function describeRule({
  id,
  summary,
  explanation,
  fix,
  levels,
  options = {},
}: RuleInfo): Omit<RuleInfo, 'options'> & { options: { name: string; description: string; default: unknown }[] } {
  const described = Object.entries(options).map(([name, option]) => ({
    name,
    description: String(option.schema.description),
    default: option.default,
  }));
  return { id, summary, explanation, fix, levels, options: described };
}

const levelsLine = ({ levels, surveyed, tiers }: RuleInfo): string =>
  PROFILES.map((profile) => `${profile}: ${levels[profile]}`).join(', ') +
  (surveyed && levels.standard === 'off' ? '; standard, in an audit or online: info' : '') +
  (tiers ? `; tiers 1–4: ${tiers.join(', ')}` : '');

/** For `governance explain`. `here` says what this repository's policy makes of the rule. */
export function ruleAsText(rule: RuleInfo, here: string, style: Style): string {
  const options = describeRule(rule).options.map(
    ({ name, description, default: fallback }) =>
      `  ${name} (default ${JSON.stringify(fallback)})\n${wrap(description, '      ')}`,
  );
  return joinPresent('\n\n', [
    `${style.bold(rule.id)}: ${visibleLines(rule.summary)}`,
    wrap(rule.explanation),
    wrap(`Fix: ${rule.fix}`),
    columns([
      ['Levels:', levelsLine(rule)],
      ['Here:', here],
    ]),
    options.length > 0 && `Options:\n${options.join('\n')}`,
  ]);
}

/** For the rule reference. */
export function ruleAsMarkdown(rule: RuleInfo): string {
  const options = describeRule(rule).options.map(({ name, description, default: fallback }) => [
    md.code(name),
    md.code(JSON.stringify(fallback)),
    description,
  ]);
  return md.blocks(
    `### ${rule.id.replace('*', '\\*')}`,
    `${rule.summary}. _${levelsLine(rule)}_`,
    rule.explanation,
    `**Fix:** ${rule.fix}`,
    options.length > 0 && md.table(['Option', 'Default', 'Meaning'], options),
  );
}

function wrap(text: string, indent = ''): string {
  const line = new RegExp(`(.{1,${WIDTH - indent.length}}|\\S+)(?: +|$)`, 'g');
  return visibleLines(text)
    .split('\n')
    .map((paragraph) => paragraph.replace(line, `${indent}$1\n`).trimEnd())
    .join('\n');
}
