import GithubSlugger from 'github-slugger';
import { SourceText } from '../../base/source-text.js';
import { blankHtmlComments, descendants, type MarkdownNode, parseMarkdown } from '../../formats/markdown.js';
import { decodeEntities } from '../../formats/markdown-tokens.js';

export interface Link {
  url: string;
  line: number;
  /** Site generators rewrite Markdown's links, and leave those of HTML as they are. */
  isHtml: boolean;
}

export interface Page {
  links: Link[];
  /** The text of each heading. */
  titles: string[];
  /** Each `id` and `name` of its HTML. */
  ids: string[];
  /** What GitHub offers, in lower case. */
  anchors: Set<string>;
}

const TAG = /<([a-z][\w-]*)(?:[^<>"']|"[^"<]*"|'[^'<]*')*>/gi;
const ATTRIBUTE = /\s([\w:@.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/g;
const ADDRESS = /^(a href|(img|source|video|audio) src|(img|source) srcset|video poster)$/i;
/** What stands between these tags is not HTML. */
const RAW_TEXT = /(?<=<(script|style|textarea)\b[^<>]*>)[\s\S]*?(?=<\/\1|$)/gi;
const HEADING = /<h[1-6]\b[^<>]*>((?:(?!<\/?h[1-6])[\s\S])*)<\/h[1-6]>/gi;

/** The links that a reader of a Markdown text can follow, and the anchors that it offers. */
export function readPage(text: string): Page {
  const page: Page = { links: [], titles: [], ids: [], anchors: new Set(['top', 'readme']) };
  const nodes = descendants(parseMarkdown(text));
  const referred = new Set(nodes.map(({ referredUrl }) => referredUrl));
  for (const node of nodes) {
    const { type, url, line, start, end } = node;
    // A footnote of one word parses as a definition.
    const isShown =
      type === 'definition'
        ? referred.has(url) && !/^[^[]*\[\^/.test(text.slice(start, end))
        : type === 'image' || node.children.length > 0;
    if (url !== undefined && isShown) page.links.push({ url, line, isHtml: false });
    if (type === 'html') readHtml(node.value, line, page);
    if (type === 'heading') page.titles.push(titleOf(node));
  }
  // The space beside an image or a tag may become a hyphen, so both forms pass.
  for (const form of [(title: string) => title, (title: string) => title.trim()]) {
    const slugger = new GithubSlugger();
    for (const title of page.titles) page.anchors.add(slugger.slug(form(title)));
  }
  for (const id of page.ids) page.anchors.add(id.toLowerCase().replace(/^user-content-/, ''));
  return page;
}

const titleOf = (heading: MarkdownNode): string =>
  descendants([heading])
    .map(({ type, value }) => (type === 'text' || type === 'inlineCode' || type === 'math' ? value : ''))
    .join('');

function readHtml(html: string, firstLine: number, { links, ids, titles }: Page): void {
  const source = new SourceText(blankHtmlComments(html).replace(RAW_TEXT, (raw) => raw.replace(/[^\n]/g, ' ')));
  for (const [, inner = ''] of source.text.matchAll(HEADING))
    titles.push(decodeEntities(inner.replace(TAG, '').replace(/<\/\w+>/g, '')));
  for (const tag of source.text.matchAll(TAG)) {
    for (const { 1: name = '', 2: double, 3: single, 4: bare = '', index } of tag[0].matchAll(ATTRIBUTE)) {
      const value = decodeEntities(double ?? single ?? bare).trim();
      if (/^(id|name)$/i.test(name)) ids.push(value);
      if (!ADDRESS.test(`${tag[1] ?? ''} ${name}`)) continue;
      const line = firstLine + source.positionAt(tag.index + index + 1).line - 1;
      const urls = /^srcset$/i.test(name) ? value.split(/,\s+/).map((each) => each.replace(/\s.*/s, '')) : [value];
      links.push(...urls.map((url) => ({ url, line, isHtml: true })));
    }
  }
}
