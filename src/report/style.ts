import { styleText } from 'node:util';
import { visible } from './safe-text.js';

const FORMATS = ['bold', 'dim', 'red', 'green', 'yellow', 'cyan'] as const;

export type Style = Record<(typeof FORMATS)[number], (text: string) => string>;

export function createStyle(color: boolean): Style {
  const paint = (format: keyof Style) => (text: string) =>
    color ? styleText(format, text, { validateStream: false }) : text;
  return Object.fromEntries(FORMATS.map((format) => [format, paint(format)])) as Style;
}

export const PLAIN = createStyle(false);

/** Untrusted cells in aligned columns. */
export function columns(rows: readonly (readonly string[])[], indent = ''): string {
  const cells = rows.map((row) => row.map(visible));
  const widths: number[] = [];
  for (const row of cells) row.forEach((cell, index) => (widths[index] = Math.max(widths[index] ?? 0, cell.length)));
  const line = (row: string[]): string => row.map((cell, index) => cell.padEnd(widths[index] ?? 0)).join('  ');
  return cells.map((row) => `${indent}${line(row)}`.trimEnd()).join('\n');
}
