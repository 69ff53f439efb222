import { commitOf, describes, parseVersion, type Refs } from './versions.js';

/** A word of a comment that says which version a pin is at. */
export interface VersionNote {
  name: string;
  start: number;
}

/** What people and tools write before a version: `tag=`, `pin@`, `renovate: tag=`, `ratchet:o/r@`, a release's address. */
const LABEL = String.raw`(?:(?:renovate|frozen|ratchet|pin(?:ned)?(?: to| at)?|tag|ref|branch|version|release)(?:\s*[:=]\s*|\s+))*(?:\S+/releases/tag/|(?:pin|tag|[\w.-]+/[\w./-]+)?@)?`;
/** The first word of each phrase, and what follows it there. */
const PHRASE = new RegExp(
  String.raw`(?<=^|[#,;(]|\s-)\s*${LABEL}(\w(?:[\w.+/@-]*\w)?)(?=(\.?\s*(?:$|[#,;:()]|-\s))|)`,
  'dgi',
);

/**
 * A version that stands alone is a note, and one in a sentence is someone's words, unless it opens the comment of a pin
 * and is true of it. `ref` is what the `uses:` names now.
 */
export function versionNoteIn(comment: string, refs: Refs, ref: string, commit: string): VersionNote | undefined {
  const isPinned = ref.toLowerCase() === commit;
  for (const [order, match] of [...comment.matchAll(PHRASE)].entries()) {
    const name = match[1] ?? '';
    const isAlone = match[2] !== undefined;
    const isTrue = name === ref || describes(refs, name, commit);
    const isVersion = parseVersion(name) && (/^v\d|^\d+\.\d+\.\d/i.test(name) || commitOf(refs, name) !== undefined);
    const isBranch = isPinned && refs.has(`refs/heads/${name}`);
    const opensNote = isAlone
      ? isTrue || isVersion || isBranch
      : isPinned && ((isTrue && name.includes('.')) || (isBranch && /^(main|master)$/.test(name)));
    if (order === 0 ? opensNote : isAlone && isTrue && !/^\d+$/.test(name))
      return { name, start: match.indices?.[1]?.[0] ?? 0 };
  }
  return undefined;
}

/** The comment with `version` in place of its note, or before all its words. */
export const withVersion = (comment: string, note: VersionNote | undefined, version: string): string =>
  note
    ? comment.slice(0, note.start) + version + comment.slice(note.start + note.name.length)
    : `# ${version} ${comment}`.trimEnd();
