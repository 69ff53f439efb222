import type { Bar, Chart, List, Tile } from '../model.js';
import { element, number, proseNodes, styled } from './dom.js';
import type { View } from './view.js';

export function tile({ label, value, detail, tone = 'muted', isWide }: Tile): HTMLElement {
  return element(
    'div',
    { class: isWide ? 'card wide' : 'card' },
    element('dt', {}, label),
    element('dd', {}, element('strong', {}, value), element('span', { class: `toned ${tone}` }, detail)),
  );
}

export function chart({ title, bars }: Chart, view: View): HTMLElement {
  const tallest = Math.max(1, ...bars.flatMap(({ value, previous = 0 }) => [value, previous]));
  const hasPrevious = bars.some(({ previous }) => previous !== undefined);
  return element(
    'section',
    { class: 'card chart', 'aria-label': title },
    element('h2', {}, title, hasPrevious && element('small', { class: 'previous-key' }, 'previous report')),
    element('div', { class: 'bars' }, ...bars.map((each) => bar(each, tallest, view))),
  );
}

function bar({ label, value, previous, tone, filter }: Bar, tallest: number, view: View): HTMLElement {
  const spoken = `${label}: ${number(value)}${previous === undefined ? '' : `, previously ${number(previous)}`}`;
  const column = (kind: string, height: number, text?: string): HTMLElement =>
    styled(element('span', { class: kind }, element('b', {}, text)), { '--share': height / tallest });
  const node = element(
    filter ? 'button' : 'div',
    { class: `bar ${tone}`, 'aria-label': spoken, title: spoken, role: filter ? undefined : 'img' },
    element(
      'span',
      { class: 'plot' },
      previous !== undefined && column('before', previous),
      column('now', value, number(value)),
    ),
    label,
  );
  if (!filter) return node;
  node.addEventListener('click', () => {
    view.filter({ range: view.filters.range === filter ? undefined : filter });
  });
  view.watch(() => (node.ariaPressed = String(view.filters.range === filter)));
  return node;
}

export function list({ title, empty, items }: List): HTMLElement {
  const entries = items.map(({ badge, tone, title: heading, aside, facts }) => {
    const summary = element(
      'summary',
      {},
      element('span', { class: `badge ${tone}` }, badge),
      element('span', { class: 'title' }, ...proseNodes(heading)),
      element('small', {}, aside),
    );
    const pairs = facts.flatMap(([label, text]) => [element('dt', {}, label), element('dd', {}, ...proseNodes(text))]);
    return element('li', {}, element('details', {}, summary, element('dl', {}, ...pairs)));
  });
  return element(
    'section',
    { class: 'card list', 'aria-label': title },
    element('h2', {}, title),
    entries.length > 0 ? element('ol', {}, ...entries) : element('p', { class: 'faint' }, empty),
  );
}
