import { baseName, extensionOf, folderOf, foldersUpFrom, joinPath, resolveInside } from '../../base/paths.js';
import { languageOf } from '../../formats/code/languages.js';
import { spanAt, spansOf } from '../../formats/code/spans.js';
import { isOwn } from '../../project/roles.js';
import { isDocument, isHistory, isMadeElsewhere, isMarkdown, isPatternList, isPicture, isProgram } from './file-kinds.js';
import { escapeRegExp, type Reading, type Reference, relativePath, styledLike } from './reference.js';

/** The name of what moves, anywhere but in a link or an import. */
interface Mention {
  start: number;
  end: number;
  /** The name with the path before it. */
  written: string;
  /** It stands in a document or a comment, where nothing runs. */
  isProse: boolean;
  /** It is plainly a path, not a word that is spelled like one. */
  isPath: boolean;
  /** It leaves out the file's ending. */
  isStem: boolean;
}

const PATH_BEFORE = /(?:[a-z]+:\/\/)?[\p{L}\w./\\@~$%{}*-]*$/u;
const LOOK_BACK = 300;
const CHANGES_FOLDER = /\b(cd|pushd|working[-_]directory|workdir|cwd|rootDir|baseUrl|docs_dir)\b/i;

export function mentions(reading: Reading): Reference[] {
  return mentionsIn(reading).flatMap((mention) => {
    const verdict = judge(mention, reading);
    return verdict ? { start: mention.start, end: mention.end, ...verdict } : [];
  });
}

function mentionsIn({ project, move, path, text }: Reading): Mention[] {
  const name = baseName(move.from);
  const isFolder = !project.snapshot.has(move.from);
  const stem = !isFolder && /\.([cm]?[jt]sx?|vue|py|rst)$/.test(name) ? name.replace(/(\.d)?\.\w+$/, '') : name;
  const names = new RegExp(`(?<![\\w-])(?:${escapeRegExp(name)}|${escapeRegExp(stem)})(?![\\w-])`, 'g');
  const language = languageOf(path);
  const spans = language ? spansOf(text, language) : [];
  const isPython = project.snapshot.has(`${move.from}/__init__.py`) || name.endsWith('.py');
  return [...text.matchAll(names)].flatMap(({ 0: found, index }) => {
    const end = index + found.length;
    const before = PATH_BEFORE.exec(text.slice(Math.max(0, index - LOOK_BACK), index))?.[0] ?? '';
    const after = text.slice(end, end + 2);
    const span = spanAt(spans, index);
    const isProse = isDocument(path) || span?.kind === 'comment';
    const isStem = found !== name;
    const isDotted = /\w\.$/.test(before) || /^\.\w/.test(after);
    if ((isDotted && !(isPython && (isStem || isFolder))) || (isStem && after.startsWith('/'))) return [];
    const isPath = (!isStem && name.includes('.')) || /[/\\]$/.test(before) || after.startsWith('/');
    const start = index - before.length;
    if (!isPath && !mayBeName({ path, text, isProse, isDotted }, [start, end], span)) return [];
    return { start, end, written: before + found, isProse, isPath, isStem };
  });
}

/** A bare word counts as a whole string in a program, as a value in settings, and as an entry of a Sphinx table of contents. */
function mayBeName(
  { path, text, isProse, isDotted }: { path: string; text: string; isProse: boolean; isDotted: boolean },
  [start, end]: [number, number],
  span: { start: number; end: number } | undefined,
): boolean {
  if (path.endsWith('.rst'))
    return /( {2}|[`<])$/.test(text.slice(0, start).slice(-2)) && /[\n`>]/.test(text.charAt(end));
  if (isProse) return false;
  if (isProgram(path)) return span !== undefined && span.start === start && (span.end === end || isDotted);
  const isQuoted = /^["']{2}$/.test(text.charAt(start - 1) + text.charAt(end));
  const isSetting = languageOf(path) !== undefined || /^(\.(cfg|ini|conf|in|mk))?$/.test(extensionOf(path));
  const isKey = /^["']?:\s/.test(text.slice(end, end + 3));
  return (isQuoted || isSetting) && !isKey;
}

function judge(mention: Mention, reading: Reading): Pick<Reference, 'rewritten' | 'obstacle'> | undefined {
  const { project, move, path, newPath, text } = reading;
  const { written, isProse, isPath, isStem } = mention;
  if (isPicture(path) || (isHistory(path) && !isProgram(path))) return undefined;
  if (isProse && isMadeElsewhere(project, path)) return undefined;
  if (written.includes('://'))
    return isOwnAddress(written, reading) ? { obstacle: `gives out its address, ${written}` } : undefined;
  const ending = isStem ? baseName(move.from).slice(baseName(move.from).search(/(\.d)?\.\w+$/)) : '';
  const isRooted = written.startsWith('/') && isPatternList(path);
  const spelled = (isRooted ? written.slice(1) : written) + ending;
  const isOurs = isOwn(project.roles.ofFile(path));
  const bases = isOurs ? foldersUpFrom(folderOf(path)) : [folderOf(path)];
  const base = bases.find((folder) => project.snapshot.exists(resolveInside(folder, spelled) ?? '..'));
  const cannot = { obstacle: `names "${written}" in a way that cannot be rewritten safely` };
  if (base === undefined) {
    const matters = !isProse || (!isPath && !isMarkdown(path));
    return isOurs && matters && mayMean(spelled, move.from) ? cannot : undefined;
  }
  if (resolveInside(base, spelled) !== move.from) return undefined;
  const next = relativePath(base === folderOf(path) && !isProse ? folderOf(newPath) : base, move.to);
  const rewritten = isRooted ? `/${next}` : styledLike(written, next.slice(0, next.length - ending.length));
  if (rewritten === written) return undefined;
  if (isProse) return isPath || isMarkdown(path) ? { rewritten } : cannot;
  const isAnchored = base === folderOf(path) || (base === '' && path.startsWith('.'));
  const isCertain = isPath && isAnchored && !CHANGES_FOLDER.test(text) && /^[\w./@-]+$/.test(rewritten);
  // A program opens paths from wherever it runs, and an image has a tree of its own.
  return isCertain && !isProgram(path) && !/(docker|container)file/i.test(baseName(path)) ? { rewritten } : cannot;
}

/** Whether a path that starts at a variable, an alias or an unknown folder could end at `target`. */
function mayMean(written: string, target: string): boolean {
  const parts = written.split(/[/\\]+/);
  const literal = parts.slice(parts.findLastIndex((part) => /^\.*$|[@~$%{}*]/.test(part)) + 1).join('/');
  const isDotted = parts.length === 1 && literal !== baseName(target);
  const tail = isDotted ? literal.replace(/\.(?!py$)/g, '/') : literal;
  // A space in a folder's name cuts the written path short.
  return (
    `/${target}`.replaceAll(' ', '/').endsWith(`/${tail.replaceAll(' ', '/')}`) ||
    (written.startsWith('/') && written.endsWith(`/${target}`))
  );
}

function isOwnAddress(url: string, { project: { facts }, move }: Reading): boolean {
  if (!url.endsWith(`/${move.from}`)) return false;
  const names = [facts.name, ...facts.remotes].flatMap((name) => (name ? joinPath(name.owner, name.repo) : []));
  if (names.length === 0) return /\/(blob|raw|tree)\/|\/\/raw\./.test(url);
  return names.some((name) => url.toLowerCase().includes(`/${name.toLowerCase()}/`));
}
