import { isDefined, unique } from '../../base/collections.js';
import { extensionOf, folderOf, foldersUpFrom, resolveInside } from '../../base/paths.js';
import { count, didYouMean, listOf } from '../../base/words.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { isPublicUrl, probeUrls } from './external-links.js';
import { type Linted, type Linter, markdownFilesOf, type Problem } from './linter.js';
import { type Link, type Page, readPage } from './page.js';

type PlacedLink = Link & { path: string };

/** Another scheme or host, a template's placeholder, or a symbol for a documentation generator. */
const NOT_A_PATH = /^([a-z][\w+.-]*:|\/\/)|[{}$<>`]|::/i;
/** Their text becomes an issue or a pull request, where relative links start elsewhere. */
const TEMPLATE = /(^|\/)(issue|pull_request)_template\b/i;

const HISTORY = /(^|\/)(changelog|changes|history)\b/i;

export const lintLinks: Linter = async ({ project, externalLinks }) => {
  const pages = new Map([...(await markdownFilesOf(project))].map(([path, text]) => [path, readPage(text)]));
  const links = [...pages].flatMap(([path, page]) => page.links.map((link) => ({ ...link, path })));
  const local = links.filter(({ url, path }) => !NOT_A_PATH.test(url) && !TEMPLATE.test(path));
  const problems = local.map((link) => localProblem(link, project.snapshot, pages)).filter(isDefined);
  const external = links.filter(({ url }) => isPublicUrl(url));
  const more = await externalProblems(external, externalLinks);
  return { files: pages.size, problems: [...problems, ...more.problems], notes: more.notes };
};

function localProblem(
  { url, path, line }: PlacedLink,
  snapshot: Snapshot,
  pages: Map<string, Page>,
): Problem | undefined {
  const [, written = '', fragment = ''] = (/^([^?#]*)[^#]*#?(.*)$/s.exec(url) ?? []).map(decoded);
  const fromRoot = written.startsWith('/');
  const target = targetOf(written, path, snapshot);
  // Above the root lie GitHub's own pages, such as ../../issues.
  if (target === undefined) return undefined;
  if (!snapshot.exists(target)) {
    if (mayResolveElsewhere(snapshot, target, fromRoot)) return undefined;
    const neighbours = snapshot.filesIn(folderOf(target)).map((file) => file.path);
    const fix = didYouMean(target, neighbours) ?? 'Correct the path, or remove the link.';
    // A bare word or an HTML page may be filled in, or built, by another tool.
    const severity = /^[\w-]+$|\.html$/.test(written) || HISTORY.test(path) ? 'warning' : 'error';
    return { rule: 'links/file', severity, path, line, message: `\`${url}\` leads to no file`, fix };
  }
  const anchors = pages.get(target)?.anchors;
  const anchor = fragment.toLowerCase().replace(/^user-content-/, '');
  if (!anchors || anchor === '' || anchors.has(anchor) || /^l\d+/.test(anchor)) return undefined;
  if ([...anchors].some((offered) => withoutPunctuation(offered) === withoutPunctuation(anchor))) return undefined;
  const fix = didYouMean(anchor, anchors) ?? 'Name a heading of that page.';
  return { rule: 'links/anchor', severity: 'warning', path, line, message: `\`${url}\` leads to no heading`, fix };
}

/** Site generators each have their own way with the punctuation in a heading. */
const withoutPunctuation = (anchor: string): string => anchor.replace(/[^\p{L}\p{N}]/gu, '');

/** A leading `/` is the repository's root or, in a site that is built from the pages, a folder above the page. */
function targetOf(written: string, page: string, snapshot: Snapshot): string | undefined {
  if (written === '') return page;
  if (!written.startsWith('/')) return resolveInside(folderOf(page), written);
  const targets = ['', ...foldersUpFrom(folderOf(page))].map((root) =>
    resolveInside(root, written.replace(/^\/+/, '')),
  );
  return targets.find((target) => target !== undefined && snapshot.exists(target)) ?? targets[0];
}

/** A route of a site that is built from the pages, or a path through a submodule or symlink. */
function mayResolveElsewhere(snapshot: Snapshot, target: string, fromRoot: boolean): boolean {
  const stem = target.replace(/\.html$/, '');
  return (
    (fromRoot && extensionOf(target) !== '.md') ||
    ['.md', '.mdx', '.rst'].some((extension) => snapshot.has(stem + extension)) ||
    foldersUpFrom(target).some((folder) => snapshot.has(folder))
  );
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

async function externalProblems(links: PlacedLink[], wanted: boolean): Promise<Omit<Linted, 'files'>> {
  const addressOf = ({ url }: Link): string => url.replace(/#.*/s, '');
  const urls = unique(links.map(addressOf));
  if (urls.length === 0) return { problems: [] };
  if (!wanted)
    return {
      problems: [],
      notes: [`${count(urls.length, 'external link')} went unchecked, as \`external-links\` is off.`],
    };
  const answers = await probeUrls(urls);
  const unknown = urls.filter((url) => answers.get(url) === 'unknown');
  const problems = links
    .filter((link) => answers.get(addressOf(link)) === 'gone')
    .map(({ url, path, line }): Problem => {
      const fix = 'Update the link, unless the page only hides from visitors who are not signed in.';
      return { rule: 'links/external', severity: 'warning', path, line, message: `\`${url}\` was not found`, fix };
    });
  return { problems, notes: unknown.length > 0 ? [`No clear answer came for ${listOf(unknown, { limit: 10 })}.`] : [] };
}
