import GithubSlugger from 'github-slugger';
import { SourceText } from '../../base/source-text.js';
import { blankHtmlComments, descendants, parseMarkdown, textOf } from '../../formats/markdown.js';

export interface Link {
  url: string;
  line: number;
}

export interface Page {
  links: Link[];
  /** In lower case. */
  anchors: Set<string>;
}

const ATTRIBUTE = /\s(href|src|id|name)=(?:"([^"]*)"|'([^']*)')/gi;
const TAG = /<[a-z](?:[^<>"']|"[^"<]*"|'[^'<]*')*>/gi;

/** The links of a Markdown text outside code, formulas and comments, and the anchors that it offers. */
export function readPage(text: string): Page {
  const page: Page = { links: [], anchors: new Set(['top', 'readme']) };
  const slugger = new GithubSlugger();
  for (const node of descendants(parseMarkdown(text))) {
    const { type, url, line, start, end } = node;
    // A footnote of one word parses as a definition.
    const isFootnote = type === 'definition' && /^[^[]*\[\^/.test(text.slice(start, end));
    if (url !== undefined && !isFootnote) page.links.push({ url, line });
    if (type === 'html') readHtml(node.value, line, page);
    if (type === 'heading') {
      const title = textOf(node);
      page.anchors.add(slugger.slug(title)).add(/\{ ?#([\w-]+) ?\}$/.exec(title)?.[1]?.toLowerCase() ?? '');
    }
  }
  return page;
}

function readHtml(html: string, firstLine: number, { links, anchors }: Page): void {
  const source = new SourceText(blankHtmlComments(html));
  for (const tag of source.text.matchAll(TAG)) {
    for (const { 1: name = '', 2: double, 3: single = '', index } of tag[0].matchAll(ATTRIBUTE)) {
      const line = firstLine + source.positionAt(tag.index + index + 1).line - 1;
      if (/^(id|name)$/i.test(name)) anchors.add((double ?? single).toLowerCase());
      else links.push({ url: (double ?? single).replaceAll('&amp;', '&'), line });
    }
  }
}
