import type { CellState, Field, PackedRow } from '../model.js';
import { capitalized, element, number, styled } from './dom.js';
import type { Track, View } from './view.js';

export const mark = ({ tone, symbol }: CellState): HTMLElement =>
  element('span', { class: `mark ${tone}`, 'aria-hidden': true }, symbol);

export function headerCell({ grid, sort }: View, track: Track): HTMLElement {
  const order = sort?.track === track ? (sort.descending ? 'descending' : 'ascending') : undefined;
  const attributes = { role: 'columnheader', class: track.kind, 'aria-sort': order };
  if (track.kind !== 'cell') {
    const label = track.kind === 'name' ? capitalized(grid.rowNoun.one) : grid.fields[track.index]?.label;
    return element('div', attributes, element('span', { class: 'label' }, label));
  }
  const { label = '', group = '' } = grid.columns[track.index] ?? {};
  const short = group && label.startsWith(`${group}/`) ? label.slice(group.length + 1) : label;
  const slanted = element('span', { class: 'label' }, short);
  return element('div', { ...attributes, 'aria-label': label, title: label }, slanted);
}

export function bodyCell(view: View, row: PackedRow, { kind, index }: Track): HTMLElement {
  if (kind === 'name') return element('div', { role: 'rowheader', class: kind }, element('span', {}, row.label));
  if (kind === 'field')
    return element('div', { role: 'gridcell', class: kind }, fieldValue(view.grid.fields[index], row, index));
  const state = view.stateAt(row, index);
  return element('div', { role: 'gridcell', class: kind, 'aria-label': state.label }, mark(state));
}

export function fieldValue(
  field: Field | undefined,
  row: Pick<PackedRow, 'values' | 'tone'>,
  index: number,
): HTMLElement {
  const value = row.values[index] ?? null;
  if (value === null) return element('span', { class: 'faint' }, '–');
  if (typeof value === 'string') return element('span', {}, value);
  if (field?.kind === 'meter')
    return styled(element('span', { class: `meter ${row.tone ?? 'muted'}` }, number(value)), {
      '--share': value / 100,
    });
  if (field?.kind !== 'change') return element('span', {}, number(value));
  if (value === 0) return element('span', { class: 'faint' }, '0');
  const signed = `${value > 0 ? '+' : '−'}${number(Math.abs(value))}`;
  return element('span', { class: `toned ${value > 0 ? 'good' : 'bad'}` }, signed);
}
