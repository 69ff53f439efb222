import type { FacetTable } from '../model.js';
import { fieldValue } from './cells.js';
import { element } from './dom.js';
import type { View } from './view.js';

export function facetTable({ title, heading, facet, fields, rows }: FacetTable, view: View): HTMLElement {
  const body = rows.map((row) => {
    const button = element('button', { type: 'button', title: row.label }, row.label);
    const isChosen = (): boolean => view.filters.facets[facet] === row.label;
    button.addEventListener('click', () => {
      view.choose(facet, isChosen() ? '' : row.label);
    });
    view.watch(() => (button.ariaPressed = String(isChosen())));
    const values = fields.map((field, index) => element('td', {}, fieldValue(field, row, index)));
    return element('tr', {}, element('td', {}, button), ...values);
  });
  const labels = [heading, ...fields.map(({ label }) => label)];
  const head = element('tr', {}, ...labels.map((label) => element('th', { scope: 'col' }, label)));
  return element(
    'section',
    { class: 'card table', 'aria-label': title },
    element('h2', {}, title, element('small', {}, 'choose one to filter the grid')),
    element('div', {}, element('table', {}, element('thead', {}, head), element('tbody', {}, ...body))),
  );
}
