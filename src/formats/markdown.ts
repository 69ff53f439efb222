import type { Token } from 'markdown-it';
import { SourceText } from '../base/source-text.js';
import { frontMatterOf } from './front-matter.js';
import { spanOf, tokensOf } from './markdown-tokens.js';

// The one reader of Markdown. It takes some milliseconds to load, so `check` reaches it through `import()`.

const TYPES = {
  front_matter: 'frontMatter',
  heading_open: 'heading',
  paragraph_open: 'paragraph',
  blockquote_open: 'quote',
  bullet_list_open: 'list',
  ordered_list_open: 'list',
  list_item_open: 'item',
  table_open: 'table',
  tr_open: 'row',
  th_open: 'cell',
  td_open: 'cell',
  fence: 'code',
  code_block: 'code',
  html_block: 'html',
  html_inline: 'html',
  hr: 'divider',
  math: 'math',
  reference_definition: 'definition',
  text: 'text',
  code_inline: 'inlineCode',
  softbreak: 'break',
  hardbreak: 'break',
  strong_open: 'strong',
  link_open: 'link',
  image: 'image',
} as const;

export interface MarkdownNode {
  type: (typeof TYPES)[keyof typeof TYPES];
  children: MarkdownNode[];
  /** Offsets. A block takes whole lines; text, emphasis and cells have the place of the block that holds them. */
  start: number;
  end: number;
  line: number;
  /** The content of text, code, HTML and an inline formula. */
  value: string;
  /** A heading's level; otherwise 0. */
  depth: number;
  /** The marks that open a fenced code block, and the language after them. */
  fence?: string;
  language?: string;
  /** The number that a numbered list starts with. */
  firstNumber?: number;
  /** Absent from a link or image that takes its address from a definition. */
  url?: string;
  /** The address that such a link or image takes. */
  referredUrl?: string;
}

/** The blocks of a text. */
export function parseMarkdown(written: string): MarkdownNode[] {
  const frontMatter = frontMatterOf(written);
  const bodyStart = frontMatter === undefined ? 0 : frontMatter.length + '---'.length;
  // Of the same length, with lines as the rest of the program counts them.
  const text = (blank(written.slice(0, bodyStart)) + written.slice(bodyStart))
    .replaceAll('\0', '\ufffd')
    .replace(/\r(?!\n)/g, ' ');
  const source = new SourceText(text);
  const { tokens, definitions } = tokensOf(text);
  const root: MarkdownNode = {
    type: 'frontMatter',
    children: [],
    start: 0,
    end: bodyStart,
    line: 1,
    value: '',
    depth: 0,
  };
  if (frontMatter !== undefined) root.children.push({ ...root, children: [] });
  const open = [root];
  let cursor = 0;

  function add(token: Token, place: Place | undefined): void {
    const parent = open.at(-1) ?? root;
    const type = (TYPES as Partial<Record<string, MarkdownNode['type']>>)[token.type];
    const { start, end, line } = place ?? parent;
    const node = type && { type, children: [], start, end, line, ...detailsOf(token) };
    if (node?.type === 'definition') node.url = definitions?.[String(token.meta?.label)]?.href;
    if (node && (type === 'link' || type === 'image'))
      node[/[)>]/.test(text.charAt(end - 1)) ? 'url' : 'referredUrl'] = String(
        token.attrGet(type === 'link' ? 'href' : 'src'),
      );
    if (node && (type !== 'text' || node.value !== '')) parent.children.push(node);
    if (token.nesting === 1) open.push(node ?? parent);
    else if (token.nesting === -1) open.pop();
  }

  function addInline({ content, children }: Token): void {
    // The content lacks each line's indentation and marks, and a cell's `\` before `|`, so its parts are found singly.
    const offsets = new Uint32Array(content.length);
    for (const { 0: part, index } of content.matchAll(/[^\s|][^\n|]*/g)) {
      const wanted = part.trimEnd();
      const at = Math.max(cursor, text.indexOf(wanted, cursor));
      for (let step = 0; step < part.length; step++) offsets[index + step] = at + step;
      cursor = at + wanted.length;
    }
    let line = open.at(-1)?.line ?? 1;
    for (const child of children ?? []) {
      const span = /^(link_open|image|code_inline|html_inline|math)$/.test(child.type) ? spanOf(child) : undefined;
      const [start = 0, last = 0] = span ? [offsets[span[0]], offsets[span[1] - 1]] : [];
      if (span) line = Math.max(line, source.positionAt(start).line);
      add(child, span && { start, end: last + 1, line });
    }
  }

  for (const token of tokens) {
    const [first = 0, next = 0] = token.map ?? [];
    const place = { start: source.startOf(first + 1), end: source.startOf(next + 1), line: first + 1 };
    cursor = Math.max(cursor, place.start);
    if (token.type === 'inline') addInline(token);
    else add(token, token.map ? place : undefined);
  }
  return root.children;
}

type Place = Pick<MarkdownNode, 'start' | 'end' | 'line'>;

function detailsOf(token: Token): Omit<MarkdownNode, keyof Place | 'type' | 'children'> {
  const { type, content, tag, markup, info } = token;
  return {
    value: content.replace(/\n$/, ''),
    depth: type === 'heading_open' ? Number(tag.slice(1)) : 0,
    ...(type === 'fence' && { fence: markup, language: /\S+/.exec(info)?.[0] }),
    ...(type === 'ordered_list_open' && { firstNumber: Number(token.attrGet('start') ?? 1) }),
  };
}

/** The nodes and all within them, in reading order. */
export function descendants(nodes: readonly MarkdownNode[]): MarkdownNode[] {
  const found: MarkdownNode[] = [];
  const pending = nodes.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    found.push(node);
    for (const child of node.children.toReversed()) pending.push(child);
  }
  return found;
}

/** The words of a node on one line, with inline code in backticks. Code blocks and HTML are left out. */
export function textOf(root: MarkdownNode): string {
  const parts = descendants([root]).map(({ type, value }) => {
    if (type === 'text' || type === 'math') return value;
    if (type === 'inlineCode') return `\`${value}\``;
    return ['paragraph', 'cell', 'heading', 'break'].includes(type) ? ' ' : '';
  });
  return parts.join('').replace(/\s+/g, ' ').trim();
}

const blank = (text: string): string => text.replace(/[^\n]+/g, (line) => ' '.repeat(line.length));

export const blankHtmlComments = (html: string): string => html.replace(/<!--[\s\S]*?(-->|$)/g, blank);

/** The text with spaces for its comments, its fenced code or both, so that offsets stay true. */
export function blankOut(text: string, { comments, code }: { comments?: boolean; code?: boolean }): string {
  let kept = '';
  for (const { type, fence, start, end } of descendants(parseMarkdown(text))) {
    const replace = code && fence ? blank : comments && type === 'html' ? blankHtmlComments : undefined;
    if (replace) kept += text.slice(kept.length, start) + replace(text.slice(start, end));
  }
  return kept + text.slice(kept.length);
}
