import { lazy } from '../../../base/collections.js';
import { baseName, extensionOf } from '../../../base/paths.js';
import { escapeRegExp } from '../../../base/words.js';
import { isDocument, languageOf } from '../../../formats/code/languages.js';
import { spanAt, spansOf } from '../../../formats/code/spans.js';
import { isProgram } from './file-kinds.js';
import { type ReferringFile } from './reference.js';

/** The name of what moves, anywhere but in a link or an import. */
export interface Mention {
  start: number;
  end: number;
  /** The name with the path before it. */
  written: string;
  /** It stands in a document or a comment, where nothing runs. */
  isProse: boolean;
  /** It is plainly a path, not a word that is spelled like one. */
  isPath: boolean;
  /** It is a dotted name, or the code before it deals in paths or modules. */
  isHinted: boolean;
  /** The file's ending, where `written` leaves it out. */
  ending: string;
  /** The ending that follows in its place, such as `.js` for a `.ts` file. */
  compiled?: string;
}

const PATH_BEFORE = /(?:[a-z]+:\/\/)?[\p{L}\w./\\@~$%{}*-]*$/u;
/** On the line of a bare word, or at the end of the line before, these suggest that it names a file. */
const PATH_HINT =
  /(join|resolve|require|import|load|render|include|extends|template|view|fork|spawn|worker|glob|open|path|dir|folder|module|entry|\b(cd|node|python3?|\w+corn|COPY|CMD)\b)[^\n]*(\n\s*["']?)?$|["']?\s[+/]\s*["']$/i;
const LOOK_BACK = 300;
/** Modules, style sheets and templates, which are often named without their ending. */
const OPTIONAL_ENDING = /(\.d)?\.([cm]?[jt]sx?|vue|py|rst|s[ac]ss|less|styl|pug|ejs|hbs|handlebars|njk|liquid|html?)$/;
const COMPILED_ENDINGS: [source: RegExp, compiled: RegExp][] = [
  [/\.([cm]?ts|[jt]sx)$/, /^\.([cm]?js|d\.[cm]?ts)(?![\w-])/],
  [/\.(s[ac]ss|less|styl)$/, /^\.css(?![\w-])/],
];

export function mentionsIn({ project, move, path, text }: ReferringFile): Mention[] {
  const name = baseName(move.from);
  const isFolder = !project.snapshot.has(move.from);
  const stem = isFolder ? name : name.replace(OPTIONAL_ENDING, '') || name;
  const names = new RegExp(`(?<![\\w-])(?:${escapeRegExp(name)}|${escapeRegExp(stem)})(?![\\w-])`, 'g');
  const language = languageOf(path);
  const spans = lazy(() => (language ? spansOf(text, language) : []));
  const isPython = project.snapshot.has(`${move.from}/__init__.py`) || name.endsWith('.py');
  const compiledEnding = COMPILED_ENDINGS.find(([source]) => source.test(name))?.[1];
  return [...text.matchAll(names)].flatMap(({ 0: found, index }) => {
    const end = index + found.length;
    const before = PATH_BEFORE.exec(text.slice(Math.max(0, index - LOOK_BACK), index))?.[0] ?? '';
    const after = text.slice(end, end + 8);
    const span = spanAt(spans(), index);
    const isProse = isDocument(path) || span?.kind === 'comment';
    const ending = name.slice(found.length);
    const compiled = ending ? compiledEnding?.exec(after)?.[0] : undefined;
    const isDotted = /\w\.$/.test(before) || (/^\.\w/.test(after) && compiled === undefined);
    const isParent = /^[/\\]/.test(after) && (isFolder || after.startsWith('/'));
    if ((isDotted && !(isPython && (ending || isFolder))) || (ending && isParent)) return [];
    const start = index - before.length;
    if (before === '/' && text.charAt(start - 1) === '<') return [];
    const hasEnding = (!ending && name.includes('.')) || compiled !== undefined;
    // By itself, `/users` is more often a route than a path.
    const isPath = hasEnding || isParent || (/[/\\]$/.test(before) && (before !== '/' || !isProgram(path)));
    const isHinted = isDotted || PATH_HINT.test(text.slice(Math.max(0, start - LOOK_BACK), start));
    if (!isPath && !mayBeName({ path, text, isProse, isDotted }, [start, end], span)) return [];
    return { start, end, written: before + found, isProse, isPath, isHinted, ending, compiled };
  });
}

/** A bare word counts as a whole string in a program, as a value in settings, and as an entry of a Sphinx table of contents. */
function mayBeName(
  { path, text, isProse, isDotted }: { path: string; text: string; isProse: boolean; isDotted: boolean },
  [start, end]: [number, number],
  span: { start: number; end: number } | undefined,
): boolean {
  if (path.endsWith('.rst'))
    return /( {2}|[`<])$/.test(text.slice(0, start).slice(-2)) && /^[\r\n`>]?$/.test(text.charAt(end));
  if (isProse) return false;
  if (isProgram(path)) return span !== undefined && span.start === start && (span.end === end || isDotted);
  const isQuoted = /^["']{2}$/.test(text.charAt(start - 1) + text.charAt(end));
  const isSetting = languageOf(path) !== undefined || /^(\.(cfg|ini|conf|in|mk|pug))?$/.test(extensionOf(path));
  // Other JSON holds sentences, not commands.
  if (path.endsWith('.json') && baseName(path) !== 'package.json' && !isQuoted) return false;
  const isKey = /^["']?:\s/.test(text.slice(end, end + 3));
  return (isQuoted || isSetting) && !isKey;
}
