import { posix } from 'node:path';
import type { AliasExpander } from '../../../project/import-aliases.js';
import type { ImportResolver } from '../../../project/import-targets.js';
import type { Project } from '../../../project/project.js';
import type { Snapshot } from '../../../snapshot/snapshot.js';
import type { PathMove } from '../change.js';

/** A stretch of text that a move bears on. With neither `rewritten` nor `obstacle`, it is right as it stands. */
export interface PathReference {
  start: number;
  end: number;
  rewritten?: string;
  /** Why it cannot be kept working. Completes "PATH:LINE …". */
  obstacle?: string;
  /** Other references stand on the same text, and must agree. */
  shared?: boolean;
}

/** One file, as read while planning one move. */
export interface ReferringFile {
  project: Project;
  move: PathMove;
  /** The tree with the files moved and none edited. */
  after: Snapshot;
  path: string;
  /** Where the file itself is after the move. */
  newPath: string;
  text: string;
  resolveBefore: ImportResolver;
  resolveAfter: ImportResolver;
  expandAlias: AliasExpander;
}

export const relativePath = (folder: string, target: string): string =>
  posix.relative(`/${folder}`, `/${target}`) || '.';

export const withDot = (path: string): string => (/^\.\.?(\/|$)/.test(path) ? path : `./${path}`);

/** `path`, with the leading `./` and the trailing `/` that `written` has. */
export function styledLike(written: string, path: string): string {
  return (written.startsWith('./') ? withDot(path) : path) + (written.endsWith('/') ? '/' : '');
}
