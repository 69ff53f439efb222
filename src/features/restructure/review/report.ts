import { baseName } from '../../../base/paths.js';
import { count, listOf } from '../../../base/words.js';
import * as md from '../../../report/markdown.js';
import { visible } from '../../../report/safe-text.js';
import { columns, type Style } from '../../../report/style.js';
import { describeChange } from '../change.js';
import type { TreeOverview } from './anatomy.js';
import type { Candidate } from './candidates.js';
import type { LeftOutFinding } from './left-out.js';
import type { PlannedChange } from './plan.js';
import type { LayoutReview } from './review.js';
import type { TreeRow } from './tree-after.js';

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
      'Tree after the plan',
      changes.length > 0 ? columns(review.treeAfter.map(treeCells), '  ').split('\n') : [],
      Infinity,
    ),
    ...section(
      'Left out, as they would break something',
      refused.map((each) => item(each.id, describeChange(each), [obstaclesText(each.obstacles)])),
    ),
    ...section(
      'Other findings left out',
      unproposed(review).map(
        ({ rule, path, message, reason }) =>
          `  ${visible(`${path ?? '.'}: ${message}`)} ${style.dim(rule)}\n      ${visible(reason)}`,
      ),
    ),
    [...layoutNotes(review), changes.length > 0 ? next : 'The plan is empty.'].join('\n'),
  ].join('\n\n');
}

export function reviewSummary(review: LayoutReview): string {
  const { anatomy, candidates, changes, refused } = review;
  const longest = Math.max(
    ...[anatomy.tree, anatomy.smells, candidates, changes, refused, review.leftOut, review.treeAfter].map(
      ({ length }) => length,
    ),
  );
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
      changes.length > 0 &&
        section(
          'Tree after the plan',
          ['Path', 'Files', 'Change'],
          review.treeAfter.map((row) => [md.code(row.path), String(row.files), md.text(originOf(row))]),
        ),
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
        'Other findings left out',
        ['Path', 'Finding', 'Why'],
        unproposed(review).map(({ path, message, reason }) => [
          md.code(path ?? '.'),
          md.prose(message),
          md.text(reason),
        ]),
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

function layoutFacts({ kind, layouts, files, languages, buildSystems }: TreeOverview): [string, string][] {
  const shares = languages.map(({ name, files: total }) => `${name} (${total})`);
  return [
    ['Repository', [kind, ...layouts.filter((layout) => layout !== kind), count(files, 'file')].join(', ')],
    ['Languages', listOf(shares, { limit: 6 }) || 'none found'],
    ['Build systems', listOf(buildSystems) || 'none found'],
  ];
}

function evidenceOf({ evidence: { lastCommit, references, referencedFrom, bytes, naming } }: Candidate): string {
  const age = lastCommit ? `last commit ${lastCommit.date} (${lastCommit.commit})` : 'age unknown';
  const size = bytes < 1024 ? count(bytes, 'byte') : `${Math.round(bytes / 1024)} KiB`;
  const places = references > 0 ? `, in ${listOf(referencedFrom, { limit: 3 })}` : '';
  return [naming ?? 'ordinary name', age, `${count(references, 'reference')} found${places}`, size].join('; ');
}

function effectsOf({ updates, cautions, reversal, risk, riskReason }: PlannedChange): string[] {
  const edits = updates.length > 0 ? `Updates ${listOf(updates, { limit: 4 })}. ` : '';
  return [
    `${edits}Reversible ${reversal}.`,
    `Risk ${risk}: ${riskReason}.`,
    ...cautions.slice(0, 3).map((caution) => `Check: ${caution}.`),
  ];
}

/** A finding whose change is refused is shown with that change. */
const unproposed = ({ leftOut, refused }: LayoutReview): LeftOutFinding[] =>
  leftOut.filter(({ change }) => !refused.some(({ id }) => id === change));

const originOf = ({ from, isNew }: TreeRow): string => (from === null ? (isNew ? 'new' : '') : `from ${from}`);

function treeCells(row: TreeRow): string[] {
  const path = row.path.replace(/\/$/, '');
  const name = '  '.repeat(path.split('/').length - 1) + baseName(path) + row.path.slice(path.length);
  return [name, path === row.path && path !== '.' ? '' : count(row.files, 'file'), originOf(row)];
}

const obstaclesText = ([first, ...more]: readonly string[]): string =>
  `${first ?? ''}${more.length > 0 ? ` (and ${more.length} more)` : ''}`;

const layoutNotes = ({ ageUnknown, omitted }: LayoutReview): string[] => [
  ...(ageUnknown === null ? [] : [`The age of files is unknown, so none is called stale: ${ageUnknown}.`]),
  ...(omitted > 0 ? [`The limits left out ${count(omitted, 'change')}.`] : []),
];
