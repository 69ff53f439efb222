import { baseName } from '../../base/paths.js';
import { PACKAGE_MANAGERS } from '../../project/dependencies/lockfiles.js';
import type { Project } from '../../project/project.js';
import { isCode } from '../../project/stacks/stacks.js';

const LOCKFILES = new Set(
  Object.values(PACKAGE_MANAGERS).flatMap((managers) => Object.values(managers).flat().map(baseName)),
);

export const isLockfile = (path: string): boolean =>
  LOCKFILES.has(baseName(path)) || /[.-]lock(\.(json|ya?ml|hcl))?$/.test(path);

export const isMadeElsewhere = ({ roles }: Project, path: string): boolean =>
  ['generated', 'vendored'].includes(roles.ofFile(path)) || /(^|\/)dist\//.test(path);

export const isMarkdown = (path: string): boolean => /\.(md|mdx|markdown)$/i.test(path);

export const isDocument = (path: string): boolean => isMarkdown(path) || /\.(rst|adoc)$/i.test(path);

export const isPicture = (path: string): boolean => /\.(png|jpe?g|gif|svg|webp|mp4|drawio|pdf)$/i.test(path);

export const isScript = (path: string, text = ''): boolean =>
  /\.(sh|bash|zsh|fish|bats|ps1|bat|cmd)$/i.test(path) || /^#!.*sh\b/.test(text);

export const isProgram = (path: string): boolean => !isScript(path) && (isCode(path) || path.endsWith('.ipynb'));

/** Lists of patterns in which a leading `/` is the root, and a pattern without one matches at any depth. */
export const isPatternList = (path: string): boolean =>
  /^(\.\w*ignore|\.gitattributes|\.editorconfig|CODEOWNERS)$/.test(baseName(path));

/** Its prose tells of the past, when the old path was right. */
export const isHistory = (path: string): boolean =>
  /^(change|history|news|releases|archive_index)/i.test(baseName(path));
