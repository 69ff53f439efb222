import { baseName, folderOf, isInside, joinPath } from '../../../base/paths.js';
import type { Project } from '../../../project/project.js';
import { strayRootFiles } from '../../../project/root-files.js';
import { ARCHIVE_FOLDER } from '../change.js';
import { isHistory, isInert, isScript } from '../references/file-kinds.js';

export type CandidateKind = 'archive' | 'stale' | 'delete';

/** A path that its name or type makes worth a closer look. */
export interface Suspect {
  path: string;
  kind: CandidateKind;
  /** What the name suggests. Without this, only its age can make a path a candidate. */
  naming: string | null;
  /** No person chooses such a name for a file that is in use. */
  isCertain?: boolean;
}

const LITTER = /^(\.DS_Store|Thumbs\.db|desktop\.ini|nohup\.out|(npm-debug|yarn-error)\.log|#.+#)$|\.(rej|swp|swo)$/i;
const BACKUP_MARK = /(\.(bak|backup|orig|old|tmp)([-_.]?\d[\d_T-]*)?|~)$/i;
const COPY_MARK = /([-_ .]+(old|bak|backup|copy( ?\d+)?)| \(\d+\))(?=\.\w+$|$)/i;
const RETIRED_FOLDER = /^_?(old|legacy|deprecated|obsolete|unused|attic)$|^(old|obsolete|unused)[-_]/i;
const RETIRED_FILE = /^(old|obsolete|unused)[-_]|[-_.](old|obsolete|unused|deprecated)\.\w+$|^untitled\d*\.ipynb$/i;
/** Read by browsing, by a tool or by custom, so that nothing needs to link to them. */
const FOUND_UNLINKED =
  /(^|\/)(\.|(readme|index|licen[cs]e|copying|notice|change|history|news|contribut|security|code.of.conduct|authors|agents|claude)[^/]*$|(adrs?|decisions|rfcs?|proposals|releases?|release.notes|changelogs?|blog|i18n|locales?|translations)\/)/i;

export async function suspectsIn(project: Project): Promise<Suspect[]> {
  const strays = new Set((await strayRootFiles(project)).map(({ path }) => path));
  const { snapshot, roles } = project;
  const suspects: Suspect[] = [];
  const isOpen = (path: string): boolean =>
    !isInside(path, ARCHIVE_FOLDER) && !suspects.some((each) => isInside(path, each.path));
  for (const path of project.ownFolders) {
    const naming = roles.ofFolder(path) === 'test' || path.startsWith('.') ? undefined : retiredFolder(project, path);
    const isTracked = (): boolean => snapshot.filesBelow(path).every(({ tracked }) => tracked);
    if (naming !== undefined && isOpen(path) && isTracked()) suspects.push({ path, kind: 'archive', naming });
  }
  const files = project.ownFiles.filter(({ path, tracked }) => tracked && roles.ofFolder(folderOf(path)) !== 'test');
  return [
    ...suspects,
    ...files.flatMap(({ path }) => (isOpen(path) ? (suspectFile(project, path, strays) ?? []) : [])),
  ];
}

function originalOf({ snapshot }: Project, path: string): string | undefined {
  const original = joinPath(folderOf(path), baseName(path).replace(COPY_MARK, ''));
  return original !== path && snapshot.exists(original) ? original : undefined;
}

function retiredFolder(project: Project, path: string): string | undefined {
  const original = originalOf(project, path);
  if (original !== undefined) return `named like a copy of ${original}/`;
  return RETIRED_FOLDER.test(baseName(path)) ? 'named as no longer in use' : undefined;
}

function suspectFile(project: Project, path: string, strays: ReadonlySet<string>): Suspect | undefined {
  const name = baseName(path);
  // `ChangeLog.old` and `CHANGELOG-old.md` are records.
  if (isHistory(path.replace(/\.old$/, ''))) return undefined;
  const isBackup = BACKUP_MARK.test(name);
  if (LITTER.test(name) || (isBackup && project.snapshot.has(path.replace(BACKUP_MARK, ''))))
    return { path, kind: 'delete', naming: 'named like what an editor, a merge or a system leaves', isCertain: true };
  if (isBackup) return { path, kind: 'archive', naming: 'named like a backup, of a file that is gone' };
  const original = originalOf(project, path);
  // `db-backup.sh` beside `db.sh` makes backups.
  if (original !== undefined && !/[-_](backup|copy)\.\w+$/i.test(name))
    return { path, kind: 'delete', naming: `named like a copy of ${original}` };
  if (RETIRED_FILE.test(name)) return { path, kind: 'archive', naming: 'named as no longer in use' };
  const isLoose = isInert(path) || isScript(path);
  // A deeper folder is a collection with a purpose of its own.
  const isSupport = strays.has(path) || /^(docs?|images?|img|media|screenshots|notes|scripts?)\/[^/]+$/.test(path);
  return isLoose && isSupport && !FOUND_UNLINKED.test(path) ? { path, kind: 'stale', naming: null } : undefined;
}
