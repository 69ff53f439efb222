import { unique } from '../../base/collections.js';
import { editText } from '../../base/text.js';
import { type FileChange, planDelete, planMove, planWrite } from '../../changes/change.js';
import { snapshotAfter } from '../../changes/overlay.js';
import * as md from '../../report/markdown.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { ARCHIVE_FOLDER, isAtOrBelow, type PathMove, pathAfter, type ProposedChange } from './change.js';
import { destinationObstacle, pathObstacles, useObstacles } from './obstacles.js';
import type { PlanningTree } from './planning.js';
import { isSrcMove } from './python/src-move.js';
import { isInert, isProgram } from './references/file-kinds.js';
import { lostPatterns } from './references/patterns.js';
import { type Rewrite, rewriteReferences } from './references/rewrite.js';

/** One change, worked out against the files as they are. */
export interface LayoutStep extends Rewrite {
  /** Each file's deletion and its unchanged arrival, for `git mv`. */
  moves: FileChange[];
  cautions: string[];
}

const NOTHING: LayoutStep = { moves: [], edits: [], obstacles: [], cautions: [], incoming: [] };
const INDEX = 'ARCHIVE_INDEX.md';
const INDEX_HEAD = `# Archive\n\nFiles that are kept for reference and no longer maintained.\n\n${md.table(['Date', 'From', 'To', 'Reason'], [])}\n`;

export async function planStep(planning: PlanningTree, change: ProposedChange): Promise<LayoutStep> {
  const { snapshot } = planning.project;
  if (change.op === 'create') {
    const obstacle = destinationObstacle(snapshot, change.to);
    if (obstacle !== undefined) return { ...NOTHING, obstacles: [obstacle] };
    return { ...NOTHING, edits: await planWrite(snapshot, change.to, change.content) };
  }
  // What refers to a file is what a move would have to rewrite, so a deletion is tried as a move.
  const move = { from: change.from, to: change.to ?? `.deleted/${change.from}.deleted` };
  const isKept = change.op === 'move' || change.op === 'rename';
  const step = await planMoves(planning, move, isKept);
  if (isKept || step.moves.length === 0) return step;
  const obstacles = step.incoming.map((place) => `${place} still refers to it`);
  if (change.op === 'delete') {
    const deletions = filesOf(snapshot, move).map(({ from }) => planDelete(snapshot, from));
    return { ...NOTHING, incoming: step.incoming, obstacles, edits: (await Promise.all(deletions)).flat() };
  }
  const edits = [
    ...step.edits.filter(({ path }) => isAtOrBelow(path, move.to)),
    ...(await indexEntry(planning, move, change.reason)),
  ];
  return { ...step, obstacles, cautions: [], edits };
}

const filesOf = (snapshot: Snapshot, move: PathMove): PathMove[] =>
  (snapshot.has(move.from) ? [{ path: move.from }] : snapshot.filesBelow(move.from)).map(({ path }) => ({
    from: path,
    to: pathAfter(move, path),
  }));

async function planMoves({ project, search }: PlanningTree, move: PathMove, isKept: boolean): Promise<LayoutStep> {
  const { snapshot } = project;
  const files = filesOf(snapshot, move);
  const early = [
    ...(await pathObstacles(project, move, files)),
    ...(isKept ? await useObstacles(project, move, files) : []),
  ];
  if (early.length > 0) return { ...NOTHING, obstacles: unique(early) };
  const moves = (await Promise.all(files.map(({ from, to }) => planMove(snapshot, from, to)))).flat();
  const moved = snapshotAfter(snapshot, moves);
  const mended = await rewriteReferences(project, search, move, moved);
  const keepsImports = isSrcMove(snapshot, move);
  const rewrite = keepsImports
    ? await (await import('./python/build-settings.js')).withBuildSettings(project, move, moved, mended)
    : mended;
  const code = isKept ? files.filter(({ from }) => isProgram(from) || from.endsWith('.bats')) : [];
  const unrun =
    code.length > 0
      ? await (await import('./tests/reach.js')).lostTests(project, snapshotAfter(moved, rewrite.edits), code)
      : [];
  const patterns = lostPatterns(search.patterns, move, files).filter(({ computed }) => !(computed && keepsImports));
  const lost = patterns.map(({ path, line, written, computed }) =>
    computed
      ? `${path}:${line} picks modules from its folder while it runs`
      : `${path}:${line} has "${written}", which would no longer match`,
  );
  const loaders = patterns.filter(({ computed }) => computed).map(({ path, line }) => `${path}:${line}`);
  // Nothing runs a document, so a pattern that loses one is at worst a linter's.
  const isHarmless = files.every(({ from }) => isInert(from));
  return {
    moves,
    edits: rewrite.edits,
    incoming: [...rewrite.incoming, ...loaders],
    obstacles: unique([...rewrite.obstacles, ...(isHarmless ? [] : lost), ...unrun]),
    cautions: isHarmless ? unique(lost) : [],
  };
}

async function indexEntry(
  { project: { snapshot }, subject: { now } }: PlanningTree,
  move: PathMove,
  reason: string,
): Promise<FileChange[]> {
  const path = [`${ARCHIVE_FOLDER}/${INDEX}`].find((each) => snapshot.has(each)) ?? INDEX;
  const cells = [now.toISOString().slice(0, 10), md.code(move.from), md.code(move.to), md.prose(reason)];
  const row = md.table(cells, []).split('\n')[0] ?? '';
  const before = (await snapshot.bytes(path)) ?? Buffer.from(INDEX_HEAD);
  return planWrite(
    snapshot,
    path,
    editText(before, (text) => `${text.trimEnd()}\n${row}\n`),
  );
}

export const changesOf = ({ moves, edits }: Pick<LayoutStep, 'moves' | 'edits'>): FileChange[] => [...moves, ...edits];

/** The files whose text the change edits. */
export const updatesOf = (change: ProposedChange, { edits }: LayoutStep): string[] =>
  change.op === 'create' ? [] : edits.filter(({ op }) => op === 'write').map(({ path }) => path);

/** The files that a step moves or edits, each counted once. */
export function filesTouched({ moves, edits }: LayoutStep): string[] {
  return unique([...moves.filter(({ op }) => op === 'write'), ...edits].map(({ path }) => path));
}
