import { countLeading } from '../base/collections.js';
import { visible, visibleLines } from './safe-text.js';

// Every function takes untrusted text unless its parameter is named `markdown` or `cells`.

/** GitHub drops a larger job summary whole. */
export const SUMMARY_LIMIT_BYTES = 1024 * 1024;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '|': '&#124;' };

/** Shown as written: no formatting, HTML, link, mention or issue reference. */
export function text(value: string): string {
  return withoutAutolinks(visible(value.replace(/\r?\n/g, ' ')))
    .replace(/[\\`*_[\]~$]|^\s*[#+=-]/g, (mark) => `${mark.slice(0, -1)}\\${mark.slice(-1)}`)
    .replace(/[&<>|]/g, (mark) => ENTITIES[mark] ?? mark);
}

export function code(value: string): string {
  const content = visible(value);
  const fence = '`'.repeat(longestBacktickRun(content) + 1);
  const padding = /^`|`$|^$/.test(content) ? ' ' : '';
  return `${fence}${padding}${content}${padding}${fence}`;
}

/** A sentence whose `backticked` parts are code and whose rest is plain text. */
export function prose(value: string): string {
  return value
    .split(/(?<!`)`([^`]+)`(?!`)/)
    .map((part, index) => (index % 2 === 1 ? code(part) : text(part)))
    .join('');
}

export function codeBlock(value: string, language = ''): string {
  const fence = '`'.repeat(Math.max(3, longestBacktickRun(value) + 1));
  return `${fence}${language}\n${visibleLines(value.replace(/\r?\n$/, ''))}\n${fence}`;
}

/** Only http and https addresses become links. */
export function link(markdown: string, url: string): string {
  if (!/^https?:\/\//.test(url)) return markdown;
  const escaped = url.replace(/[\s<>()|\\]/g, (mark) => `%${Buffer.from(mark).toString('hex').toUpperCase()}`);
  return `[${markdown}](${escaped})`;
}

export function table(header: readonly string[], cells: readonly (readonly string[])[]): string {
  // A table is split on pipes before code spans are read, and a backslash of the text must not undo the escape.
  const escaped = (value: string): string => value.replaceAll('\\|', '\\\u200b|').replaceAll('|', '\\|');
  const row = (values: readonly string[]): string => `| ${values.map(escaped).join(' | ')} |`;
  return [row(header), row(header.map(() => '---')), ...cells.map(row)].join('\n');
}

export const bullets = (markdown: readonly string[]): string => markdown.map((item) => `- ${item}`).join('\n');

export function details(title: string, markdown: string): string {
  const summary = withoutAutolinks(visible(title)).replace(/[&<>]/g, (mark) => ENTITIES[mark] ?? mark);
  return `<details><summary>${summary}</summary>\n\n${markdown}\n\n</details>`;
}

/** Joins the blocks that are present into a document. */
export function blocks(...markdown: (string | false | undefined)[]): string {
  return `${markdown.flatMap((block) => (block ? block.trimEnd() : [])).join('\n\n')}\n`;
}

/** The fullest rendering within `limitBytes`. `render` shows the first `shown` of `total` items and says what it cut. */
export function fitWithin(limitBytes: number, total: number, render: (shown: number) => string): string {
  const fits = (markdown: string): boolean => Buffer.byteLength(markdown) <= limitBytes;
  const whole = render(total);
  return fits(whole) ? whole : render(countLeading(total - 1, (index) => fits(render(index + 1))));
}

const withoutAutolinks = (value: string): string =>
  value.replace(/@(?=\w)|(#|\bGH-)(?=\d)|:(?=\/\/)|www(?=\.)/gi, '$&\u200b');

function longestBacktickRun(value: string): number {
  return (value.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
