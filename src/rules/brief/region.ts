import { baseName, extensionOf } from '../../base/paths.js';
import { LANGUAGES } from '../../formats/code/languages.js';
import type { Project } from '../../project/project.js';

export const BRIEF_REGION = 'governance brief';
const OPENING = [[new RegExp(`Template: ${BRIEF_REGION}`)]];
export const DEFAULT_BRIEF_FILE = 'AGENTS.md';

const TEXTS = new Set([
  ...LANGUAGES.flatMap(({ name, extensions }) => (name === 'markdown' ? extensions : [])),
  '.mdc',
  '.txt',
]);

/** The kinds of file that hold instructions, and so are searched for the region. */
export const canHoldBrief = (path: string): boolean =>
  TEXTS.has(extensionOf(path)) || (path.endsWith('rules') && /^\.\w+rules$/.test(baseName(path)));

/** The files that may hold the region. */
export const pathsWithBrief = ({ ownFiles, snapshot }: Project): Promise<string[]> =>
  snapshot.pathsWith(
    ownFiles.filter(({ path }) => canHoldBrief(path)),
    OPENING,
  );
