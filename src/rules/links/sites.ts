import { getOrCreate, lazy } from '../../base/collections.js';
import { baseName, folderOf, foldersUpFrom, isInside, joinPath, resolveInside } from '../../base/paths.js';
import { frontMatterOf } from '../../formats/front-matter.js';
import type { Project } from '../../project/project.js';
import { folderConfiguredBy, GENERATORS, type Site } from './generators.js';
import { type Page, readPage } from './page.js';

/** For a page whose front matter is written for a generator that the repository does not configure. */
const SOME_SITE: Site = { generator: 'generated', root: '' };
const FOR_A_SITE = /^(layout|permalink|slug|weight|nav_order|page_title|sidebar\w*|title):/m;

const PAGE = /(\.html)?\.(md|markdown|mdx|rst|adoc|ipynb|qmd|html)(\.erb)?$/i;
/** The ways in which a page pastes another Markdown file into itself. */
const INCLUDE =
  /(?:--8<--|\{%-?\s*include[\w-]*|\{\{\s*#include|\{include\}|@include:|\{!|^import \w+ from)\s*["']?([^\s"'{}]+\.md)\b/gm;

/** The pages of a repository, and the sites that they belong to. Each page is parsed once, when it is first needed. */
export class Pages {
  readonly #parsed = new Map<string, Page>();
  readonly #routes = new Map<Site, Promise<Map<string, string>>>();

  constructor(
    readonly project: Project,
    readonly texts: ReadonlyMap<string, string>,
    private readonly sites: ReadonlyMap<string, Site>,
  ) {}

  get(path: string): Page | undefined {
    const text = this.texts.get(path);
    if (text === undefined) return undefined;
    return getOrCreate(this.#parsed, path, () => readPage(this.siteOf(path)?.python ? asCommonMark(text) : text));
  }

  siteOf(path: string): Site | undefined {
    const site = foldersUpFrom(folderOf(path))
      .map((folder) => this.sites.get(folder))
      .find(Boolean);
    // Under a lock, nothing that a change writes in a page loosens how it is judged.
    if (site !== undefined || this.project.lock) return site;
    return FOR_A_SITE.test(frontMatterOf(this.texts.get(path) ?? '') ?? '') ? SOME_SITE : undefined;
  }

  /** The pages of a site that show this file's text, by an include or a symlink. */
  async includersOf(path: string): Promise<string[]> {
    return (await this.#includers()).get(path) ?? [];
  }

  readonly #includers = lazy(async () => {
    const { snapshot } = this.project;
    const found = new Map<string, string[]>();
    for (const { path, kind } of [...this.sites.keys()].flatMap((root) => snapshot.filesBelow(root))) {
      const written = Array.from(this.texts.get(path)?.matchAll(INCLUDE) ?? [], ([, name = '']) => name);
      const included = written.map((name) =>
        foldersUpFrom(folderOf(path))
          .map((folder) => resolveInside(folder, name))
          .find((target) => target !== undefined && target !== path && snapshot.has(target)),
      );
      if (kind === 'symlink' && PAGE.test(path)) included.push((await snapshot.resolve(path))?.path);
      for (const target of included) if (target !== undefined) getOrCreate(found, target, () => []).push(path);
    }
    return found;
  });

  /** The page or file that a site serves at an address, which starts at its root. */
  async servedAt(site: Site, address: string): Promise<string | undefined> {
    const { snapshot } = this.project;
    const file = [site.root, ...(site.assets ?? [])]
      .map((root) => joinPath(root, address))
      .find((path) => snapshot.has(path));
    if (file !== undefined && !(site.python && file.endsWith('.md'))) return file;
    const routes = await getOrCreate(this.#routes, site, async () => {
      const pages = snapshot.filesBelow(site.root).filter(({ path }) => PAGE.test(path));
      const entries = pages.map(async ({ path }) =>
        (await this.addressesOf(site, path)).map((each) => [routeKey(site, each), path] as const),
      );
      return new Map((await Promise.all(entries)).flat());
    });
    return routes.get(routeKey(site, address));
  }

  /** Where a site may serve a page, from its root. The address of a folder's page ends in `/`. */
  async addressesOf(site: Site, path: string): Promise<string[]> {
    const stem = (site.root !== '' && isInside(path, site.root) ? path.slice(site.root.length + 1) : path).replace(
      PAGE,
      '',
    );
    const text = this.texts.get(path) ?? (path.endsWith('.mdx') ? await this.project.snapshot.text(path) : '');
    const names = site.python ? [stem] : [stem, ...otherNamesOf(stem, frontMatterOf(text ?? '') ?? '')];
    const endings = site.hasFolderUrls === undefined ? ['', '/'] : [site.hasFolderUrls ? '/' : '.html'];
    return names.flatMap((name) => {
      const isIndex = /^(_?index(\.\w+)?|readme|)$/i.test(baseName(name));
      return isIndex ? `${folderOf(name)}/` : endings.map((ending) => name + ending);
    });
  }
}

/** What front matter calls a page, and what is left of `01-guide/02-start` or `_posts/2026-01-01-news`. */
function otherNamesOf(stem: string, frontMatter: string): string[] {
  const plain = stem.replace(/(?<=^|\/)(_(?!index)|[\d-]*\d[-_. ]+(?=[^\d/]))/g, '');
  const named = Array.from(
    frontMatter.matchAll(/^(id|slug|permalink|url): *["']?([^"'\s]+)/gm),
    ([, key, name = '']) =>
      name.startsWith('/') || key === 'permalink' || key === 'url'
        ? name.replace(/^\//, '')
        : joinPath(folderOf(plain), name),
  );
  const isFolderPage = baseName(plain) === baseName(folderOf(plain));
  return [plain, ...named, ...(isFolderPage ? [`${folderOf(plain)}/`] : [])];
}

/** MkDocs writes one file for each page. Other sites answer to a name in any case, with or without `.html`. */
function routeKey({ python }: Site, address: string): string {
  const key = address.replace(/(^|\/)(index\.html)?$/, '');
  return python
    ? key
    : key
        .replace(/\.html$/, '')
        .replace(/(^|\/)(index|readme)$/i, '')
        .toLowerCase();
}

/** Python-Markdown indents what a note or a tab holds, and needs no space after `#`. Lines keep their numbers. */
function asCommonMark(text: string): string {
  let depth = 0;
  const lines = text.split('\n').map((written) => {
    const line = written.replace(/^\t+/, (tabs) => '    '.repeat(tabs.length));
    if (line.trim() !== '') depth = Math.min(depth, Math.floor(line.search(/\S/) / 4));
    const inner = line.slice(depth * 4);
    if (!/^(!!!|\?\?\?\+?|===[!+]*) +\S/.test(inner)) return inner.replace(/^#{1,6}(?=\w)/, '$& ');
    depth++;
    return '';
  });
  return lines.join('\n');
}

/** By their roots. Under a lock they are the base's, so that no new configuration file excuses a link. */
export async function sitesOf({ precedent }: Project): Promise<Map<string, Site>> {
  const { snapshot, ownFiles } = precedent;
  const sites = new Map<string, Site>();
  const candidates = ownFiles.filter(({ path }) => !path.endsWith('.md'));
  for (const generator of GENERATORS) {
    const found = candidates.flatMap(({ path }) => {
      const folder = folderConfiguredBy(generator, path);
      const isBesidePages =
        folder !== undefined &&
        (!path.endsWith('.html') || snapshot.filesIn(folder).some((file) => file.path.endsWith('.md')));
      return isBesidePages ? { path, folder } : [];
    });
    const read = found.map(async ({ path, folder }) =>
      generator.sites({ folder, files: snapshot, text: (await snapshot.text(path)) ?? '' }),
    );
    for (const site of (await Promise.all(read)).flat()) if (!sites.has(site.root)) sites.set(site.root, site);
  }
  return sites;
}
