import { posix } from 'node:path';
import { quietly } from '../../base/attempt.js';
import { baseName, extensionOf, folderOf, foldersUpFrom, isInside, joinPath, resolveInside } from '../../base/paths.js';
import { closestTo, didYouMean } from '../../base/words.js';
import type { Problem } from '../../engine/rule.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { anchorsLacking } from './anchors.js';
import type { Site } from './generators.js';
import type { Link } from './page.js';
import type { Pages } from './sites.js';

/** What is wrong with a link. The message follows its address. */
export type Fault = Pick<Problem, 'message' | 'fix' | 'atMost'> & { of: 'file' | 'anchor' };

/** A relative link, on the page that shows it. */
interface Route {
  from: string;
  site: Site | undefined;
  /** The part before any `?` or `#`. */
  written: string;
  isHtml: boolean;
}

/** `target` is absent where the link is sound, or cannot be judged, and leads to no page. */
type Arrival = { target?: string; site?: Site } | Fault;

const suggest = (path: string): string => `Did you mean "${path}"?`;

const decoded = (text: string): string => quietly(() => decodeURIComponent(text)) ?? text;

export async function faultOf({ url, isHtml }: Link, from: string, pages: Pages): Promise<Fault | undefined> {
  const site = pages.siteOf(from);
  const address = site?.isClientSide ? url.replace(/^\/?#\//, '/').replace('?id=', '#') : url;
  const [, written = '', fragment = ''] = (/^([^?#]*)[^#]*#?(.*)$/s.exec(address) ?? []).map(decoded);
  if (written === '' && site?.hasCrossReferences) return undefined;
  const arrival = written === '' ? { target: from } : await follow({ from, site, written, isHtml }, pages);
  if ('of' in arrival) return arrival;
  const { target } = arrival;
  const page = target === undefined || fragment === '' ? undefined : pages.get(target);
  if (target === undefined || !page) return undefined;
  // A link from outside a site may be meant for GitHub or for the site.
  const outer = pages.siteOf(target);
  const renderer = arrival.site ?? site ?? (outer && { generator: outer.generator, root: outer.root });
  const anchors = anchorsLacking(fragment, page, pages.texts.get(target) ?? '', renderer);
  return anchors && { of: 'anchor', message: 'leads to no heading', fix: didYouMean(fragment, anchors) };
}

async function follow(route: Route, pages: Pages): Promise<Arrival> {
  const { from, site, written, isHtml } = route;
  const { snapshot } = pages.project;
  const isAbsolute = written.startsWith('/');
  const file = resolveInside(isAbsolute ? '' : folderOf(from), written.replace(/^\/+/, ''));
  // MkDocs rewrites only Markdown's links, and only those to its own files.
  const isRewritten = !site?.python || isAbsolute || (!isHtml && isInside(file ?? '', site.root));
  if (file !== undefined && snapshot.has(file) && isRewritten) return { target: file };
  const served = site && (await servedFor(route, site, pages));
  if (served !== undefined) return { target: served };
  if (file === undefined) return aboveTheRoot(route, snapshot);
  // A submodule or a symlink.
  if (foldersUpFrom(folderOf(file)).some((folder) => snapshot.has(folder))) return {};
  if (snapshot.exists(file)) {
    if (!site?.python || site.addsPages !== undefined || isAbsolute)
      return { target: snapshot.filesIn(file).find(({ path }) => /^readme\.md$/i.test(baseName(path)))?.path };
    const fix = isInside(file, site.root)
      ? 'Write it as a Markdown link to a file.'
      : 'Use the full address on GitHub.';
    return { of: 'file', atMost: 'warning', message: 'works on GitHub, but not on the MkDocs site', fix };
  }
  if (isAbsolute) {
    // A site that is built elsewhere may start at any folder above the page.
    const below = (root: string): string => resolveInside(root, written.replace(/^\/+/, '')) ?? '';
    const root = foldersUpFrom(folderOf(from)).find((folder) => snapshot.exists(below(folder)));
    if (root !== undefined) return { target: below(root), site: site ?? { generator: 'generated', root } };
  }
  return mayBeServedElsewhere(route, file, snapshot) ? {} : missing(route, file, snapshot);
}

/** There lie GitHub's own pages, such as ../../issues, so only a `../` too many before one of our files is a fault. */
function aboveTheRoot({ from, written }: Route, snapshot: Snapshot): Arrival {
  const meant = posix.join('/', folderOf(from), written).slice(1);
  if (extensionOf(meant) === '' || !snapshot.has(meant)) return {};
  return { of: 'file', atMost: 'warning', message: 'leads out of the repository', fix: suggest(meant) };
}

/** As a browser follows the link from the page's own address. */
async function servedFor({ from, written }: Route, site: Site, pages: Pages): Promise<string | undefined> {
  const path = written.replace(/^(\/+|@site\/(static\/)?)/, '');
  const own = path === written ? await pages.addressesOf(site, from) : [];
  const addresses = own.map((address) => resolveInside(folderOf(address), path));
  // Docusaurus and Docsify also look for a file from the root, and a site may be served below its folder's name.
  if (path !== written || site.isClientSide || (!site.python && extensionOf(path).startsWith('.md')))
    addresses.push(path, path.replace(`${baseName(site.root)}/`, ''));
  for (const address of addresses) {
    const served = address === undefined ? undefined : await pages.servedAt(site, address);
    if (served !== undefined) return served;
  }
  return undefined;
}

function mayBeServedElsewhere({ site, written }: Route, file: string, snapshot: Snapshot): boolean {
  const extension = extensionOf(file);
  const isRoute = extension === '' || extension === '.html';
  if (written.startsWith('/') && extension !== '.md')
    return site !== undefined || (isRoute && !snapshot.hasFolder(file.split('/')[0] ?? ''));
  if (!site)
    return extension === '.html' && ['.md', '.mdx', '.rst'].some((each) => snapshot.has(file.slice(0, -5) + each));
  if (
    site.hasCrossReferences &&
    !written.startsWith('.') &&
    !/^\.(md|rst|ipynb|txt|pdf|png|jpe?g|gif|svg)$/.test(extension)
  )
    return true;
  // A bundler's alias, or a route of another part of the site.
  if (/^[~@]/.test(written) || (isRoute && !site.python && !isInside(file, site.root))) return true;
  if (site.addsPages === undefined) return false;
  return isRoute || !snapshot.hasFolder(folderOf(file)) || site.addsPages.includes(baseName(file).replace(/\.md$/, ''));
}

function missing({ site, written }: Route, file: string, snapshot: Snapshot): Fault {
  const isPage = snapshot.has(`${file}.md`);
  // Another tool may fill in a bare word, build an HTML page, or serve a route.
  const isRoute = /^(\.html)?$/.test(extensionOf(file)) && (site !== undefined || isPage || written.startsWith('/'));
  const isDoubtful = isRoute || /^[\p{L}\p{N}_-]+$|\.html$/u.test(written) || site?.addsPages !== undefined;
  const folder = folderOf(file);
  const names = snapshot.filesIn(folder).map(({ path }) => baseName(path));
  const closest = closestTo(baseName(isPage ? `${file}.md` : file), names);
  const scheme = /^[^/]+@[a-z][^/]*\.[a-z]+$/i.test(written)
    ? 'mailto:'
    : /^(www\.|[\w.-]+\.(com|org|net|io|gov)(\/|$))/.test(written)
      ? 'https://'
      : '';
  return {
    of: 'file',
    message: 'leads to no file',
    fix: scheme ? `Put \`${scheme}\` before it.` : closest && suggest(joinPath(folder, closest)),
    atMost: isDoubtful ? 'warning' : undefined,
  };
}
