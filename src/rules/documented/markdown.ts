import type { Nodes, RootContent } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { gfmTable } from 'micromark-extension-gfm-table';
import { frontMatterOf } from '../../formats/front-matter.js';

/** A `##` heading and what follows it. */
export interface Section {
  title: string;
  line: number;
  nodes: RootContent[];
}

/** The blocks of a Markdown file. Its front matter is blanked, so that line numbers stay true. */
export function parseMarkdown(text: string): RootContent[] {
  const frontMatter = frontMatterOf(text);
  const body = frontMatter === undefined ? text : frontMatter.replace(/.+/g, '') + text.slice(frontMatter.length + 3);
  return fromMarkdown(body, { extensions: [gfmTable()], mdastExtensions: [gfmTableFromMarkdown()] }).children;
}

export function sectionsOf(nodes: readonly RootContent[]): Section[] {
  const sections: Section[] = [];
  let open: Section | undefined;
  for (const node of nodes) {
    if (node.type !== 'heading' || node.depth > 2) open?.nodes.push(node);
    else if (node.depth === 1) open = undefined;
    else sections.push((open = { title: textOf(node), line: lineOf(node), nodes: [] }));
  }
  return sections;
}

const comparable = (title: string): string => title.toLowerCase().replace(/[^a-z]/g, '');

/** Case, numbering and punctuation do not matter. */
export const sectionTitled = (sections: readonly Section[], title: string): Section | undefined =>
  sections.find((section) => comparable(section.title) === comparable(title));

export const lineOf = (node: Nodes): number => node.position?.start.line ?? 1;

/** The nodes and all within them, in reading order. */
export function descendants(nodes: readonly Nodes[]): Nodes[] {
  const found: Nodes[] = [];
  const pending = nodes.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    found.push(node);
    if ('children' in node) for (const child of node.children.toReversed()) pending.push(child);
  }
  return found;
}

/** The words of a node on one line, with inline code in backticks. Code blocks and HTML are left out. */
export function textOf(root: Nodes): string {
  const parts = descendants([root]).map((node) => {
    if (node.type === 'text') return node.value;
    if (node.type === 'inlineCode') return `\`${node.value}\``;
    return ['paragraph', 'tableCell', 'heading', 'break'].includes(node.type) ? ' ' : '';
  });
  return parts.join('').replace(/\s+/g, ' ').trim();
}

export const withoutCode = (text: string): string => text.replace(/`[^`]*`/g, '');

/** It has words or code, and not only headings and comments. */
export const hasContent = (nodes: readonly RootContent[]): boolean =>
  nodes.some((node) => node.type !== 'heading' && !(node.type === 'html' && node.value.startsWith('<!--')));
