import { count, joinPresent } from '../../base/words.js';
import { deliveryMarkdown, deliveryText } from '../../changes/delivery-report.js';
import { previewChanges, summarizeChanges } from '../../changes/preview.js';
import * as md from '../../report/markdown.js';
import { visible } from '../../report/safe-text.js';
import type { Style } from '../../report/style.js';
import { fixMarkdown, leftovers } from './describe.js';
import type { FixRun } from './run.js';

const DRY_RUN = 'A dry run, which wrote nothing. A real one would say:';

function headline({ plan: { repairs, changes, skipped, failed }, dryRun }: FixRun): string {
  if (changes.length === 0)
    return skipped.length + failed.length === 0 ? 'Nothing to repair.' : 'Nothing was repaired.';
  return `${dryRun ? 'Would make' : 'Made'} ${count(repairs.length, 'repair')} in ${count(changes.length, 'file')}.`;
}

export const fixJson = ({ plan: { changes, ...rest }, dryRun, delivery }: FixRun): object => ({
  schemaVersion: 1,
  dryRun,
  files: summarizeChanges(changes),
  ...rest,
  diff: previewChanges(changes),
  delivery,
});

/** The diff, then what it does, what it leaves, and where it went. */
export function fixText(run: FixRun, style: Style): string {
  const { plan, delivery, dryRun } = run;
  const sections: [string, string[]][] = [
    ['Repairs', plan.repairs.map(({ path, summary }) => `${path}: ${summary}`)],
    ...leftovers(plan),
  ];
  return joinPresent('\n\n', [
    previewChanges(plan.changes, style).replace(/\n$/, ''),
    ...sections.map(([title, lines]) => lines.length > 0 && [style.bold(title), ...lines.map(visible)].join('\n  ')),
    delivery && dryRun && DRY_RUN,
    delivery ? deliveryText(delivery) : headline(run),
  ]);
}

export const fixSummary = (run: FixRun): string =>
  md.blocks(
    run.delivery && run.dryRun && DRY_RUN,
    run.delivery ? deliveryMarkdown(run.delivery) : headline(run),
    fixMarkdown(run.plan),
  );
