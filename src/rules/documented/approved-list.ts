import { isDefined } from '../../base/collections.js';
import { folderOf, resolveInside } from '../../base/paths.js';
import { isWrittenIn } from '../../formats/code/languages.js';
import { descendants, type MarkdownNode, parseMarkdown, textOf } from '../../formats/markdown.js';
import { type Convention, sectionTitled } from './convention.js';

const REFUSED = /\b(not (approved|allowed)|unapproved|banned|forbidden|prohibited|rejected|disallowed)\b/i;
const NAME_COLUMN = /^(package|dependency|library|module|crate|name)/i;
const NAME = /^@?[\w*][\w*./:-]*/;
const ONLY_A_NAME = /^\S+( ?[:(–—]| - | [v\d^~<>=]|$)/;

export interface ApprovedList {
  /** `*` is any text. */
  names: string[];
  /** Set if it has no names, but refers to a list that cannot be read here. */
  elsewhere?: string;
}

/** From the lists, tables and code blocks of Approved Dependencies, and from the lists that it links to. */
export async function approvedListOf({ sections, snapshot, path }: Convention): Promise<ApprovedList> {
  const nodes = sectionTitled(sections, 'Approved Dependencies')?.nodes ?? [];
  const links = descendants(nodes).flatMap(({ url, ...node }) => (node.type === 'link' && url ? { ...node, url } : []));
  const lists = links.filter((link) => /approved|allow|\blist\b/i.test(`${link.url} ${textOf(link)}`));
  const linked = lists.map(async ({ url }) => {
    const target = resolveInside(url.startsWith('/') ? '' : folderOf(path), url.replace(/^\/|#.*/g, ''));
    const text = target && !url.includes(':') ? await snapshot.text(target) : undefined;
    if (!target || text === undefined) return [];
    return isWrittenIn(target, 'markdown') ? namesIn(parseMarkdown(text)) : namesInLines(text);
  });
  const names = [...namesIn(nodes), ...(await Promise.all(linked)).flat()];
  return { names, elsewhere: names.length === 0 ? links[0]?.url : undefined };
}

function namesIn(nodes: readonly MarkdownNode[]): string[] {
  let isRefused = false;
  let isIntroducedAsRefused = false;
  return nodes.flatMap((node) => {
    if (node.type === 'heading') isRefused = REFUSED.test(textOf(node));
    const isSkipped = isRefused || isIntroducedAsRefused;
    isIntroducedAsRefused = node.type === 'paragraph' && introducesRefused(textOf(node));
    if (isSkipped) return [];
    if (node.type === 'table') return namesInTable(node);
    if (node.type === 'code') return node.language === 'governance' ? [] : namesInLines(node.value);
    const paragraphs = descendants([node]).filter(({ type }) => type === 'paragraph');
    // In running text, only a series such as "Runtime: `a`, `b`" is a list.
    const listed = node.type === 'list' ? paragraphs : paragraphs.filter((each) => /(^|: )`/.test(textOf(each)));
    return listed.flatMap(namesInItem);
  });
}

/** "Banned:", but not "Anything else is forbidden:". */
const introducesRefused = (text: string): boolean => REFUSED.test(text) && !/\b(else|other|only)\b/i.test(text);

function namesInTable({ children: [header, ...rows] }: MarkdownNode): string[] {
  const column = Math.max(0, header?.children.findIndex((cell) => NAME_COLUMN.test(textOf(cell))) ?? 0);
  return rows.flatMap(({ children: cells }) => {
    const isRefused = cells.some((cell) => REFUSED.exec(textOf(cell))?.index === 0);
    return cells[column] && !isRefused ? namesInItem(cells[column]) : [];
  });
}

/** The names that an item leads with; one in its remark, as in "`a`, in place of `b`", is not approved. */
function namesInItem(node: MarkdownNode): string[] {
  const text = textOf(node);
  const [, label = '', series = ''] =
    /^(?:([^`]*): )?(`[^`]+`(?:(?:[ ,/]|and|or|\([^()]*\))+`[^`]+`)*)/.exec(text) ?? [];
  if (REFUSED.test(label)) return [];
  const written = series
    ? [...series.replace(/ \([^()]*\)/g, '').matchAll(/`([^`]+)`/g)].map(([, name = '']) => name)
    : text.split(', ').filter((part, index, parts) => ONLY_A_NAME.test(part) && !parts[index - 1]?.includes(' '));
  return written.map(withoutVersion).filter(isDefined);
}

const namesInLines = (text: string): string[] =>
  text.split('\n').flatMap((line) => withoutVersion(line.replace(/^[\s"'-]+/, '')) ?? []);

const withoutVersion = (text: string): string | undefined => NAME.exec(text)?.[0].replace(/(:\d.*|[.:])$/, '');
