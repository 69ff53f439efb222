import { groupBy, unique } from '../../base/collections.js';
import * as md from '../../report/markdown.js';
import type { FixPlan } from './plan.js';

const MOST_LISTED = 200;

/** What a plan leaves undone, under the titles that every report uses. */
export const leftovers = ({ skipped, failed }: FixPlan): [title: string, reasons: string[]][] => [
  ['Left for you', unique(skipped.map(({ reason }) => reason)).sort()],
  ['Could not be repaired', failed.map(({ reason }) => reason).sort()],
];

/** For a pull request or a job summary. */
export function fixMarkdown(plan: FixPlan): string {
  const files = [...groupBy(plan.repairs, ({ path }) => path)].map(
    ([path, own]) => `${md.code(path)}: ${own.map(({ summary }) => md.prose(summary)).join('; ')}`,
  );
  const sections = leftovers(plan).map(
    ([title, reasons]) => reasons.length > 0 && md.blocks(`### ${title}`, shortList(reasons.map(md.prose))),
  );
  return md.blocks(shortList(files), ...sections);
}

const shortList = (items: string[]): string =>
  md.bullets(
    items.length > MOST_LISTED ? [...items.slice(0, MOST_LISTED), `and ${items.length - MOST_LISTED} more`] : items,
  );
