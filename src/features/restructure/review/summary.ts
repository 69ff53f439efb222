import * as md from '../../../report/markdown.js';
import { describeChange } from '../change.js';
import type { LayoutReview } from './review.js';
import { effectsOf, evidenceOf, layoutFacts, layoutNotes, obstaclesText } from './wording.js';

export function reviewSummary(review: LayoutReview): string {
  const { anatomy, candidates, changes, refused } = review;
  const longest = Math.max(...[anatomy.tree, anatomy.smells, candidates, changes, refused].map(({ length }) => length));
  return md.fitWithin(md.SUMMARY_LIMIT_BYTES, longest, (shown) => {
    const section = (title: string, header: string[], rows: string[][]): string | false =>
      rows.length > 0 && md.blocks(`### ${title}`, md.table(header, rows.slice(0, shown)));
    return md.blocks(
      '## Layout review',
      md.bullets(layoutFacts(anatomy).map(([name, value]) => `${name}: ${md.text(value)}`)),
      changes.length === 0 && 'The plan is empty.',
      section(
        'Plan',
        ['Id', 'Change', 'Reason', 'Effects'],
        changes.map((each) => [
          md.code(each.id),
          md.code(describeChange(each)),
          md.prose(each.reason),
          md.text(effectsOf(each).join(' ')),
        ]),
      ),
      changes.length > 0 &&
        'Nothing was changed. Run again with the ids as `approve`, or in a clone run `governance layout apply`.',
      section(
        'Candidates',
        ['Id', 'Path', 'Kind', 'Confidence', 'Risk', 'Evidence'],
        candidates.map((each) => [
          md.code(each.id),
          md.code(each.path),
          each.kind,
          each.confidence,
          each.risk,
          md.text(evidenceOf(each)),
        ]),
      ),
      section(
        'Left out, as they would break something',
        ['Change', 'Why'],
        refused.map((each) => [md.code(describeChange(each)), md.text(obstaclesText(each.obstacles))]),
      ),
      section(
        'Smells',
        ['Path', 'Smell'],
        anatomy.smells.map(({ path, message }) => [md.code(path ?? '.'), md.prose(message)]),
      ),
      section(
        'Tree',
        ['Folder', 'Files'],
        anatomy.tree.map(({ path, files }) => [md.code(path), String(files)]),
      ),
      ...layoutNotes(review).map(md.prose),
      shown < longest && `Each table shows its first ${shown} rows. The plan file has all.`,
    );
  });
}
