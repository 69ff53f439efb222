import { type MarkdownNode, textOf } from '../../formats/markdown.js';

/** A `##` heading and what follows it. */
export interface Section {
  title: string;
  line: number;
  nodes: MarkdownNode[];
}

export function sectionsOf(nodes: readonly MarkdownNode[]): Section[] {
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
