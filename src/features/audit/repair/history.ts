import { isRecord } from '../../../base/collections.js';
import { digestOf } from '../../../changes/branch/seal.js';
import type { EarlierRequests } from '../../../changes/delivery.js';
import { parseDescription, recordIn } from '../../../changes/request/body.js';
import { STARTER_RULES } from '../../../rules/community/kinds.js';
import { filesListedIn, oldCiIn } from './description.js';

/** What a maintenance pull request records of its fixes. The files that it adds are listed in its description. */
export interface FixMemo {
  /** How many repairs each rule made. */
  rules: Record<string, number>;
  /** From `changeKey`, separated by spaces. */
  keys: string;
  /** Of the fixes' changes. */
  digest?: string;
  /** They were planned on the whole tree. */
  deep?: boolean;
  /** People have committed to the branch. */
  shared?: boolean;
}

/** What earlier runs proposed to one repository. */
export interface History {
  /** Those in the open request. */
  files: string[];
  fixes: FixMemo;
  /** What the open request says of the repository's CI. */
  oldCi: string | undefined;
  /** From `changeKey`, for all that was in a request that someone closed. */
  declined: Set<string>;
}

export const DECLINED = 'Someone closed the pull request that had it.';

/** Names one rule's change of one file. A missing file is the same change, whether `files` or `fixes` adds it. */
export const changeKey = (path: string, rule?: string): string =>
  digestOf(path, rule === undefined || STARTER_RULES.has(rule) ? '' : rule).slice(0, 8);

export function historyOf({ open, declined }: EarlierRequests, known?: History): History {
  const { ours } = parseDescription(open ?? null);
  const keys = declined.flatMap((body) =>
    keysOf({ files: filesListedIn(parseDescription(body).ours), fixes: memoIn(body) }),
  );
  return {
    files: filesListedIn(ours),
    fixes: memoIn(open),
    oldCi: oldCiIn(ours),
    declined: new Set([...(known?.declined ?? []), ...keys]),
  };
}

export const NO_HISTORY = historyOf({ open: undefined, declined: [] });

export const keysOf = ({ files, fixes }: Pick<History, 'files' | 'fixes'>): string[] => [
  ...files.map((path) => changeKey(path)),
  ...fixes.keys.split(' ').filter(Boolean),
];

function memoIn(body: string | undefined): FixMemo {
  const { memo } = recordIn(body ?? null);
  const isOurs = isRecord(memo) && isRecord(memo.rules) && typeof memo.keys === 'string';
  return isOurs ? (memo as unknown as FixMemo) : { rules: {}, keys: '' };
}
