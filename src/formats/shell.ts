import { posix } from 'node:path';
import { type Case, type Command, parse, type Statement, type SyntaxNode } from 'unbash';

// Shell scripts, read and never run.

export interface ShellCommand {
  /** Without quotes, assignments and redirections. Variables that the script sets to plain text are filled in. */
  words: string[];
  /** From the folder in which the script starts. */
  folder: string;
  /** As in `a || true`. */
  mayFail: boolean;
}

/** A part of a script that means the same when it is run by itself. */
export interface ShellLine {
  text: string;
  folder: string;
  env: Record<string, string>;
}

const STATEFUL =
  /^(source|\.|eval|exec|trap|alias|shopt|ulimit|pushd|popd|unset|declare|read|wait|exit|nvm|conda|sdk)$/;

const LONGEST_VALUE = 1000;

const isPlain = (word: string): boolean => !/[$`~*]/.test(word);
const wordsOf = ({ name, args }: Command): string[] =>
  name ? [name.value, ...args.map((arg) => (arg.type === 'Word' ? arg.value : arg.text))] : [];

/** The simple commands that a script may run, in order. Of a `case` over its `args`, only the arm that fits counts. */
export function shellCommands(script: string, args: readonly string[] = []): ShellCommand[] {
  const found: ShellCommand[] = [];
  const variables = new Map(args.map((arg, index) => [String(index + 1), arg]));
  const functions = new Map<string, SyntaxNode>();
  const own = new Set<string>();
  const fill = (word: string): string[] => {
    if (word === '$@') return [...args];
    const filled = word.replace(
      /\$(?:\{(\w+)(?::?-([^}]*))?\}|(\w+))/g,
      (whole, braced?: string, fallback?: string, bare?: string) =>
        variables.get(braced ?? bare ?? '') ?? fallback ?? whole,
    );
    return filled !== word && /^\$(\{[^}]*\}|\w+)$/.test(word) ? filled.split(/\s+/).filter(Boolean) : [filled];
  };
  const visit = (node: SyntaxNode | undefined, folders: string[], mayFail: boolean): void => {
    const visitAll = (nodes: readonly (SyntaxNode | undefined)[]): void => {
      for (const each of nodes) visit(each, folders, mayFail);
    };
    if (node === undefined) return;
    if (node.type === 'Command') {
      for (const each of [...node.prefix, ...node.args]) {
        const value =
          each.type === 'Assignment' && each.value.type === 'Word' ? fill(each.value.value).join(' ') : undefined;
        if (each.type === 'Assignment' && value !== undefined && isPlain(value))
          variables.set(each.name, value.slice(0, LONGEST_VALUE));
      }
      const words = wordsOf(node).flatMap(fill);
      // Once is enough, and ends any recursion. A function may also be handed to another, as in `retry build`.
      const called = words.flatMap((word) => functions.get(word) ?? []);
      const isOwn = own.has(words[0] ?? '');
      for (const word of words) functions.delete(word);
      visitAll(called);
      if (words.length > 0 && !isOwn && !changeFolder(words, folders))
        found.push({ words, folder: folders[0] ?? '.', mayFail });
      // A wrapper such as `run pytest` most likely runs what it is given.
      else if (isOwn && words.length > 1 && !own.has(words[1] ?? '') && /^[\w./-]+$/.test(words[1] ?? ''))
        found.push({ words: words.slice(1), folder: folders[0] ?? '.', mayFail });
    } else if (node.type === 'Function') {
      functions.set(node.name.value, node.body);
      own.add(node.name.value);
    } else if (node.type === 'AndOr') {
      const last = node.commands.at(-1);
      const forgives = node.operators.at(-1) === '||' && last?.type === 'Command' && isHarmless(wordsOf(last));
      for (const each of node.commands) visit(each, folders, mayFail || forgives);
    } else if (node.type === 'Subshell') visit(node.body, [...folders], mayFail);
    else if (node.type === 'If') visitAll([node.clause, node.then, ...node.elif, node.else]);
    else if (node.type === 'Elif') visitAll([node.clause, node.then]);
    else if (node.type === 'Case') visitAll(armsFor(node, fill(node.word.value).join(' ')));
    else if (node.type === 'While') visitAll([node.clause, node.body]);
    else if (node.type === 'Statement' || node.type === 'Redirected') visitAll([node.command]);
    else if ('commands' in node) visitAll(node.commands);
    else if ('body' in node && typeof node.body === 'object') visitAll([node.body]);
  };
  visit(parse(script), ['.'], false);
  return found;
}

/** The words of each command wherever it stands, as in `$(…)` or an unused function. Undefined if it does not parse. */
export function everyCommandIn(script: string): string[][] | undefined {
  const found: string[][] = [];
  const faults: unknown[] = [];
  // The tree reads some of its parts only when they are asked for, and serializing asks for them all.
  JSON.stringify(parse(script), function (this: Record<string, unknown>, key, value: unknown) {
    const node = this[key] as SyntaxNode | undefined;
    if (key === 'errors' && Array.isArray(value) && value.length > 0) faults.push(value);
    if (node?.type === 'Command' && node.name) found.push(wordsOf(node));
    return value;
  });
  return faults.length > 0 ? undefined : found;
}

function armsFor({ items }: Case, subject: string): readonly SyntaxNode[] {
  const fitting = items.find(({ pattern }) => pattern.some(({ value }) => value === subject));
  return fitting ? [fitting] : items;
}

const isHarmless = (words: string[]): boolean => /^(true|:|echo\b.*|exit 0)$/s.test(words.join(' '));

/** `folders` is the stack of `pushd`, with the current one first. A folder that only the run can tell is passed over. */
function changeFolder([program, target = '']: string[], folders: string[]): boolean {
  if (program === 'popd') return folders.length > 1 ? Boolean(folders.shift()) : true;
  if (program !== 'cd' && program !== 'pushd') return false;
  const next = isPlain(target) && !/^[/-]/.test(target) ? posix.join(folders[0] ?? '.', target) : folders[0];
  folders.splice(0, program === 'cd' ? 1 : 0, next ?? '.');
  return true;
}

/** The script as separate lines, where nothing but `cd` and `export` ties them together; else as one. */
export function shellLines(script: string): ShellLine[] {
  const whole = [{ text: script.trim(), folder: '.', env: {} }];
  const { commands, errors = [] } = parse(script);
  if (errors.length > 0 || /\$[!?]|<<|PIPESTATUS/.test(script)) return whole;
  const lines: ShellLine[] = [];
  let state: Omit<ShellLine, 'text'> = { folder: '.', env: {} };
  for (const node of commands.flatMap(partsOf)) {
    const text = script.slice(node.pos, node.end).trim();
    const [program = '', ...args] = node.type === 'Command' ? wordsOf(node) : [];
    if (node.type === 'Command' && /^set( -[eux]+)+$/.test(text)) continue;
    if (program === 'cd' && args.length === 1 && /^[\w.][\w./@-]*$/.test(args[0] ?? ''))
      state = { ...state, folder: posix.join(state.folder, args[0] ?? '') };
    else if (program === 'export' && args.every((arg) => /^\w+=("[^"\\]*"|[^"'\\]*)$/.test(arg) && isPlain(arg))) {
      const pairs = args.map((arg) => arg.replaceAll('"', '').split(/=(.*)/s, 2) as [string, string]);
      state = { ...state, env: { ...state.env, ...Object.fromEntries(pairs) } };
    } else if (leavesState(node)) return whole;
    else lines.push({ ...state, text: text.replace(/(?<!\s)\s*\\(\n\s*|$)|\\(\n\s*|$)/g, ' ').trim() });
  }
  return lines;
}

function partsOf(statement: Statement): readonly SyntaxNode[] {
  const { command, background } = statement;
  if (background) return [statement];
  const isChain = command.type === 'AndOr' && command.operators.every((operator) => operator === '&&');
  // A test before `&&` is a condition, and its failure is no fault.
  const isCondition = (node: SyntaxNode): boolean =>
    node.type !== 'Command' || /^(\[|test|which|command|grep)$/.test(node.name?.value ?? '');
  return isChain && !command.commands.slice(0, -1).some(isCondition) ? command.commands : [command];
}

/** Whether a later line could depend on it having run in the same shell. */
function leavesState(node: SyntaxNode): boolean {
  if (node.type === 'Command')
    return !node.name || STATEFUL.test(node.name.value) || /^(cd|export|set)$/.test(node.name.value);
  if (node.type === 'Statement' || node.type === 'Subshell' || node.type === 'Pipeline') return false;
  return node.type === 'AndOr' ? node.commands.some(leavesState) : true;
}
