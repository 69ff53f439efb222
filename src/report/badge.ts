import { visible } from './safe-text.js';

/** Each is dark enough for white text, and stands out from a light and from a dark page. */
const COLOURS = { good: '#1a7f4b', warn: '#a86400', bad: '#cb2f3f', muted: '#6b7585' };
const LABEL_COLOUR = '#444d5c';
const PADDING = 6;

export interface Badge {
  label: string;
  value: string;
  tone: keyof typeof COLOURS;
}

/** An image that loads nothing, so a README can show it from anywhere. */
export function renderBadge({ label, value, tone }: Badge): string {
  const [left, right] = [widthOf(label) + 2 * PADDING, widthOf(value) + 2 * PADDING];
  const title = escaped(`${label}: ${value}`);
  // `textLength` keeps the words inside their box in whichever font the reader has.
  const text = (words: string, from: number, width: number): string =>
    `<text x="${from + PADDING}" y="14" textLength="${width - 2 * PADDING}">${escaped(words)}</text>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${left + right}" height="20" role="img" aria-label="${title}">
<title>${title}</title>
<rect width="${left + right}" height="20" rx="3" fill="${COLOURS[tone]}"/>
<path d="M3 0H${left}V20H3A3 3 0 0 1 0 17V3A3 3 0 0 1 3 0" fill="${LABEL_COLOUR}"/>
<g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11">${text(label, 0, left)}${text(value, left, right)}</g>
</svg>
`;
}

const escaped = (text: string): string => visible(text).replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** In pixels, close to Verdana at 11. */
function widthOf(text: string): number {
  const counted = (marks: RegExp): number => visible(text).match(marks)?.length ?? 0;
  return Math.ceil(6.9 * counted(/./gu) - 3.1 * counted(/[ .,:;!|/()fijlrtI]/g) + 4 * counted(/[%mwMW]/g));
}
