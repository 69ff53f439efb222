import { languageOf } from './languages.js';
import { blankCommentsAndStrings } from './spans.js';

export interface Import {
  syntax: 'javascript' | 'python' | 'go';
  /** The module as written: `../db`, `..db.models`, `net/http`. */
  specifier: string;
  /** The offset of the specifier. */
  start: number;
  /** For Python's `from a import b`: `b`, which may be a module itself. Each name is an import of its own. */
  member?: string;
}

const SCRIPT_IMPORT =
  /(?<![.\w$])(?:(?:import|export)\b[\w$\s{},*]{0,4000}?\bfrom\s*|import\s*|(?:import|require)\s*\(\s*)(["'`])( +)\1/dg;
const GO_DECLARATION = /^[ \t]*import\b(?:\s*\([^)]*\)|.*)/gm;
const GO_PATH = /(["`])( +)\1/dg;
const PYTHON_STATEMENT =
  /(?:^|[;:])[ \t]*(?:from\b[ \t]*([\w.]+)[ \t]*)?\bimport\b[ \t]*(\([^)]*\)|(?:\\\n|[^\n;])*)/dgm;

const READERS: Partial<Record<string, (code: string, text: string) => Import[]>> = {
  javascript: scriptImports,
  typescript: scriptImports,
  component: scriptImports,
  python: pythonImports,
  go: goImports,
};

export const hasImportSyntax = (path: string): boolean => READERS[languageOf(path)?.name ?? ''] !== undefined;

/**
 * What a TypeScript, JavaScript, Python or Go file imports by a literal name. Comments and strings are not code.
 * `code` is the text with those blanked, for a caller that has it already.
 */
export function importsIn(text: string, path: string, code?: string): Import[] {
  return READERS[languageOf(path)?.name ?? '']?.(code ?? blankCommentsAndStrings(text, path), text) ?? [];
}

/** The string in group 2, which is blank in the code and so is read from the text. */
function literal(match: RegExpExecArray, text: string, offset = 0): Omit<Import, 'syntax'> {
  const [start, end] = match.indices?.[2] ?? [0, 0];
  return { specifier: text.slice(offset + start, offset + end), start: offset + start };
}

function scriptImports(code: string, text: string): Import[] {
  return [...code.matchAll(SCRIPT_IMPORT)].map((match) => ({ syntax: 'javascript', ...literal(match, text) }));
}

function goImports(code: string, text: string): Import[] {
  return [...code.matchAll(GO_DECLARATION)].flatMap(({ 0: declaration, index }) =>
    [...declaration.matchAll(GO_PATH)].map((match): Import => ({ syntax: 'go', ...literal(match, text, index) })),
  );
}

function pythonImports(code: string): Import[] {
  return [...code.matchAll(PYTHON_STATEMENT)].flatMap(({ 1: module, 2: list = '', indices }) =>
    [...list.matchAll(/([\w.*]+)(?:\s+as\s+\w+)?/g)].map(({ 1: name = '', index }): Import =>
      module === undefined
        ? { syntax: 'python', specifier: name, start: (indices?.[2]?.[0] ?? 0) + index }
        : { syntax: 'python', specifier: module, start: indices?.[1]?.[0] ?? 0, member: name },
    ),
  );
}
