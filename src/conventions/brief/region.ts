import { baseName, extensionOf } from '../../base/paths.js';

export const BRIEF_REGION = 'governance brief';
export const DEFAULT_BRIEF_FILE = 'AGENTS.md';

/** The kinds of file that hold instructions, and so are searched for the region. */
export const canHoldBrief = (path: string): boolean =>
  ['.md', '.mdc', '.markdown', '.txt'].includes(extensionOf(path)) || /^\.\w+rules$/.test(baseName(path));
