import { STATE_RADIX } from '../model.js';
import { mark } from './cells.js';
import { element, number } from './dom.js';
import type { View } from './view.js';

export function toolbar(view: View): HTMLElement {
  const { rowNoun, columnNoun, facets, rows } = view.grid;
  const clear = element('button', { type: 'button' }, 'Clear');
  const status = element('p', { role: 'status' });
  clear.addEventListener('click', () => {
    view.filter();
  });
  view.watch(() => {
    const part = view.rows.length === rows.length ? '' : `${number(view.rows.length)} of `;
    status.textContent = `${part}${number(rows.length)} ${rows.length === 1 ? rowNoun.one : rowNoun.many}`;
  });
  return element(
    'div',
    { class: 'toolbar', role: 'search' },
    searchBox(view, 'rowText', rowNoun.many),
    searchBox(view, 'columnText', columnNoun.many),
    ...facets.map((label, index) => facetChooser(view, label, index)),
    clear,
    status,
  );
}

function searchBox(view: View, filter: 'rowText' | 'columnText', noun: string): HTMLElement {
  const label = `Filter ${noun}`;
  const input = element('input', { type: 'search', id: filter, placeholder: label, 'aria-label': label });
  input.addEventListener('input', () => {
    view.filter({ [filter]: input.value });
  });
  view.watch(() => (input.value = view.filters[filter]));
  return input;
}

function facetChooser(view: View, label: string, index: number): HTMLElement | undefined {
  const values = [...new Set(view.grid.rows.flatMap(({ facets }) => facets[index] ?? ''))].sort();
  if (values.length < 2) return undefined;
  const select = element(
    'select',
    { 'aria-label': label },
    element('option', { value: '' }, `Any ${label.toLowerCase()}`),
    ...values.filter(Boolean).map((value) => element('option', { value }, value)),
  );
  select.addEventListener('change', () => {
    view.choose(index, select.value);
  });
  view.watch(() => (select.value = view.filters.facets[index] ?? ''));
  return select;
}

/** The key to the symbols. Each entry is also a filter. */
export function legend(view: View): HTMLElement {
  const { states, rows, rowNoun } = view.grid;
  const buttons = states.map((state, index) => {
    if (!rows.some((row) => row.states.includes(index.toString(STATE_RADIX)))) return undefined;
    const button = element('button', { type: 'button' }, mark(state), state.label);
    button.addEventListener('click', () => {
      view.filter({ state: view.filters.state === index ? undefined : index });
    });
    view.watch(() => (button.ariaPressed = String(view.filters.state === index)));
    return button;
  });
  return element('div', { class: 'legend', role: 'group', 'aria-label': `Show only ${rowNoun.many} with` }, ...buttons);
}
