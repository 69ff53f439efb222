import { type Badge, renderBadge } from '../../../report/badge.js';
import type { Coverage } from './measure.js';

const GOOD_PERCENT = 80;
const FAIR_PERCENT = 60;

/** A run that measured nothing says so, in place of leaving an old figure. */
export function coverageBadge(coverage: Coverage | undefined, floor: number | undefined): string {
  if (!coverage?.lines.total) return renderBadge({ label: 'coverage', value: 'unknown', tone: 'muted' });
  const { percent } = coverage.lines;
  const tone: Badge['tone'] =
    percent >= (floor ?? GOOD_PERCENT) ? 'good' : percent >= (floor ?? FAIR_PERCENT) ? 'warn' : 'bad';
  return renderBadge({ label: 'coverage', value: `${percent}%`, tone });
}
