import { count } from '../../../base/words.js';
import { visible } from '../../../report/safe-text.js';
import { columns, type Style } from '../../../report/style.js';
import { describeChange } from '../change.js';
import type { LayoutReview } from './review.js';
import { effectsOf, evidenceOf, layoutFacts, layoutNotes, obstaclesText } from './wording.js';

const MOST_SHOWN = 15;

export function reviewText(review: LayoutReview, style: Style): string {
  const { anatomy, candidates, changes, refused } = review;
  const section = (title: string, items: readonly string[], limit = MOST_SHOWN): string[] => {
    const more = items.length > limit ? [style.dim(`  and ${items.length - limit} more; --format json lists all`)] : [];
    return items.length === 0 ? [] : [[style.bold(title), ...items.slice(0, limit), ...more].join('\n')];
  };
  const item = (id: string, head: string, details: readonly string[]): string =>
    [`  ${style.cyan(id)}  ${visible(head)}`, ...details.map((line) => `      ${visible(line)}`)].join('\n');
  const candidatesOf = (isArchive: boolean): string[] =>
    candidates
      .filter(({ kind }) => (kind === 'archive') === isArchive)
      .map((each) =>
        item(each.id, `${each.path} (${each.kind} candidate; confidence ${each.confidence}, risk ${each.risk})`, [
          evidenceOf(each),
        ]),
      );
  const tree = anatomy.tree.map(({ path, files, role }) => [path, count(files, 'file'), role === 'source' ? '' : role]);
  const plan = changes.map((change) =>
    item(change.id, describeChange(change), [`${change.reason}.`, ...effectsOf(change)]),
  );
  const next = 'Nothing was changed. Run `governance layout apply` to choose, or pass it --approve ID,…';
  return [
    ...section('Anatomy', [columns(layoutFacts(anatomy), '  ')]),
    ...section('Tree', columns(tree, '  ').split('\n')),
    ...section(
      'Smells',
      anatomy.smells.map(({ rule, path, message }) => `  ${visible(`${path ?? '.'}: ${message}`)} ${style.dim(rule)}`),
    ),
    ...section('Archive candidates', candidatesOf(true)),
    ...section('Stale or delete candidates', candidatesOf(false)),
    ...section('Plan', plan, Infinity),
    ...section(
      'Left out, as they would break something',
      refused.map((each) => item(each.id, describeChange(each), [obstaclesText(each.obstacles)])),
    ),
    [...layoutNotes(review), changes.length > 0 ? next : 'The plan is empty.'].join('\n'),
  ].join('\n\n');
}
