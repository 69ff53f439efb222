import { quietly } from '../../base/attempt.js';
import { memoize, unique } from '../../base/collections.js';
import { extensionOf, folderOf, foldersUpFrom, resolveInside } from '../../base/paths.js';
import { count, didYouMean, listOf } from '../../base/words.js';
import type { Problem, RuleContext } from '../../engine/rule.js';
import { markdownFilesOf } from '../../project/markdown-files.js';
import type { Project } from '../../project/project.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { isPublicUrl, probeUrls } from './external-links.js';
import { type Link, readPage } from './page.js';

type PlacedLink = Link & { path: string };

/** Another scheme or host, a template's placeholder, or a symbol for a documentation generator. */
const NOT_A_PATH = /^([a-z][\w+.-]*:|\/\/)|[{}$<>`]|::/i;
/** Their text becomes an issue or a pull request, where relative links start elsewhere. */
const TEMPLATE = /(^|\/)(issue|pull_request)_template\b/i;

const HISTORY = /(^|\/)(changelog|changes|history)\b/i;

const linksOf = memoize(async (project: Project) => {
  const pages = new Map([...(await markdownFilesOf(project))].map(([path, text]) => [path, readPage(text)]));
  const links = [...pages].flatMap(([path, page]) => page.links.map((link) => ({ ...link, path })));
  const local = links.flatMap((link) => {
    if (NOT_A_PATH.test(link.url) || TEMPLATE.test(link.path)) return [];
    const [, written = '', fragment = ''] = (/^([^?#]*)[^#]*#?(.*)$/s.exec(link.url) ?? []).map(decoded);
    const target = targetOf(written, link.path, project.snapshot);
    // Above the root lie GitHub's own pages, such as ../../issues.
    return target === undefined ? [] : { ...link, written, fragment, target };
  });
  return { pages, local, external: links.filter(({ url }) => isPublicUrl(url)) };
});

const problemAt = ({ url, path, line }: PlacedLink, fault: string): Problem => ({
  path,
  line,
  message: `\`${url}\` ${fault}`,
  subject: url,
});

export async function checkFiles({ project, snapshot, report, examined }: RuleContext<unknown>): Promise<void> {
  const { pages, local } = await linksOf(project);
  examined(pages.size);
  for (const link of local) {
    const { target, written, path } = link;
    if (snapshot.exists(target) || mayResolveElsewhere(snapshot, target, written.startsWith('/'))) continue;
    const neighbours = snapshot.filesIn(folderOf(target)).map((file) => file.path);
    // A bare word or an HTML page may be filled in, or built, by another tool.
    const atMost = /^[\w-]+$|\.html$/.test(written) || HISTORY.test(path) ? 'warning' : undefined;
    report({ ...problemAt(link, 'leads to no file'), fix: didYouMean(target, neighbours), atMost });
  }
}

const plainAnchorsOf = memoize((anchors: Set<string>) => new Set([...anchors].map(withoutPunctuation)));

export async function checkAnchors({ project, report, examined }: RuleContext<unknown>): Promise<void> {
  const { pages, local } = await linksOf(project);
  examined(pages.size);
  for (const link of local) {
    const anchors = pages.get(link.target)?.anchors;
    const anchor = link.fragment.toLowerCase().replace(/^user-content-/, '');
    if (!anchors || anchor === '' || /^l\d+/.test(anchor)) continue;
    if (!plainAnchorsOf(anchors).has(withoutPunctuation(anchor)))
      report({ ...problemAt(link, 'leads to no heading'), fix: didYouMean(anchor, anchors) });
  }
}

export async function checkExternal({ project, report, leftOut, examined }: RuleContext<unknown>): Promise<void> {
  const { pages, external } = await linksOf(project);
  examined(pages.size);
  const addressOf = ({ url }: Link): string => url.replace(/#.*/s, '');
  const urls = unique(external.map(addressOf));
  if (urls.length === 0) return;
  if (!project.facts.machine?.externalLinks) {
    leftOut(`${count(urls.length, 'external link')} went unchecked, as \`external-links\` is off.`);
    return;
  }
  const answers = await probeUrls(urls);
  const unclear = urls.filter((url) => answers.get(url) === 'unknown');
  if (unclear.length > 0) leftOut(`No clear answer came for ${listOf(unclear, { limit: 10 })}.`);
  for (const link of external) if (answers.get(addressOf(link)) === 'gone') report(problemAt(link, 'was not found'));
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

const decoded = (text: string): string => quietly(() => decodeURIComponent(text)) ?? text;
