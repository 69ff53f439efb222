import { isWrittenIn } from '../../formats/code/languages.js';
/** The part of a text before any comment or code block. Most files show there what a rule looks for. */
export const plainStartOf = (text: string): string => text.slice(0, /<!--|```|~~~/.exec(text)?.index);

/** Such as a linter's settings, above the title. */
export const withoutOpeningComment = (text: string): string => text.replace(/^<!--[^\n<>]*-->\n/, '');

/** The text with its comments blanked, and with `code` its fenced code too. The reader is loaded only where it is needed. */
export async function visibleText(
  { path, text }: { path: string; text: string },
  { code = false } = {},
): Promise<string> {
  if (code ? plainStartOf(text) === text : !text.includes('<!--')) return text;
  if (!code && hasOnlyPlainComments(text)) return text.replace(/<!--[^]*?(-->|$)/g, (all) => all.replace(/./g, ' '));
  // Outside Markdown, a line of tildes underlines a title.
  const markdown = isWrittenIn(path, 'markdown') ? text : text.replace(/^~+$/gm, (line) => '-'.repeat(line.length));
  return (await import('../../formats/markdown.js')).blankOut(markdown, { comments: true, code });
}

/** A comment that ends a line of plain words, as where a template says what to fill in. */
const AFTER_WORDS = /^((?:- )?[a-z][\w (),.:?/]{0,200})<!--[^\n<>|]{0,200} -->$/gim;

/** Whether each comment starts its line or follows plain words, and is plainly outside code. */
function hasOnlyPlainComments(written: string): boolean {
  const text = /[`$]/.test(written) ? written : written.replace(AFTER_WORDS, '$1');
  let isFenced = false;
  for (const [mark] of text.matchAll(/^ {0,3}(?:`{3,}|~{3,})|.?<!--/gm)) {
    if (mark === '```') isFenced = !isFenced;
    else if (mark !== '<!--' || isFenced) return false;
  }
  return true;
}
