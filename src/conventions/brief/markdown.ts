import { blocks, bullets, code, prose } from '../../report/markdown.js';
import type { Group, Instruction } from './group.js';

const INTRODUCTION =
  'Run `governance check` before you finish: an error fails it, and `governance explain RULE` tells why. `governance conventions brief` writes this section, so change the policy or the conventions and not the text.';

export function briefAsMarkdown(groups: readonly Group[]): string {
  const sections = groups.flatMap(({ title, note, instructions }) => [
    `### ${prose(title)}`,
    note && prose(note),
    bullets(instructions.map(lineOf)),
  ]);
  return blocks('## Conventions of this repository', INTRODUCTION, ...sections);
}

function lineOf({ text, rule, level }: Instruction): string {
  return rule && level ? `${prose(text)} (${level}, ${code(rule)})` : prose(text);
}
