import type { Git } from '../../src/git/git.js';
import * as md from '../../src/report/markdown.js';
import type { Impact } from './managed-files.js';
import type { Release } from './version.js';

/** GitHub refuses notes of over 125,000 characters. */
const MOST_COMMITS = 300;

export interface Commit {
  subject: string;
  /** What breaks, if the message says that something does. */
  breaking: string | undefined;
}

/** Newest first. A first release has nothing to compare with, and so lists none. */
export async function commitsOf(git: Git, { previous, commit }: Release): Promise<Commit[]> {
  if (previous === undefined) return [];
  const messages = await git.records(['log', '-z', '--no-merges', '--format=%B', `refs/tags/${previous}..${commit}`]);
  return messages.map((message) => {
    const [subject = ''] = message.split('\n', 1);
    const stated = /^BREAKING(?:[ -]CHANGE)?: *((?:.+\n?)+)/m.exec(message)?.[1]?.replace(/\s+/g, ' ').trim();
    return { subject, breaking: stated ?? (/^\w+(\([^)]*\))?!:/.test(subject) ? subject : undefined) };
  });
}

export interface Changes {
  breaking: string[];
  impact: Impact[];
  commits: Commit[];
}

/** Template sync shows what stands under a heading with "Breaking" as a warning, so an empty section has none. */
export function renderNotes({ previous }: Release, { breaking, impact, commits }: Changes): string {
  const rows = impact.map(({ bundle, dest, change, mode }) => [
    md.text(bundle),
    md.code(dest),
    change,
    mode === 'seed' ? 'seed: only where the file is missing' : mode,
  ]);
  const subjects = commits.slice(0, MOST_COMMITS).map(({ subject }) => md.prose(subject));
  const more = commits.length - subjects.length;
  return md.blocks(
    breaking.length > 0 ? `## Breaking changes\n\n${md.bullets(breaking.map(md.prose))}` : 'Nothing breaks.',
    '## Managed files',
    rows.length > 0 ? md.table(['Bundle', 'File', 'Change', 'Mode'], rows) : 'No file that repositories sync changes.',
    '## Changes',
    previous === undefined ? 'The first release.' : md.bullets(subjects) || `None since ${previous}.`,
    more > 0 && `And ${more} earlier commits.`,
  );
}
