import compare from 'semver/functions/compare.js';
import major from 'semver/functions/major.js';
import prerelease from 'semver/functions/prerelease.js';
import { tryRepositoryName } from '../../../base/repository-name.js';
import { truncate } from '../../../base/words.js';
import { CHANGELOGS, changelogSections } from '../../../formats/changelog.js';
import { parseMarkdown } from '../../../formats/markdown.js';
import type { GitHubClient } from '../../../github/client.js';
import { asFact } from '../../../github/errors.js';
import type { TemplateMove } from '../plan.js';
import type { TemplateSources } from '../template/sources.js';
import { versionOfTag } from '../template/versions.js';

const LONGEST_LINE = 600;
const BREAKING_HEADING = /(?<!non-|no )breaking/i;
const BREAKING_LINE = /(?<!NON-)BREAKING|^[\s*+-]*(\w+(\([^)]*\))?!:|[*_[]*breaking( changes?)?[*_\]]*[:\]])/;

export interface ReleaseNotes {
  title: string;
  url?: string;
  breaking: string[];
  /** The notes without their breaking changes. */
  lines: string[];
}

interface Release {
  tag: string;
  url?: string;
  body: string;
}

/** The notes of the releases that `move` passes, newest first: GitHub's, else the changelog's. */
export async function releaseNotes(
  move: TemplateMove,
  client: GitHubClient,
  sources: TemplateSources,
): Promise<ReleaseNotes[]> {
  const { repository, to } = move;
  const [from, upTo] = [move.from, to].map((version) => versionOfTag(version?.tag ?? ''));
  if (upTo === undefined || move.from?.commit === to.commit) return [];
  const passed = (releases: Release[]): Release[] =>
    releases
      .flatMap((release) => {
        const version = versionOfTag(release.tag);
        const isPassed =
          version && from && !prerelease(version) && compare(from, version) < 0 && compare(version, upTo) < 0;
        return version && (version === upTo || isPassed) ? { ...release, version } : [];
      })
      .filter(({ body }) => body.trim() !== '')
      .sort((a, b) => compare(b.version, a.version));

  let releases = passed(await publishedReleases(repository, client));
  if (releases.length === 0) releases = passed(await changelogReleases(move, sources));
  const notes = releases.map(({ tag, url, body }) => ({ title: `${repository} ${tag}`, url, ...splitBreaking(body) }));
  if (from === undefined || major(upTo) <= major(from) || notes.some(({ breaking }) => breaking.length > 0))
    return notes;
  const warning = 'A new major version, though no release note says what breaks.';
  const [first = { title: `${repository} ${to.tag ?? ''}`, lines: [] }, ...rest] = notes;
  return [{ ...first, breaking: [warning] }, ...rest];
}

/** Notes are optional: a template that is not on this server, or a token that cannot see it, gives none. */
async function publishedReleases(repository: string, client: GitHubClient): Promise<Release[]> {
  const name = tryRepositoryName(repository);
  const releases = name && (await asFact(client.paginate('GET /repos/{owner}/{repo}/releases', { ...name })));
  return (releases?.known ? releases.value : [])
    .filter(({ draft }) => !draft)
    .map((release) => ({ tag: release.tag_name, url: release.html_url, body: release.body ?? '' }));
}

async function changelogReleases({ repository, to }: TemplateMove, sources: TemplateSources): Promise<Release[]> {
  const tree = await sources.tree(repository, to.commit);
  const path = CHANGELOGS.find((candidate) => tree.has(candidate));
  return changelogSections((path && (await tree.text(path))) ?? '');
}

/** Breaking changes are those under a heading that says so, or marked as in Conventional Commits. */
export function splitBreaking(body: string): Pick<ReleaseNotes, 'breaking' | 'lines'> {
  const breaking: string[] = [];
  const lines: string[] = [];
  let breakingDepth = 0;
  const blocks = new Map(parseMarkdown(body.trim()).map((node) => [node.line - 1, node]));
  for (const [index, written] of body.trim().split(/\r?\n/).entries()) {
    const line = truncate(written, LONGEST_LINE);
    const depth = blocks.get(index)?.depth ?? 0;
    if (depth > 0 && (breakingDepth === 0 || depth <= breakingDepth)) {
      breakingDepth = BREAKING_HEADING.test(line) ? depth : 0;
      if (breakingDepth === 0) lines.push(line);
    } else if (breakingDepth === 0 && !BREAKING_LINE.test(line)) lines.push(line);
    else if (/^\s+[^\s*+-]/.test(line) && breaking.length > 0) breaking.push(`${breaking.pop() ?? ''} ${line.trim()}`);
    else if (line.trim() !== '') breaking.push(line.replace(/^\s*([*+-]|#+) +/, '').replaceAll('**', ''));
  }
  return { breaking, lines };
}
