import { unescape } from 'node:querystring';
import { baseName, folderOf, joinPath, resolveInside } from '../../../base/paths.js';
import { type MarkdownNode, parseMarkdown } from '../../../formats/markdown.js';
import { pathAfter } from '../change.js';
import { isMarkdown } from './file-kinds.js';
import { type ReferringFile, type PathReference, relativePath, styledLike } from './reference.js';

interface Link {
  start: number;
  written: string;
  /** Shown as an example in a code block, and so not followed. */
  isExample?: boolean;
}

const DESTINATION = String.raw`\s*(?:<([^>\n]*)>|((?:\\.|\([^\s()]*\)|[^\s()\\])+))`;
const INLINE = new RegExp(String.raw`\]\(${DESTINATION}`, 'dg');
const DEFINITION = new RegExp(String.raw`\]:${DESTINATION}`, 'dg');
const ATTRIBUTE = /\b(?:href|src|poster)\s*=\s*(?:"([^"\n]*)"|'([^'\n]*)')/dg;
const SOURCE_SET = /\bsrcset\s*=\s*["']([^"']*)/dg;
const STYLE_IMPORT = /@(?:import|use|forward)\s+(?:\(\w+\)\s*)?["']([^"'\n]+)/dg;
const OTHER_SYNTAXES: [file: RegExp, link: RegExp][] = [
  [/\.(html?|svg)$/i, ATTRIBUTE],
  [/\.(html?|svg)$/i, SOURCE_SET],
  [/\.(css|s[ac]ss|less)$/i, /\burl\(\s*["']?([^"'()\s]+)/dg],
  [/\.rst$/i, /\.\. (?:\|.*\| )?(?:image|figure|include|literalinclude):: *(\S+)|<([^<>\s]+)>`_/dg],
  [/\.adoc$/i, /\b(?:image|include|link|xref)::?([^\s[]+)\[/dg],
];

/** The links of a document, a page or a style sheet: those to what moves, and all of a file that moves itself. */
export function links(reading: ReferringFile): PathReference[] {
  const { path, text } = reading;
  const found = isMarkdown(path)
    ? parseMarkdown(text).flatMap((node) => markdownLinks(node, text))
    : OTHER_SYNTAXES.flatMap(([file, syntax]) => (file.test(path) ? linksIn(text, syntax, 0) : []));
  const imported = /\.(css|s[ac]ss|less)$/i.test(path) ? linksIn(text, STYLE_IMPORT, 0) : [];
  return [
    ...found.flatMap((link) => follow(link, reading) ?? []),
    ...imported.flatMap((link) => followStyleImport(link, reading) ?? []),
  ];
}

function linksIn(text: string, syntax: RegExp, offset: number): Link[] {
  return [...text.matchAll(syntax)].flatMap(({ 1: first, 2: second, indices }) => {
    const link = { written: first ?? second ?? '', start: offset + ((indices?.[1] ?? indices?.[2])?.[0] ?? 0) };
    return syntax === SOURCE_SET ? linksIn(link.written, /(?:^|,\s)\s*(\S*[^\s,])/dg, link.start) : link;
  });
}

function markdownLinks(node: MarkdownNode, text: string): Link[] {
  const { start, end } = node;
  const own = (syntax: RegExp): Link[] => linksIn(text.slice(start, end), syntax, start);
  const inner = node.children.flatMap((child) => markdownLinks(child, text));
  if (node.type === 'definition') return own(DEFINITION).slice(0, 1);
  if (node.url !== undefined) return [...inner, ...own(INLINE).slice(-1)];
  if (node.type === 'html' || node.type === 'frontMatter')
    return [...own(ATTRIBUTE), ...own(SOURCE_SET), ...own(INLINE)];
  const isCode = node.type === 'code' || node.type === 'inlineCode';
  return isCode ? own(INLINE).map((link) => ({ ...link, isExample: true })) : inner;
}

function follow(
  { start, written, isExample }: Link,
  { project, move, path, newPath }: ReferringFile,
): PathReference | undefined {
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

/** Sass and Less leave out the ending and a partial's underscore. A name that leads to no file is a package's. */
function followStyleImport(
  { start, written }: Link,
  { project, move, path, newPath }: ReferringFile,
): PathReference | undefined {
  const spelled = resolveInside(folderOf(path), written);
  if (spelled === undefined) return undefined;
  const target = [
    spelled,
    joinPath(folderOf(spelled), `_${baseName(spelled)}`),
    `${spelled}/_index`,
    `${spelled}/index`,
  ]
    .flatMap((stem) => ['', '.scss', '.sass', '.less', '.css'].map((ending) => stem + ending))
    .find((each) => project.snapshot.has(each));
  if (target === undefined) return undefined;
  const moved = pathAfter(move, target);
  const short = moved
    .replace(/\.\w+$/, '')
    .replace(/\/_?index$/, '')
    .replace(/(?<=^|\/)_(?=[^/]*$)/, '');
  const wanted = target === spelled ? moved : moved === target ? spelled : short;
  const place = { start, end: start + written.length };
  if (resolveInside(folderOf(newPath), written) === wanted) return place;
  return { ...place, rewritten: styledLike(written, relativePath(folderOf(newPath), wanted)) };
}
