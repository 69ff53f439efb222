import { blocks, bullets, code, prose } from '../../report/markdown.js';
import type { BriefGroup, Instruction } from './group.js';

const INTRODUCTION =
  'Run `governance check` before you finish: an error fails it, and `governance explain RULE` tells why. `governance conventions brief` writes this section, so change the policy or the conventions and not the text.';

export function briefAsMarkdown(groups: readonly BriefGroup[]): string {
  const sections = groups.flatMap(({ title, note, instructions }) => [
    `### ${prose(title)}`,
    note && prose(note),
    bullets(instructions.map(lineOf)),
  ]);
  return blocks('## Conventions of this repository', INTRODUCTION, ...sections);
}

/** Agents read the source, and an underscore inside a word is never markup. */
const readable = (text: string): string =>
  prose(text).replace(/((`+).*?\2)|(?<=[a-z\d])\\_(?=[a-z\d])/gi, (_, span?: string) => span ?? '_');

function lineOf({ text, rule, level }: Instruction): string {
  return rule && level ? `${readable(text)} (${level}, ${code(rule)})` : readable(text);
}
