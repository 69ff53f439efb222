import { unescape } from 'node:querystring';
import type { Nodes } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { folderOf, resolveInside } from '../../base/paths.js';
import { pathAfter } from '../change.js';
import { isMarkdown } from './file-kinds.js';
import { type Reading, type Reference, relativePath, styledLike } from './reference.js';

interface Link {
  start: number;
  written: string;
  /** Shown as an example in a code block, and so not followed. */
  isExample?: boolean;
}

const DESTINATION = String.raw`\s*(?:<([^>\n]*)>|((?:\\.|\([^\s()]*\)|[^\s()\\])+))`;
const INLINE = new RegExp(String.raw`\]\(${DESTINATION}`, 'dg');
const DEFINITION = new RegExp(String.raw`\]:${DESTINATION}`, 'dg');
const ATTRIBUTE = /\b(?:href|src|srcset|poster)\s*=\s*(?:"([^"\n]*)"|'([^'\n]*)')/dg;
const OTHER_SYNTAXES: [file: RegExp, link: RegExp][] = [
  [/\.(html?|svg)$/i, ATTRIBUTE],
  [/\.(s?css|less)$/i, /(?:\burl\(\s*["']?|@(?:import|use)\s+["'])([^"'()\s]+)/dg],
  [/\.rst$/i, /\.\. (?:\|.*\| )?(?:image|figure|include|literalinclude):: *(\S+)|<([^<>\s]+)>`_/dg],
  [/\.adoc$/i, /\b(?:image|include|link|xref)::?([^\s[]+)\[/dg],
];

/** The links of a document, a page or a style sheet: those to what moves, and all of a file that moves itself. */
export function links(reading: Reading): Reference[] {
  const { path, text } = reading;
  const syntax = OTHER_SYNTAXES.find(([file]) => file.test(path))?.[1];
  const found = isMarkdown(path) ? markdownLinks(fromMarkdown(text), text) : syntax ? linksIn(text, syntax, 0) : [];
  return found.flatMap((link) => follow(link, reading) ?? []);
}

function linksIn(text: string, syntax: RegExp, offset: number): Link[] {
  return [...text.matchAll(syntax)].map(({ 1: first, 2: second, indices }) => ({
    written: first ?? second ?? '',
    start: offset + ((indices?.[1] ?? indices?.[2])?.[0] ?? 0),
  }));
}

function markdownLinks(node: Nodes, text: string): Link[] {
  const [start = 0, end = 0] = [node.position?.start.offset, node.position?.end.offset];
  const own = (syntax: RegExp): Link[] => linksIn(text.slice(start, end), syntax, start);
  const inner = 'children' in node ? node.children.flatMap((child) => markdownLinks(child, text)) : [];
  if (node.type === 'link' || node.type === 'image') return [...inner, ...own(INLINE).slice(-1)];
  if (node.type === 'definition') return own(DEFINITION).slice(0, 1);
  if (node.type === 'html') return [...own(ATTRIBUTE), ...own(INLINE)];
  const isCode = node.type === 'code' || node.type === 'inlineCode';
  return isCode ? own(INLINE).map((link) => ({ ...link, isExample: true })) : inner;
}

function follow({ start, written, isExample }: Link, { project, move, path, newPath }: Reading): Reference | undefined {
  const address = written.replace(/[?#].*/s, '');
  const place = { start, end: start + address.length };
  if (isExample) return place;
  if (address === '' || /^([a-z][\w+.-]*:|\/\/)|[{}$]/i.test(address)) return undefined;
  const isRooted = address.startsWith('/');
  const plain = unescape(address).replace(/\\(?=\W)/g, '');
  const target = resolveInside(isRooted ? '' : folderOf(path), isRooted ? plain.slice(1) : plain);
  if (target === undefined) {
    // `../../issues` leads to a page of the repository on GitHub.
    if (isRooted || newPath === path) return place;
    return { ...place, rewritten: `${relativePath(folderOf(newPath), folderOf(path))}/${address}` };
  }
  const ending = ['', '.md'].find((each) => project.snapshot.exists(target + each));
  if (ending === undefined && newPath === path) return undefined;
  const moved = pathAfter(move, target + (ending ?? ''));
  const wanted = ending ? moved.replace(/\.md$/, '') : moved;
  if (wanted === (isRooted ? target : resolveInside(folderOf(newPath), plain))) return place;
  const next = styledLike(address, isRooted ? `/${wanted}` : relativePath(folderOf(newPath), wanted));
  return { ...place, rewritten: next.replace(/[ %()<>"'#?]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`) };
}
