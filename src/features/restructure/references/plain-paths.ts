import { baseName, folderOf, foldersUpFrom, resolveInside } from '../../../base/paths.js';
import { fullName } from '../../../base/repository-name.js';
import {
  isHistory,
  isLive,
  isLockfile,
  isMadeElsewhere,
  isMarkdown,
  isPatternList,
  isPicture,
  isProgram,
  isScript,
} from './file-kinds.js';
import { type Mention, mentionsIn } from './mentions.js';
import { type ReferringFile, type PathReference, relativePath, styledLike } from './reference.js';

type Verdict = Pick<PathReference, 'rewritten' | 'obstacle'> | undefined;

const CHANGES_FOLDER = /\b(cd|pushd|(set|push)-location|working[-_]directory|workdir|cwd|rootDir|baseUrl|docs_dir)\b/i;
const BUILD_OUTPUT = /(^|\/)(?:dist|build|out|lib)\/(?:(?:esm|cjs|types|src)\/)?/;

/** Paths in settings, scripts, strings and prose: rewritten where it is certain what they start from, else refused. */
export function plainPaths(reading: ReferringFile): PathReference[] {
  const { path, text } = reading;
  if (isPicture(path) || isHistory(path)) return [];
  const changesFolder = CHANGES_FOLDER.test(text.replace(/\bCI\/CD\b/g, ''));
  return mentionsIn(reading).flatMap((mention) => {
    const verdict = judge(mention, reading, changesFolder);
    return verdict ? { start: mention.start, end: mention.end, ...verdict } : [];
  });
}

function judge(mention: Mention, reading: ReferringFile, changesFolder: boolean): Verdict {
  const { project, move, path, text } = reading;
  const { written, isProse, isPath, isHinted, ending, compiled } = mention;
  if (isProse && isMadeElsewhere(project, path)) return undefined;
  if (written.includes('://'))
    return isOwnAddress(written, reading) ? { obstacle: `gives out its address, ${written}` } : undefined;
  if (matchesAtAnyDepth(mention, reading)) return undefined;
  const bare = written.replace(/\\+/g, '/').slice(written.startsWith('/') && isPatternList(path) ? 1 : 0);
  const isOurs = isLive(project, path);
  const bases = isOurs ? foldersUpFrom(folderOf(path)) : [folderOf(path)];
  const targetOf = (spelled: string): string | undefined =>
    bases.map((folder) => resolveInside(folder, spelled)).find((each) => each && project.snapshot.exists(each));
  const spelled = bare + ending;
  const other = compiled === undefined ? undefined : targetOf(bare + compiled);
  if (other !== undefined && !isMadeElsewhere(project, other)) return undefined;

  const cannot = { obstacle: `names "${written}${compiled ?? ''}" in a way that cannot be rewritten safely` };
  const target = targetOf(spelled);
  if (!isPath && !isHinted && !isProse && !isEnoughByItself(target, reading)) return undefined;
  if (target !== move.from) {
    if (!isOurs || isLockfile(path) || (isProse && (isPath || isMarkdown(path)))) return undefined;
    if (target !== undefined && !isMadeElsewhere(project, target)) return undefined;
    const sources = BUILD_OUTPUT.test(spelled) ? ['$1src/', '$1'].map((to) => spelled.replace(BUILD_OUTPUT, to)) : [];
    const isBuiltFromIt = sources.some((source) => targetOf(source) === move.from);
    return isBuiltFromIt || (target === undefined && mayMean(spelled, move.from)) ? cannot : undefined;
  }
  const base = bases.find((folder) => resolveInside(folder, spelled) === target) ?? '';
  const rewritten = respell(mention, reading, base);
  if (rewritten === written) return undefined;
  if (isProse) return isPath || isMarkdown(path) ? { rewritten } : cannot;
  // A script that names a path from the root, and never changes folder, is run from the root.
  const isAnchored = base === folderOf(path) || (base === '' && (path.startsWith('.') || isScript(path, text)));
  const isCertain = isPath && isAnchored && !changesFolder && /^[\w./\\@-]+$/.test(rewritten);
  // A program opens paths from wherever it runs, and an image has a tree of its own.
  return isCertain && !isProgram(path) && !/(docker|container)file/i.test(baseName(path)) ? { rewritten } : cannot;
}

/** A bare word with nothing to suggest a path counts only where it leads to what moves, and never as a script's import. */
function isEnoughByItself(target: string | undefined, { move, path }: ReferringFile): boolean {
  return target === move.from && path !== move.from && !(isProgram(path) && /\.([cm]?[jt]sx?|vue)$/.test(move.from));
}

/** A line of .gitignore or CODEOWNERS without a slash goes on matching a file that keeps its name. */
function matchesAtAnyDepth({ written }: Mention, { move, path }: ReferringFile): boolean {
  const keepsName = written === baseName(move.from) && written === baseName(move.to);
  return keepsName && isPatternList(path) && !/\.(docker|vscode)ignore$/.test(path) && folderOf(path) === '';
}

/** The new path from `base`, in the style of the old one. */
function respell(
  { written, isProse, ending }: Mention,
  { move, path, newPath, text }: ReferringFile,
  base: string,
): string {
  const movesAlong = base === folderOf(path) && !isProse && !(base === '' && isScript(path, text));
  const whole = relativePath(movesAlong ? folderOf(newPath) : base, move.to);
  const next = ending ? whole.replace(/(\.d)?\.\w+$/, '') : whole;
  if (written.startsWith('/')) return `/${next}`;
  const separator = /[\\]+|\//.exec(written)?.[0] ?? (/\.(bat|cmd|sln)$/i.test(path) ? '\\' : '/');
  return styledLike(written.replace(/\\+/g, '/'), next).replaceAll('/', separator);
}

/** Whether a path that starts at a variable, an alias or an unknown folder could end at `target`. */
function mayMean(written: string, target: string): boolean {
  const parts = written.split(/\/+/);
  const literal = parts.slice(parts.findLastIndex((part) => /^\.*$|[@~$%{}*]/.test(part)) + 1).join('/');
  const isDotted = parts.length === 1 && literal !== baseName(target);
  const tail = isDotted ? literal.replace(/\.(?!py$)/g, '/') : literal;
  // A space in a folder's name cuts the written path short.
  return (
    `/${target}`.replaceAll(' ', '/').endsWith(`/${tail.replaceAll(' ', '/')}`) ||
    (written.startsWith('/') && written.endsWith(`/${target}`))
  );
}

function isOwnAddress(url: string, { project: { facts }, move }: ReferringFile): boolean {
  // An address at a commit or a release stays valid.
  if (!url.endsWith(`/${move.from}`) || /\/([\da-f]{40}|v\d+\.\d+\.\d+)\//.test(url)) return false;
  const names = [facts.name, ...facts.remotes].flatMap((name) => name ?? []);
  if (names.length === 0) return /\/(blob|raw|tree)\/|\/\/raw\./.test(url);
  const homes = names.flatMap((name) => [fullName(name), `${name.owner}.github.io/${name.repo}`]);
  return homes.some((home) => url.toLowerCase().includes(`/${home.toLowerCase()}/`));
}
