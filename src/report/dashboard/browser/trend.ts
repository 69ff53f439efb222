import type { Line, LinePoint } from '../model.js';
import { element, styled } from './dom.js';

const STEP = 10;

/** The axis runs over whole tens around the values, so that a small change neither vanishes nor fills the chart. */
export function line({ title, points, note }: Line): HTMLElement {
  const values = points.map(({ value }) => value);
  const low = Math.max(0, Math.floor((Math.min(...values) - 1) / STEP) * STEP);
  const high = Math.max(low + STEP, Math.ceil(Math.max(...values) / STEP) * STEP);
  const [first, last] = [points[0], points.at(-1)];
  const span = (last?.time ?? 0) - (first?.time ?? 0) || 1;
  const x = ({ time }: LinePoint): number => (100 * (time - (first?.time ?? 0))) / span;
  const y = ({ value }: LinePoint): number => (100 * (high - value)) / (high - low);

  const drawing = svg('svg', { viewBox: '0 0 100 100', preserveAspectRatio: 'none', 'aria-hidden': 'true' });
  // Only what can be compared with the latest point is drawn in full, so that the eye finds no false change.
  const start = Math.max(
    0,
    points.findLastIndex(({ isBreak }) => isBreak),
  );
  const path = (part: LinePoint[], kind: string): SVGElement => {
    const steps = part.map((point, at) => `${at === 0 || point.isBreak ? 'M' : 'L'}${x(point)} ${y(point)}`);
    return svg('path', { class: kind, d: steps.join('') });
  };
  drawing.append(path(points.slice(0, start), 'former'), path(points.slice(start), ''));
  const dots = points.map((point, at) => {
    const kinds = ['dot', point.isHollow ? 'hollow' : '', at < start ? 'former' : ''].join(' ');
    const spoken = `${point.label}: ${point.value}, ${point.detail}`;
    const attributes = {
      class: kinds,
      role: 'img',
      'aria-label': spoken,
      title: spoken,
    };
    const shown = at === start || point === last;
    return styled(element('span', attributes, shown && element('b', {}, String(point.value))), {
      left: `${x(point)}%`,
      top: `${y(point)}%`,
    });
  });
  return element(
    'section',
    { class: 'card line', 'aria-label': title },
    element('h2', {}, title, note !== undefined && element('small', {}, note)),
    element('div', { class: 'scale' }, ...[high, low].map((end) => element('small', {}, String(end)))),
    element('div', { class: 'area' }, element('div', {}, drawing, ...dots)),
    element('div', { class: 'ends' }, element('small', {}, first?.label), element('small', {}, last?.label)),
  );
}

function svg(tag: string, attributes: Record<string, string>): SVGElement {
  const node = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  return node;
}
