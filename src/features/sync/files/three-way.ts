import { diffArrays } from 'diff';

/** Past this many edits, the shortest diff takes seconds to find; the part that differs counts as one edit. */
const MOST_EDITS = 4000;

export type MergeSide = 'local' | 'template';
export type Conflict = Record<MergeSide, string[]>;
/** Lines that both sides agree on, or a conflict. */
export type MergeChunk = string[] | Conflict;

/** The lines `start` to `end` of the base, replaced. */
interface Edit {
  side: MergeSide;
  start: number;
  end: number;
  lines: string[];
}

export const isConflict = (chunk: MergeChunk): chunk is Conflict => !Array.isArray(chunk);

/** As git merges, except that neighbouring lines, each changed in place by one side, do not conflict. */
export function mergeLines(base: string[], local: string[], template: string[]): MergeChunk[] {
  const edits = [...editsOf('local', base, local), ...editsOf('template', base, template)];
  const chunks: MergeChunk[] = [];
  let done = 0;
  for (const { start, end, members } of touchingGroups(edits)) {
    const sideOf = (side: MergeSide): string[] =>
      applyEdits(
        base,
        { start, end },
        members.filter((edit) => edit.side === side),
      );
    const inPlace = members.every((edit) => edit.lines.length === edit.end - edit.start);
    const sides = { local: sideOf('local'), template: sideOf('template') };
    chunks.push(base.slice(done, start), ...settle(base.slice(start, end), sides, inPlace));
    done = end;
  }
  return [...chunks, base.slice(done)];
}

/** Without a common version nobody can tell who changed what, so each difference is a conflict. */
export function compareLines(local: string[], template: string[]): MergeChunk[] {
  let done = 0;
  const chunks = editsOf('template', local, template).flatMap(({ start, end, lines }): MergeChunk[] => {
    const before = local.slice(done, start);
    done = end;
    return [before, { local: local.slice(start, end), template: lines }];
  });
  return [...chunks, local.slice(done)];
}

export const takeSide = (chunks: readonly MergeChunk[], side: MergeSide): string[] =>
  chunks.flatMap((chunk) => (isConflict(chunk) ? chunk[side] : chunk));

function settle(base: string[], { local, template }: Conflict, inPlace: boolean): MergeChunk[] {
  if (isSame(base, local) || isSame(local, template)) return [template];
  if (isSame(base, template)) return [local];
  if (inPlace && base.every((line, at) => local[at] === line || template[at] === line || local[at] === template[at])) {
    return [local.map((line, at) => (line === base[at] ? (template[at] ?? line) : line))];
  }
  const { head, tail } = commonEnds(local, template);
  const middle = (lines: string[]): string[] => lines.slice(head, lines.length - tail);
  return [local.slice(0, head), { local: middle(local), template: middle(template) }, local.slice(local.length - tail)];
}

const isSame = (a: string[], b: string[]): boolean => a.length === b.length && a.every((line, at) => line === b[at]);

function commonEnds(a: string[], b: string[]): { head: number; tail: number } {
  const shorter = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shorter && a[head] === b[head]) head++;
  while (head + tail < shorter && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++;
  return { head, tail };
}

function editsOf(side: MergeSide, base: string[], changed: string[]): Edit[] {
  const { head, tail } = commonEnds(base, changed);
  const [from, to] = [base.slice(head, base.length - tail), changed.slice(head, changed.length - tail)];
  const parts = diffArrays(from, to, { maxEditLength: MOST_EDITS });
  if (!parts) return [{ side, start: head, end: head + from.length, lines: to }];
  const edits: Edit[] = [];
  let at = head;
  for (const { added, removed, value } of parts) {
    const end = added ? at : at + value.length;
    if (added || removed) {
      const { start, lines } = (edits.at(-1)?.end === at ? edits.pop() : undefined) ?? { start: at, lines: [] };
      edits.push({ side, start, end, lines: added ? [...lines, ...value] : lines });
    }
    at = end;
  }
  return edits;
}

function touchingGroups(edits: Edit[]): { start: number; end: number; members: Edit[] }[] {
  const groups: { start: number; end: number; members: Edit[] }[] = [];
  for (const edit of edits.sort((a, b) => a.start - b.start)) {
    const open = groups.at(-1);
    if (open && edit.start <= open.end) {
      open.end = Math.max(open.end, edit.end);
      open.members.push(edit);
    } else groups.push({ start: edit.start, end: edit.end, members: [edit] });
  }
  return groups;
}

function applyEdits(base: string[], range: { start: number; end: number }, edits: Edit[]): string[] {
  let done = range.start;
  const lines = edits.flatMap(({ start, end, lines: replacement }) => {
    const before = base.slice(done, start);
    done = end;
    return [...before, ...replacement];
  });
  return [...lines, ...base.slice(done, range.end)];
}
