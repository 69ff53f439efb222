import { structuredPatch } from 'diff';
import { compareText } from '../base/collections.js';
import { decodeText, isBinary } from '../base/text.js';
import { credentialHider } from '../formats/credentials/hide.js';
import { GIT_MODES } from '../git/objects.js';
import { visible, withoutRunnerCommands } from '../report/safe-text.js';
import { PLAIN, type Style } from '../report/style.js';
import { type FileChange, type FileState, stateAfter } from './change.js';

/** Past this many edits, finding the shortest diff takes seconds; the file is shown as replaced whole. */
const MOST_EDITS = 2000;

export interface ChangeSummary {
  path: string;
  status: 'added' | 'modified' | 'deleted' | 'renamed';
  from?: string;
}

interface Pair extends ChangeSummary {
  before: FileState | undefined;
  after: FileState | undefined;
}

/** One entry per file, sorted and without content, for lists and JSON. */
export const summarizeChanges = (changes: readonly FileChange[]): ChangeSummary[] =>
  pairUp(changes).map(({ path, status, from }) => (from === undefined ? { path, status } : { path, status, from }));

/** A git-style unified diff that is safe to print, with `***` for credentials. Empty when there are no changes. */
export function previewChanges(changes: readonly FileChange[], style: Style = PLAIN): string {
  const colours: Record<string, (text: string) => string> = { '+': style.green, '-': style.red, '@': style.cyan };
  const lines = pairUp(changes).flatMap((pair) => {
    const { header, hunks } = diffOf(pair);
    return [
      ...header.map((line) => style.bold(visible(line))),
      ...hunks.map((line) => (colours[line.charAt(0)] ?? String)(visible(line.replace(/\r$/, '')))),
    ];
  });
  return withoutRunnerCommands(lines.map((line) => `${line}\n`).join(''));
}

function pairUp(changes: readonly FileChange[]): Pair[] {
  const deleted = new Map(changes.filter(({ op }) => op === 'delete').map(({ path, before }) => [path, before]));
  const pairs: Pair[] = [];
  for (const change of changes.filter((each) => each.op === 'write')) {
    const { path, before, renamedFrom: from = '' } = change;
    const moved = before ? undefined : deleted.get(from);
    const after = stateAfter(change);
    if (moved) deleted.delete(from);
    pairs.push(
      moved
        ? { path, status: 'renamed', from, before: moved, after }
        : { path, status: before ? 'modified' : 'added', before, after },
    );
  }
  for (const [path, before] of deleted) pairs.push({ path, status: 'deleted', before, after: undefined });
  return pairs.sort((a, b) => compareText(a.path, b.path));
}

function diffOf({ path, from = path, before, after }: Pair): { header: string[]; hunks: string[] } {
  const header = [`diff --git a/${from} b/${path}`, ...modeLines(before, after)];
  if (from !== path) header.push(`rename from ${from}`, `rename to ${path}`);
  const [old, next] = [before?.bytes ?? Buffer.alloc(0), after?.bytes ?? Buffer.alloc(0)];
  if (old.equals(next)) return { header, hunks: [] };
  const [oldName, newName] = [before ? `a/${from}` : '/dev/null', after ? `b/${path}` : '/dev/null'];
  if (isBinary(old) || isBinary(next)) return { header, hunks: [`Binary files ${oldName} and ${newName} differ`] };
  const [oldText, newText] = [decodeText(old).text, decodeText(next).text];
  if (oldText.replaceAll('\r\n', '\n') === newText.replaceAll('\r\n', '\n')) {
    return { header, hunks: ['Only the line ends or the encoding differ'] };
  }
  const hide = credentialHider(`${oldText}\n${newText}`, path) ?? String;
  const hunks = hunksOf(oldText, newText).map((line) => line.charAt(0) + hide(line.slice(1)));
  return { header: [...header, `--- ${oldName}`, `+++ ${newName}`], hunks };
}

function modeLines(before: FileState | undefined, after: FileState | undefined): string[] {
  if (!before) return after ? [`new file mode ${GIT_MODES[after.kind]}`] : [];
  if (!after) return [`deleted file mode ${GIT_MODES[before.kind]}`];
  return before.kind === after.kind ? [] : [`old mode ${GIT_MODES[before.kind]}`, `new mode ${GIT_MODES[after.kind]}`];
}

function hunksOf(before: string, after: string): string[] {
  const options = { context: 3, maxEditLength: MOST_EDITS };
  const patch = before && after ? structuredPatch('', '', before, after, '', '', options) : undefined;
  if (patch) {
    return patch.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`,
      ...lines,
    ]);
  }
  const [old, next] = [wholeSide('-', before), wholeSide('+', after)];
  return [`@@ -${range(1, old.length)} +${range(1, next.length)} @@`, ...old.lines, ...next.lines];
}

function wholeSide(sign: string, text: string): { length: number; lines: string[] } {
  if (text === '') return { length: 0, lines: [] };
  const lines = text
    .replace(/\n$/, '')
    .split('\n')
    .map((line) => sign + line);
  return { length: lines.length, lines: text.endsWith('\n') ? lines : [...lines, '\\ No newline at end of file'] };
}

const range = (start: number, length: number): string =>
  length === 1 ? String(start) : `${length === 0 ? start - 1 : start},${length}`;
