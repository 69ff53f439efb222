import { visibleLines } from './safe-text.js';

export type CsvValue = string | number | boolean | null | undefined;

/** Where a spreadsheet would start a formula: at the start of a cell, or of what some locales take for the next one. */
const FORMULA_START = /(^|[;\t\n])(?=[\s"]*[=+\-@＝＋－＠])/g;

/** RFC 4180 text in which no cell is a formula: an apostrophe goes before text that would be one. */
export function renderCsv(header: readonly string[], rows: readonly (readonly CsvValue[])[]): string {
  return [header, ...rows].map(csvLine).join('');
}

export const csvLine = (row: readonly CsvValue[]): string => `${row.map(cell).join(',')}\r\n`;

function cell(value: CsvValue): string {
  if (typeof value !== 'string') return String(value ?? '');
  const text = visibleLines(value).replace(FORMULA_START, "$1'");
  return /[",;\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
