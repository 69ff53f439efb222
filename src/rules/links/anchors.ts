import { memoize } from '../../base/collections.js';
import type { Site } from './generators.js';
import type { Page } from './page.js';

/** `{#id}` after a heading or anything else, in each generator's spelling, Docsify's `:id=`, and MyST's labels. */
const OWN_ID = /\{(?::|\/\*)?[^{}#\n]*#([^\s{}]+)[^{}\n]*\}|:id=(\S+)|^\((\S+)\)=|^:name: *(\S+)/gm;
/** The generator adds headings to such a page: from another file, a template or source code. */
const HAS_GENERATED_PARTS =
  /--8<--|^::: +[\w-]+([.-]\w+|$)|\{%-? *(include|for)|\{\{[<%#\s]*(include|readfile)|\{!|<%=|^import .*\.mdx?["']|@include:|':include|\{(include|eval-rst|auto\w+)\}/m;
/** Lines, footnotes, tabs, text to scroll to, and the tabs of a repository's front page. */
const NOT_A_HEADING = /^(l\d+(c\d+)?(-l\d+(c\d+)?)?$|fn(ref)?[:-]|__|:~:)|^$|^top$|-ov-file$/i;

/** The anchors to suggest if `fragment` names none of a page, as GitHub or else a site renders it. */
export function anchorsLacking(
  fragment: string,
  page: Page,
  text: string,
  site: Site | undefined,
): Iterable<string> | undefined {
  const anchor = fragment.replace(/^user-content-/, '');
  if (NOT_A_HEADING.test(anchor)) return undefined;
  if (!site) return page.anchors.has(anchor.toLowerCase()) ? undefined : page.anchors;
  const isExact = site.python?.hasOwnSlugs === false;
  const isKnown = isExact ? pythonAnchorsOf(page).has(anchor) : looseAnchorsOf(page).has(loosely(anchor));
  if (isKnown || HAS_GENERATED_PARTS.test(text)) return undefined;
  const own = [...text.matchAll(OWN_ID)].map((match) => match.slice(1).join(''));
  if (own.some((id) => loosely(id) === loosely(anchor))) return undefined;
  return [...own, ...(isExact ? pythonAnchorsOf(page) : page.anchors)];
}

const withoutAccents = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '');

/** Generators each have their own way with punctuation and accents. */
const loosely = (anchor: string): string => withoutAccents(anchor.toLowerCase()).replace(/[^\p{L}\p{N}]/gu, '');

const looseAnchorsOf = memoize(({ anchors, titles }: Page) => {
  // Some drop template tags, emoji codes or the number that a title starts with.
  const plain = titles.map((title) => title.replace(/\{\{.*?\}\}|\{[^{}]*\}|:[\w-]+:/g, ''));
  return new Set([...anchors, ...plain, ...plain.map((title) => title.replace(/^\P{L}+/u, ''))].map(loosely));
});

const pythonAnchorsOf = memoize(({ ids, titles }: Page) => {
  const anchors = new Set(ids);
  // A heading with an id of its own gets no other. Emoji codes and attributes are dropped where extensions are on.
  for (const form of [/\{[^{}]*\} *$/, /\{[^{}]*\} *$|:[\w-]+:/g]) {
    const taken = new Set(['']);
    for (const title of titles.filter((each) => !/\{[^{}]*#[^{}]*\} *$/.test(each))) {
      const words = withoutAccents(title.replace(form, '')).replace(/[^\w\s-]/g, '');
      const slug = words
        .trim()
        .toLowerCase()
        .replace(/[-\s]+/g, '-');
      let anchor = slug;
      for (let repeat = 1; taken.has(anchor); repeat++) anchor = `${slug}_${repeat}`;
      taken.add(anchor);
      anchors.add(anchor);
    }
  }
  return anchors;
});
