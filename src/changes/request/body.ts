import { tryJson } from '../../base/attempt.js';
import { isRecord } from '../../base/collections.js';
import { descendants, parseMarkdown } from '../../formats/markdown.js';
import { blocks, fitWithin } from '../../report/markdown.js';

/** What a planner's body may take. GitHub's limit is 65,536 characters; the rest is for notices and the record. */
export const BODY_LIMIT_BYTES = 60_000;
const WHOLE_LIMIT_BYTES = 63_000;
const START = '<!-- governance start -->\n\n';
const RECORD = /\s*<!-- governance (\{[^\n<>]*\}) -->/g;

/** What earlier runs did, kept in a comment in the request, so that a person's later choices are not undone. */
export interface RunRecord {
  /** Digests of what was proposed, and of the title and body that were written. */
  content?: string;
  text?: string;
  /** The commit that the text describes. */
  head?: string;
  /** Whether we last wanted a draft. */
  draft?: boolean;
  /** Digests of the labels, reviewers and assignees that were applied. */
  done?: string[];
  /** We turned auto-merge on, so if it is off now, a person chose that. */
  autoMerge?: boolean;
  /** The branch's commit when we closed the request ourselves. */
  retired?: string;
  /** The planner's own, from `Proposal`. */
  memo?: unknown;
}

export function recordIn(body: string | null): RunRecord {
  const record = tryJson([...(body ?? '').matchAll(RECORD)].at(-1)?.[1] ?? '');
  return isRecord(record) && (record.done === undefined || Array.isArray(record.done)) ? record : {};
}

/** For a request that was closed unmerged: whether a person did that. */
export const isDeclined = (body: string | null): boolean => !recordIn(body).retired;

/** A request's description: ours lies between a hidden opening line and the record, and the rest is people's. */
export interface PullRequestDescription {
  above: string;
  ours: string;
  below: string;
}

export function parseDescription(body: string | null): PullRequestDescription {
  const text = body?.replaceAll('\r\n', '\n') ?? '';
  const record = [...text.matchAll(RECORD)].at(-1);
  // Without the record there is no telling where our text ends, so all of it stays.
  if (!record) return { above: text && `${text.replace(START, '')}\n\n`, ours: '', below: '' };
  const start = text.indexOf(START.trim());
  const isFramed = start >= 0 && start < record.index;
  return {
    above: isFramed ? text.slice(0, start) : '',
    ours: text.slice(isFramed ? start + START.trim().length : 0, record.index).trim(),
    below: text.slice(record.index + record[0].length),
  };
}

export const descriptionText = (
  { above = '', ours, below = '' }: Partial<PullRequestDescription> & { ours: string },
  record: RunRecord,
): string =>
  `${above}${START}${ours.replace(RECORD, '').trimEnd()}\n\n<!-- governance ${JSON.stringify(record)} -->${below}`;

/** Notices come first, so that they are never what is cut. `taken` is the room that people's text needs. */
export function composeBody(notices: readonly string[], markdown: string, taken = 0): string {
  const lines = markdown.split('\n');
  return fitWithin(WHOLE_LIMIT_BYTES - taken, lines.length, (shown) =>
    blocks(
      ...notices.map((notice) => `> [!WARNING]\n> ${notice}`),
      shown === lines.length ? markdown : closeBlocks(lines.slice(0, shown)),
      shown < lines.length && '_The rest does not fit in a pull request description._',
      '<sub>This request is kept up to date automatically. Commits that you push to its branch are kept, and so is what you write above or below this description.</sub>',
    ),
  );
}

/** Ends the code fence and the `<details>` that a cut left open. */
function closeBlocks(lines: readonly string[]): string {
  // Only a fence that is still open takes in a further paragraph.
  const nodes = parseMarkdown([...lines, '', 'end'].join('\n'));
  const fence = nodes.at(-1)?.fence ?? '';
  const html = descendants(nodes)
    .flatMap(({ type, value }) => (type === 'html' ? value : []))
    .join('');
  const depth = html.split('<details').length - html.split('</details>').length;
  return [...lines, fence, '\n</details>'.repeat(Math.max(depth, 0))].join('\n');
}
