import type { PackedDashboard } from '../model.js';
import { detailsOf } from './details.js';
import { element, proseNodes } from './dom.js';
import { VirtualGrid } from './grid.js';
import { chart, list, tile } from './overview.js';
import { facetTable } from './table.js';
import { legend, toolbar } from './toolbar.js';
import { line } from './trend.js';
import { View } from './view.js';

const KEYS =
  'Arrows, `Page Up`, `Page Down`, `Home` and `End` move, with `Ctrl` to the edge. `Enter` sorts a column or opens the details, `Esc` returns, and `/` filters.';

function themeSwitch(): HTMLElement {
  const button = element('button', { type: 'button' }, 'Dark mode');
  const apply = (dark: boolean): void => {
    document.documentElement.dataset.theme = dark ? 'dark' : 'light';
    button.ariaPressed = String(dark);
  };
  const system = matchMedia('(prefers-color-scheme: dark)');
  system.addEventListener('change', ({ matches }) => {
    apply(matches);
  });
  button.addEventListener('click', () => {
    apply(button.ariaPressed !== 'true');
  });
  apply(system.matches);
  return button;
}

function explorer(view: View, texts: string[]): HTMLElement {
  const details = element('section', { class: 'details', tabindex: 0, 'aria-label': 'Details' });
  const grid = new VirtualGrid(view, {
    select: (position) => {
      details.replaceChildren(...detailsOf(view, texts, position));
    },
    open: () => {
      details.focus();
    },
  });
  details.addEventListener('keydown', ({ key }) => {
    if (key === 'Escape') grid.root.focus();
  });
  return element(
    'div',
    { class: 'card explorer' },
    toolbar(view),
    legend(view),
    element('div', { class: 'panes' }, grid.root, details),
    element('p', { id: 'keys' }, ...proseNodes(KEYS)),
  );
}

function show({
  title,
  subtitle,
  notes,
  tiles,
  charts,
  lines = [],
  lists,
  tables = [],
  grid,
  texts,
}: PackedDashboard): void {
  const view = new View(grid);
  document.title = title;
  document.body.append(
    element('header', {}, element('div', {}, element('h1', {}, title), element('p', {}, subtitle)), themeSwitch()),
    element(
      'main',
      {},
      notes.length > 0 &&
        element('ul', { class: 'notes' }, ...notes.map((note) => element('li', {}, ...proseNodes(note)))),
      element('dl', { class: 'tiles' }, ...tiles.map(tile)),
      element(
        'div',
        { class: 'overview' },
        ...lines.map(line),
        ...charts.map((each) => chart(each, view)),
        ...lists.map(list),
        ...tables.map((each) => facetTable(each, view)),
      ),
      explorer(view, texts),
    ),
  );
}

document.addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target instanceof HTMLInputElement) return;
  event.preventDefault();
  document.getElementById('rowText')?.focus();
});

show(JSON.parse(document.getElementById('data')?.textContent ?? '') as PackedDashboard);
