import { createHash } from 'node:crypto';
import { isInside } from '../../base/paths.js';

export const OPS = ['create', 'move', 'rename', 'archive', 'delete'] as const;

export const SCOPES = ['full', 'top-level'] as const;

export const ARCHIVE_FOLDER = 'archive';
export const BACKUP_FOLDER = '.github/governance-backup';

/** One item of a plan. `from` and `to` name a file or a folder. */
export type ProposedChange = { reason: string } & (
  | { op: 'create'; from: null; to: string; content: string }
  | { op: 'move' | 'rename' | 'archive'; from: string; to: string }
  | { op: 'delete'; from: string; to: null }
);

export type LayoutChange = ProposedChange & { id: string };

/** The id comes from what the change does, so an approval never lands on another change when the tree has moved on. */
export function withId(proposal: ProposedChange): LayoutChange {
  const { op, from, to } = proposal;
  const digest = createHash('sha256').update(JSON.stringify([from, to]));
  return { id: `${op}-${digest.digest('hex').slice(0, 6)}`, ...proposal };
}

export const describeChange = ({ op, from, to }: Pick<ProposedChange, 'op' | 'from' | 'to'>): string =>
  `${op} ${[from, to].filter((path) => path !== null).join(' → ')}`;

export const changedPathOf = (proposal: ProposedChange): string =>
  proposal.op === 'create' ? proposal.to : proposal.from;

export const isAtOrBelow = (path: string, top: string): boolean => path === top || isInside(path, top);

export interface PathMove {
  from: string;
  to: string;
}

export const pathAfter = ({ from, to }: PathMove, path: string): string =>
  isAtOrBelow(path, from) ? to + path.slice(from.length) : path;
