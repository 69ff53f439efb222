import { descendants, type MarkdownNode, textOf } from '../../formats/markdown.js';
import { type Keyword, KEYWORDS } from './format.js';
import { type Section, withoutCode } from './sections.js';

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

export const governanceBlocksIn = (nodes: readonly MarkdownNode[]): MarkdownNode[] =>
  descendants(nodes).filter((node) => node.language === 'governance');

/** A block that is not indented ends the list in Markdown, but still belongs to the rule above it. */
export function writtenRulesOf(section: Section | undefined): WrittenRule[] {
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
