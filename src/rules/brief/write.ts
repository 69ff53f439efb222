import { GovernanceError } from '../../base/errors.js';
import { resolveInside } from '../../base/paths.js';
import { editText, isBinary } from '../../base/text.js';
import { type FileChange, planWrite } from '../../changes/change.js';
import { readRegion, writeRegion } from '../../changes/template/regions.js';
import { blocks, bullets, code, prose } from '../../report/markdown.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { type BriefGroup, BUILT_IN_TITLE, CHECKLIST_TITLE, type Instruction, OBSERVED_TITLE } from './group.js';
import { BRIEF_REGION, canHoldBrief } from './region.js';

/** A formatter may rewrap lines, and change bullets and escapes. */
const essence = (markdown: string): string => markdown.replace(/^[ \t]*[*+] /gm, '- ').replace(/[\s\\]+/g, '');

export const saysTheSame = (a: string, b: string): boolean => essence(a) === essence(b);

/** What the rules decide, and what was observed in the code when the brief was written. */
export function partsOf(markdown: string): { ruled: string; observed: string } {
  const at = markdown.indexOf(`### ${OBSERVED_TITLE} `);
  return at < 0 ? { ruled: markdown, observed: '' } : { ruled: markdown.slice(0, at), observed: markdown.slice(at) };
}

/** The repository's own rules, and the level of each built-in rule that its policy names. */
export function chosenIn(markdown: string, named: readonly string[]): string {
  const sections = markdown.split(/^### /m).slice(1);
  const own = sections.filter(
    (section) => ![BUILT_IN_TITLE, CHECKLIST_TITLE].some((title) => section.startsWith(title)),
  );
  const levels = [...essence(markdown).matchAll(/\(\w+,`([^`]+)`\)/g)].filter(([, rule = '']) => named.includes(rule));
  return [...own, ...levels.map(([level]) => level).sort()].join('\n');
}

export function withBrief(text: string, path: string, markdown: string): string {
  const current = readRegion(text, path, BRIEF_REGION);
  if (current !== undefined && saysTheSame(current, markdown)) return text;
  return writeRegion(text, path, BRIEF_REGION, `\n${markdown}\n`);
}

/** `file` is relative to the root. A link, such as CLAUDE.md to AGENTS.md, is written where it leads. */
export async function planBrief(snapshot: Snapshot, file: string, markdown: string): Promise<FileChange[]> {
  const refuse = (fault: string): never => {
    throw new GovernanceError(`${file} ${fault}.`, {
      hint: "Name a Markdown or text file by its path from the repository's root.",
    });
  };
  const named = resolveInside('', file.replaceAll('\\', '/')) ?? refuse('is outside the repository');
  if (!canHoldBrief(named)) refuse('is not a file for instructions');
  const existing = await snapshot.resolve(named);
  if (!existing && snapshot.exists(named)) refuse('is not a file of this repository');
  const before = existing ? await snapshot.content(existing) : Buffer.alloc(0);
  if (isBinary(before)) refuse('is binary');
  const path = existing?.path ?? named;
  return planWrite(
    snapshot,
    path,
    editText(before, (text) => withBrief(text, path, markdown), path),
  );
}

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
