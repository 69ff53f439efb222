import { pathMatcher } from '../../base/glob.js';
import { baseName, folderOf, foldersUpFrom, joinPath } from '../../base/paths.js';
import { isJavaScript } from '../../formats/code/languages.js';
import { type Detection, detectionOf } from '../../project/detection.js';
import type { Project } from '../../project/project.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import type { Package } from '../../stacks/package.js';
import { isCode } from '../../stacks/stacks.js';
import { isInert, isLockfile } from './references/file-kinds.js';

/** Paths that something outside the repository's text depends on. Each reason completes "PATH …". */
const FIXED: [RegExp, string][] = [
  [/^\.github\/|(^|\/)action\.ya?ml$/, 'is where GitHub, or a workflow of another repository, looks for it'],
  [
    /^(readme|licen[cs]e|copying|contributing|code_of_conduct|security|support|codeowners)(\.(md|rst|txt))?$/i,
    'is where GitHub looks for it',
  ],
  [/^(install|uninstall|bootstrap)\.(sh|ps1)$/, 'is an installer, which people fetch by its address'],
  [
    /(^|\/)(public|static|wwwroot|pages|routes(?!\/.*\.py$)|_posts)\//,
    'may be served at an address made from its path',
  ],
  [/(^|\/)(\w*migrations?|migrate)\//i, 'is a migration, which databases record by name'],
  [/(^|\/)(page|layout|route|\+\w+)\.([jt]sx?|svelte)$/, 'is found by a router through its path'],
];
const SITE_FILES =
  /^(mkdocs\.ya?ml|conf\.py|_config\.yml|book\.toml|hugo\.(toml|yaml)|docusaurus\.config\.\w+|docfx\.json|antora\.yml|docs\.json|mint\.json|CNAME|\.nojekyll|\.vitepress|\.vuepress)$/;
const ENTRY_FIELDS = ['main', 'module', 'browser', 'types', 'typings', 'bin', 'man', 'exports', 'files'];

/** Why a file cannot leave its path without breaking something that no edit here can mend. */
export async function whyPublished(project: Project, path: string): Promise<string | undefined> {
  const detection = await detectionOf(project);
  if (isLockfile(path)) return 'is a lockfile';
  if (detection.packages.some(({ manifest }) => manifest === path)) return 'defines a package';
  const fixed = FIXED.find(([pattern]) => pattern.test(path))?.[1];
  if (fixed !== undefined) return fixed;
  if (isOnSite(project, detection, path)) return 'is part of a site, so its address would change';
  const owner = detection.packageOf(folderOf(path), path.endsWith('.py') ? 'python' : 'node');
  // A move that may break a library's users is refused without proof that it has any.
  const isAtRisk = owner?.published === true || (owner?.kind === 'library' && owner.mayBePublished === true);
  return isAtRisk && (await isOffered(project, owner, path))
    ? `is part of the published package ${owner.name ?? owner.manifest}`
    : undefined;
}

/** Whether a site generator would turn the file into a page or an asset. */
export function isOnSite({ snapshot }: Project, { placements }: Detection, path: string): boolean {
  if (!isInert(path) && !/\.html?$/.test(path)) return false;
  return foldersUpFrom(folderOf(path)).some((folder) => {
    const names = [...snapshot.filesIn(folder).map((file) => file.path), ...snapshot.foldersIn(folder)].map(baseName);
    const marks = names.filter((name) => SITE_FILES.test(name));
    const isSite = placements.some((each) => each.folder === folder && each.layout === 'static-site');
    // At the root of anything but a site, a generator takes one folder.
    if (folder === '' && !isSite) return marks.length > 0 && /^(docs?|content)\//.test(path);
    return isSite || marks.length > 0;
  });
}

async function isOffered(
  { roles, snapshot }: Project,
  { folder, data, stack }: Package,
  path: string,
): Promise<boolean> {
  const own = path.slice(joinPath(folder, '').length);
  const isSource = roles.ofFile(path) === 'source' && isCode(path) && !/^(scripts?|tools?)\//.test(own);
  if (stack === 'python') {
    const isImportable =
      snapshot.has(joinPath(folderOf(path), '__init__.py')) ||
      /^src\/[^/]+$/.test(own) ||
      (!own.includes('/') && (await shipsLooseModule(snapshot, path)));
    return isSource && isImportable && !/(^|\/)_(?!_)/.test(own);
  }
  const exported = stringsIn(data?.get('exports')?.toJSON());
  const isSealed = exported.length > 0 && !exported.some((entry) => entry.includes('*'));
  // Without a closed list of exports, users can import any module, as it is or as it was compiled.
  if (!isSealed && isSource && isJavaScript(path)) return true;
  const fields = ENTRY_FIELDS.filter((field) => field !== 'files' || !isSealed || !isCode(path));
  return pathMatcher(fields.flatMap((field) => stringsIn(data?.get(field)?.toJSON())))(own);
}

/** Beside an import package, a build takes a module only if its settings name it. */
async function shipsLooseModule(snapshot: Snapshot, path: string): Promise<boolean> {
  const folder = folderOf(path);
  const beside = [...snapshot.foldersIn(folder), ...snapshot.foldersIn(joinPath(folder, 'src'))];
  if (!beside.some((each) => snapshot.has(`${each}/__init__.py`) && !/^(tests?|docs?)$/.test(baseName(each))))
    return true;
  const settings = ['pyproject.toml', 'setup.py', 'setup.cfg'].map((name) => snapshot.text(joinPath(folder, name)));
  return (await Promise.all(settings)).some((text) => text?.split(/\W/).includes(baseName(path).replace(/\.py$/, '')));
}

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}
