import type { DataNode } from '../../formats/data-node.js';
import { frontMatterOf } from '../../formats/front-matter.js';
import { descendants, type MarkdownNode, parseMarkdown, textOf } from '../../formats/markdown.js';
import { DataSyntaxError } from '../../formats/syntax-error.js';
import { tryYaml } from '../../formats/yaml.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { type ConventionType, DEFAULTS_FOLDER, type Keyword, KEYWORDS, TYPES } from './format.js';

/** One convention file. It is read as far as it can be; the rules say what is wrong with it. */
export interface Convention {
  /** The tree that holds it. */
  snapshot: Snapshot;
  path: string;
  /** How to cite the file: its path, or `owner/repo/path@ref`. */
  origin: string;
  isLocal: boolean;
  /** A hub's default, which a repository's own convention replaces. */
  isDefault: boolean;
  meta: DataNode | undefined;
  syntaxError: DataSyntaxError | undefined;
  id: string | undefined;
  type: ConventionType | undefined;
  status: string | undefined;
  scope: string[];
  sections: Section[];
  rules: WrittenRule[];
  /** `governance` blocks that are under no rule. */
  strayBlocks: MarkdownNode[];
}

/** `origin` is given for a file of another repository. */
export async function readConvention(snapshot: Snapshot, path: string, origin = path): Promise<Convention | undefined> {
  const text = await snapshot.text(path);
  if (text === undefined) return undefined;
  const frontMatter = frontMatterOf(text);
  const parsed = frontMatter === undefined ? undefined : tryYaml(frontMatter, path);
  const meta = parsed instanceof DataSyntaxError ? undefined : parsed;
  const nodes = parseMarkdown(text);
  const sections = sectionsOf(nodes);
  const rules = writtenRulesOf(sectionTitled(sections, 'Rules'));
  const placed = new Set(rules.flatMap(({ blocks }) => blocks));
  return {
    ...{ snapshot, path, origin, meta, sections, rules },
    isLocal: origin === path,
    isDefault: origin !== path || path.startsWith(`${DEFAULTS_FOLDER}/`),
    syntaxError: parsed instanceof DataSyntaxError ? parsed : undefined,
    id: meta?.get('convention_id')?.text,
    type: TYPES.find((type) => type === meta?.get('type')?.text),
    status: meta?.get('status')?.text,
    scope: meta?.get('scope')?.texts ?? [],
    strayBlocks: governanceBlocksIn(nodes).filter((block) => !placed.has(block)),
  };
}

export const conventionNameOf = ({ id, origin }: Convention): string => id ?? origin;

export const citationOf = (convention: Convention, { number }: WrittenRule): string =>
  `${conventionNameOf(convention)} rule ${number}`;

/** A `##` heading and what follows it. */
export interface Section {
  title: string;
  line: number;
  nodes: MarkdownNode[];
}

function sectionsOf(nodes: readonly MarkdownNode[]): Section[] {
  const sections: Section[] = [];
  let open: Section | undefined;
  for (const node of nodes) {
    if (node.type !== 'heading' || node.depth > 2) open?.nodes.push(node);
    else if (node.depth === 1) open = undefined;
    else sections.push((open = { title: textOf(node), line: node.line, nodes: [] }));
  }
  return sections;
}

const comparable = (title: string): string => title.toLowerCase().replace(/[^a-z]/g, '');

/** Case, numbering and punctuation do not matter. */
export const sectionTitled = (sections: readonly Section[], title: string): Section | undefined =>
  sections.find((section) => comparable(section.title) === comparable(title));

export const withoutCode = (text: string): string => text.replace(/`[^`]*`/g, '');

/** It has words or code, and not only headings and comments. */
export const hasContent = (nodes: readonly MarkdownNode[]): boolean =>
  nodes.some((node) => node.type !== 'heading' && !(node.type === 'html' && node.value.trimStart().startsWith('<!--')));

/** One item of a convention's numbered list. */
export interface WrittenRule {
  number: number;
  line: number;
  /** Its first paragraph. */
  statement: string;
  /** All of its words. */
  text: string;
  /** The strongest of its statement, or else of the rest. */
  keyword: Keyword | undefined;
  blocks: MarkdownNode[];
}

const governanceBlocksIn = (nodes: readonly MarkdownNode[]): MarkdownNode[] =>
  descendants(nodes).filter((node) => node.language === 'governance');

/** A block that is not indented ends the list in Markdown, but still belongs to the rule above it. */
function writtenRulesOf(section: Section | undefined): WrittenRule[] {
  const rules: WrittenRule[] = [];
  for (const node of section?.nodes ?? []) {
    if (node.firstNumber === undefined) {
      rules.at(-1)?.blocks.push(...governanceBlocksIn([node]));
      continue;
    }
    const first = Math.max(node.firstNumber, (rules.at(-1)?.number ?? -1) + 1);
    rules.push(...node.children.map((item, index) => ruleOf(item, first + index)));
  }
  return rules;
}

function ruleOf(item: MarkdownNode, number: number): WrittenRule {
  const text = textOf(item);
  const lead = item.children[0] ? textOf(item.children[0]) : '';
  const keyword = keywordOf(lead);
  return {
    number,
    line: item.line,
    statement: keyword ? lead : text,
    text,
    keyword: keyword ?? keywordOf(text),
    blocks: governanceBlocksIn([item]),
  };
}

const keywordOf = (text: string): Keyword | undefined =>
  KEYWORDS.find((keyword) => new RegExp(`\\b${keyword}\\b`).test(withoutCode(text)));

const NUMBERS = String.raw`#?\d+(?:\s?(?:[-–—,&]|, and|and|to|through)\s?#?\d+)*`;
const NAMED = new RegExp(String.raw`\brules? (${NUMBERS})`, 'gi');
const LEADING = new RegExp(String.raw`^(${NUMBERS})(?!\w)`, 'g');

/** Which of `rules` a text names, as in `Rule 1` and `Rules 2, 4–6`. In a table's cell, the numbers may stand alone. */
export function rulesNamedIn(text: string, rules: readonly WrittenRule[], { bare = false } = {}): number[] | undefined {
  const lists = [...text.matchAll(NAMED), ...(bare ? text.matchAll(LEADING) : [])].map(([, list = '']) => list);
  if (lists.length === 0) return undefined;
  const ranges = [...lists.join(',').matchAll(/(\d+)(?:\s?(?:[-–—]|to|through)\s?#?(\d+))?/g)];
  return rules
    .map(({ number }) => number)
    .filter((number) => ranges.some(([, from, to = from]) => Number(from) <= number && number <= Number(to)));
}
