import { DAY_MS } from '../../../base/days.js';
import { type Fact, known, unknown } from '../../../base/fact.js';
import { baseName, foldersUpFrom } from '../../../base/paths.js';
import { isDocument, isJavaScript } from '../../../formats/code/languages.js';
import type { Git } from '../../../git/git.js';
import { isShallow } from '../../../git/objects.js';
import type { Project } from '../../../project/project.js';
import { ARCHIVE_FOLDER, isAtOrBelow, type ProposedChange, withId } from '../change.js';
import type { PlanningTree } from '../planning.js';
import { whyPublished } from '../published.js';
import { isProgram } from '../references/file-kinds.js';
import { planStep } from '../step.js';
import { type Level, retirementRisk } from './risk.js';
import type { CandidateKind, Suspect } from './suspects.js';

export interface Candidate {
  /** Of the change that would retire it. */
  id: string;
  path: string;
  kind: CandidateKind;
  confidence: Level;
  risk: Level;
  evidence: {
    /** Null where age is unknown. */
    lastCommit: { commit: string; date: string; ageDays: number } | null;
    references: number;
    /** `PATH:LINE` of each. */
    referencedFrom: string[];
    bytes: number;
    naming: string | null;
  };
}

const SETTLED_DAYS = 180;
const STALE_DAYS = 730;

/** Age counts up to the newest commit: in a dormant repository, nothing is staler than the rest. */
export function isOldEnough({ path, kind }: Suspect, history: Fact<FileAges>): boolean {
  if (kind !== 'stale') return true;
  const last = history.known ? history.value.lastCommits.get(path) : undefined;
  return (
    history.known && last !== undefined && history.value.latest.getTime() - last.date.getTime() > STALE_DAYS * DAY_MS
  );
}

export function retirementOf({ path, kind, naming }: Suspect): ProposedChange {
  const reason = `A candidate: ${naming ?? 'unchanged for over two years'}, and no reference to it was found`;
  return kind === 'delete'
    ? { op: 'delete', from: path, to: null, reason }
    : { op: 'archive', from: path, to: `${ARCHIVE_FOLDER}/${path}`, reason };
}

/** Undefined if it seems to be in use. */
export async function candidateOf(
  planning: PlanningTree,
  suspect: Suspect,
  history: Fact<FileAges>,
): Promise<Candidate | undefined> {
  const { project, subject } = planning;
  const { path, kind, naming, isCertain } = suspect;
  const referencedFrom = await idleReferences(planning, suspect);
  if (!referencedFrom) return undefined;
  const files = project.snapshot.files.filter((file) => isAtOrBelow(file.path, path));
  const last = history.known ? history.value.lastCommits.get(path) : undefined;
  const ageDays = last ? Math.max(0, Math.floor((subject.now.getTime() - last.date.getTime()) / DAY_MS)) : 0;
  const signs = [naming !== null, isCertain, naming !== null && ageDays > SETTLED_DAYS].filter(Boolean).length;
  const bytes = [...(await project.snapshot.sizes(files)).values()].reduce((sum, size) => sum + size, 0);
  const lastCommit = last ? { commit: last.commit, date: last.date.toISOString().slice(0, 10), ageDays } : null;
  return {
    id: withId(retirementOf(suspect)).id,
    path,
    kind,
    confidence: referencedFrom.length > 0 || signs < 2 ? 'low' : signs > 2 ? 'high' : 'medium',
    risk: retirementRisk(files.map((file) => file.path)),
    evidence: { lastCommit, references: referencedFrom.length, referencedFrom, bytes, naming },
  };
}

/**
 * The references to a path that seems unused. A leftover or a copy may still be named in documents. Any other file may
 * be named nowhere.
 */
async function idleReferences(planning: PlanningTree, suspect: Suspect): Promise<string[] | undefined> {
  const { project, search } = planning;
  const { path, kind, isCertain } = suspect;
  const others = search.filesNaming(path).filter((other) => !isAtOrBelow(other, path));
  if (kind === 'stale')
    return (await whyPublished(project, path)) !== undefined || (await isNamedIn(project, others, path))
      ? undefined
      : [];
  // Most languages reach a module by a bare word, which no search for paths would find.
  const holdsCode = [path, ...project.snapshot.filesBelow(path).map((file) => file.path)].some(isProgram);
  if (
    !isCertain &&
    holdsCode &&
    others.some((other) => isProgram(other) && !isJavaScript(other) && !other.endsWith('.py'))
  )
    return undefined;
  const { obstacles, incoming } = await planStep(planning, retirementOf(suspect));
  const isOnlyNamed =
    kind === 'delete' && incoming.length > 0 && incoming.every((place) => isDocument(place.replace(/:\d+$/, '')));
  return obstacles.length === 0 || isOnlyNamed ? incoming : undefined;
}

/** A file that is suspected only for its age is dropped if anything mentions even its name without the extension. */
async function isNamedIn({ snapshot }: Project, others: readonly string[], path: string): Promise<boolean> {
  const stem = baseName(path).replace(/\.\w+$/, '');
  const texts = await Promise.all(others.map((other) => snapshot.text(other)));
  return texts.some((text) => text?.includes(stem) || text?.includes(encodeURI(stem)));
}

interface FileAges {
  /** The time of the newest commit. */
  latest: Date;
  /** By file or folder. */
  lastCommits: Map<string, { commit: string; date: Date }>;
}

export async function readFileAges(git: Git | undefined, paths: readonly string[]): Promise<Fact<FileAges>> {
  const latest = await git?.optionalText(['log', '-1', '--no-show-signature', '--format=%ct']);
  if (!git || !latest) return unknown(git ? 'there is no commit yet' : 'this is not a git repository');
  if (await isShallow(git)) return unknown('this is a shallow clone; `git fetch --unshallow` would show it');
  const history: FileAges = { latest: new Date(Number(latest) * 1000), lastCommits: new Map() };
  const wanted = paths.filter((path) => !path.includes('\n'));
  if (wanted.length === 0) return known(history);
  const log = ['log', '-z', '--no-show-signature', '--no-renames', '--name-only', '--format=/%h %ct', '--stdin'];
  const records = await git.records(['--literal-pathspecs', '-c', 'log.follow=false', ...log], {
    input: `HEAD\n--\n${wanted.join('\n')}\n`,
  });
  let current = { commit: '', date: history.latest };
  for (const record of records) {
    const [, commit, seconds] = /^\/(\w+) (\d+)$/.exec(record) ?? [];
    if (commit !== undefined) current = { commit, date: new Date(Number(seconds) * 1000) };
    else
      for (const path of foldersUpFrom(record.replace(/^\n/, '')))
        if (!history.lastCommits.has(path)) history.lastCommits.set(path, current);
  }
  return known(history);
}
