import GithubSlugger from 'github-slugger';
import type { Nodes } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';

export interface Link {
  url: string;
  line: number | undefined;
}

export interface Page {
  links: Link[];
  /** In lower case. */
  anchors: Set<string>;
}

const ATTRIBUTE = /\s(href|src|id|name)=(?:"([^"]*)"|'([^']*)')/gi;
const FRONT_MATTER = /^---\r?\n[\s\S]*?\n---(?=\r?\n)/;

/** The links of a Markdown text outside code and comments, and the anchors that it offers. */
export function readPage(text: string): Page {
  const page: Page = { links: [], anchors: new Set(['top', 'readme']) };
  const slugger = new GithubSlugger();
  const pending: Nodes[] = [fromMarkdown(text.replace(FRONT_MATTER, (block) => block.replace(/.+/g, '')))];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const line = node.position?.start.line;
    // Without GitHub's extensions, a footnote of one word parses as a definition.
    const isFootnote = node.type === 'definition' && node.identifier.startsWith('^');
    if ('url' in node && !isFootnote) page.links.push({ url: node.url, line });
    if (node.type === 'html') readHtml(node.value, line ?? 1, page);
    if (node.type === 'heading') {
      const title = textOf(node);
      page.anchors.add(slugger.slug(title)).add(/\{ ?#([\w-]+) ?\}$/.exec(title)?.[1]?.toLowerCase() ?? '');
    }
    if ('children' in node) pending.push(...node.children.toReversed());
  }
  return page;
}

function textOf(node: Nodes): string {
  if (node.type === 'text' || node.type === 'inlineCode') return node.value;
  return 'children' in node ? node.children.map(textOf).join('') : '';
}

function readHtml(html: string, firstLine: number, { links, anchors }: Page): void {
  const lines = html.replace(/<!--[\s\S]*?(-->|$)/g, (comment) => comment.replace(/.+/g, '')).split('\n');
  for (const [offset, line] of lines.entries()) {
    for (const [, name = '', double, single = ''] of line.matchAll(ATTRIBUTE)) {
      if (/^(id|name)$/i.test(name)) anchors.add((double ?? single).toLowerCase());
      else links.push({ url: (double ?? single).replaceAll('&amp;', '&'), line: firstLine + offset });
    }
  }
}
