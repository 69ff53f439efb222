import { baseName } from '../../../base/paths.js';
import { isDocument, isWrittenIn } from '../../../formats/code/languages.js';
import type { Project } from '../../../project/project.js';
import { isOwn } from '../../../project/roles.js';
import { isCode, LOCKFILE_NAMES } from '../../../stacks/stacks.js';

export const isLockfile = (path: string): boolean =>
  LOCKFILE_NAMES.has(baseName(path)) || /[.-]lock(\.(json|ya?ml|hcl))?$/.test(path);

export const isMadeElsewhere = ({ roles }: Project, path: string): boolean =>
  ['generated', 'vendored'].includes(roles.ofFile(path)) || /(^|\/)dist\//.test(path);

/** Code that the policy ignores still runs, so its paths count as much as any. */
export const isLive = ({ roles }: Project, path: string): boolean =>
  isOwn(roles.ofFile(path)) || roles.ofFile(path) === 'ignored';

export const isMarkdown = (path: string): boolean => isWrittenIn(path, 'markdown', 'mdx');

export const isPicture = (path: string): boolean => /\.(png|jpe?g|gif|svg|webp|mp4|drawio|pdf)$/i.test(path);

/** Nothing runs it. */
export const isInert = (path: string): boolean => isDocument(path) || isPicture(path);

export const isScript = (path: string, text = ''): boolean =>
  /\.(sh|bash|zsh|fish|bats|ps1|bat|cmd)$/i.test(path) || /^#!.*sh\b/.test(text);

export const isProgram = (path: string): boolean => !isScript(path) && (isCode(path) || path.endsWith('.ipynb'));

/** Lists of patterns in which a leading `/` is the root, and a pattern without one matches at any depth. */
export const isPatternList = (path: string): boolean =>
  /^(\.\w*ignore|\.gitattributes|\.editorconfig|CODEOWNERS)$/.test(baseName(path));

/** A changelog or similar record, in which the old path stays correct. */
export const isHistory = (path: string): boolean =>
  /(^|\/)\.?(change-?(log|set)?s?|history|news|release(s|.notes)|archive_index)([-_./]|$)/i.test(path) &&
  (isDocument(path) || /(^|\/)[^.]+(\.txt)?$/.test(path));
