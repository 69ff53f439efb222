import { joinPath } from '../../../base/paths.js';
import { CHANGELOGS, changelogSections } from '../../../formats/changelog.js';
import type { Git } from '../../../git/git.js';
import * as md from '../../../report/markdown.js';
import type { Snapshot } from '../../../snapshot/snapshot.js';

/** GitHub refuses notes of over 125,000 characters. */
const MOST_CHARACTERS = 120_000;
const MOST_COMMITS = 300;

export interface Commit {
  subject: string;
  /** What breaks, if the message says that something does. */
  breaking: string | undefined;
}

interface Range {
  previous?: string;
  commit?: string;
  /** Only the commits that touch it. */
  folder?: string;
}

/** Newest first. A first release has nothing to compare with, and so lists none. */
export async function commitsOf(git: Git, { previous, commit = 'HEAD', folder }: Range): Promise<Commit[]> {
  if (previous === undefined) return [];
  const range = [`refs/tags/${previous}..${commit}`, '--', ...(folder ? [folder] : [])];
  const messages = await git.records(['log', '-z', '--no-merges', '--format=%B', ...range]);
  return messages.map((message) => {
    const [subject = ''] = message.split('\n', 1);
    const stated = /^BREAKING(?:[ -]CHANGE)?: *((?:.+\n?)+)/m.exec(message)?.[1]?.replace(/\s+/g, ' ').trim();
    return { subject, breaking: stated ?? (/^\w+(\([^)]*\))?!:/.test(subject) ? subject : undefined) };
  });
}

/** Template sync shows what stands under a heading with "Breaking" as a warning, so an empty section has none. */
export const breakingSection = (breaking: readonly string[]): string | undefined =>
  breaking.length > 0 ? `## Breaking changes\n\n${md.bullets(breaking.map(md.prose))}` : undefined;

export function changesSection(commits: readonly Commit[], previous: string | undefined): string {
  const subjects = commits.slice(0, MOST_COMMITS).map(({ subject }) => md.prose(subject));
  const more = commits.length - subjects.length;
  return md.blocks(
    '## Changes',
    previous === undefined ? 'The first release.' : md.bullets(subjects) || `None since ${previous}.`,
    more > 0 && `And ${more} earlier commits.`,
  );
}

/** The changelog's section for the version, else the commits since the last release. */
export async function notesOf(
  { snapshot, git }: { snapshot: Snapshot; git?: Git },
  release: Range & { version: string },
): Promise<string> {
  const path = CHANGELOGS.map((name) => joinPath(release.folder ?? '', name)).find((each) => snapshot.has(each));
  const sections = changelogSections((path && (await snapshot.text(path))) ?? '');
  const written = sections.find(({ tag }) => tag.replace(/^v/, '') === release.version)?.body.trim();
  if (written) return md.blocks(written.slice(0, MOST_CHARACTERS));
  const commits = git ? await commitsOf(git, release) : [];
  const breaking = breakingSection(commits.flatMap((commit) => commit.breaking ?? []));
  return md.blocks(breaking, changesSection(commits, release.previous)).slice(0, MOST_CHARACTERS);
}
