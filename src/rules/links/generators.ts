import { isDefined } from '../../base/collections.js';
import { baseName, resolveInside } from '../../base/paths.js';
import type { FileIndex } from '../../snapshot/file-index.js';

/** A folder of pages that a generator turns into a site. */
export interface Site {
  generator: string;
  root: string;
  /** Further folders whose files are served from the site's root. */
  assets?: string[];
  /** Whether `a.md` is served as `a/`, or as `a` and `a.html`. Either may be, where this is absent. */
  hasFolderUrls?: boolean;
  /** Its configuration, if that adds pages which are not files of `root`. */
  addsPages?: string;
  /** Python-Markdown reads the pages. Its anchors are known exactly, unless they are configured. */
  python?: { hasOwnSlugs: boolean };
  /** A link may name a label or a symbol anywhere in the site. */
  hasCrossReferences?: boolean;
  /** The browser renders the pages: links start at the root, and `?id=` names a heading. */
  isClientSide?: boolean;
}

interface Configuration {
  /** Where the generator is run. */
  folder: string;
  text: string;
  files: FileIndex;
}

export interface Generator {
  /** The path of a configuration file. What stands before the match is the folder. */
  file: RegExp;
  sites(configuration: Configuration): Site[];
}

/** A plain value at the start of a line. These files are code, or YAML with tags of their own, so none is parsed. */
const setting = (text: string, key: string): string | undefined =>
  new RegExp(`^${key} *[:=] *["']?([^"'\\s#,]+)`, 'm').exec(text)?.[1];

const folders = ({ folder, files }: Configuration, ...names: (string | undefined)[]): string[] =>
  names
    .filter(isDefined)
    .flatMap((name) => resolveInside(folder, name) ?? [])
    .filter((path) => path === '' || files.hasFolder(path));

const ifMatching = (text: string, pattern: RegExp): string | undefined => (pattern.test(text) ? text : undefined);

export const GENERATORS: Generator[] = [
  {
    file: /(^|\/)mkdocs\.ya?ml$/,
    sites: (config) =>
      folders(config, setting(config.text, 'docs_dir') ?? 'docs').map((root) => ({
        generator: 'MkDocs',
        root,
        assets: folders(config, setting(config.text, ' +custom_dir')),
        hasFolderUrls: !/^(false|no)$/i.test(setting(config.text, 'use_directory_urls') ?? ''),
        addsPages: ifMatching(
          config.text,
          /^(hooks|INHERIT):|^[ -]+(gen-files|\w+repo|i18n|blog|redirects|[\w-]*api[\w-]*) *:? *$|!include/m,
        ),
        python: { hasOwnSlugs: /slugify|separator|^INHERIT:|techdocs/m.test(config.text) },
      })),
  },
  {
    file: /(^|\/)docusaurus\.config\.\w+$/,
    sites(config: Configuration): Site[] {
      const { files, text } = config;
      const named = Array.from(text.matchAll(/\bpath: *["']([^"']+)/g), ([, path]) => path);
      const versions = folders(config, 'versioned_docs').flatMap((folder) => files.foldersIn(folder));
      const base = { generator: 'Docusaurus', assets: folders(config, 'static') };
      return [
        ...[...folders(config, 'docs', ...named), ...versions].map((root) => ({ ...base, root })),
        // Posts have dated addresses, and a translation falls back on the original.
        ...folders(config, 'blog', 'i18n', 'src/pages').map((root) => ({ ...base, root, addsPages: text })),
      ];
    },
  },
  {
    file: /(^|\/)(config\/_default\/(hugo|config)\.(toml|ya?ml|json)|hugo\.(toml|ya?ml|json)|config\.(toml|ya?ml))$/,
    sites(config: Configuration): Site[] {
      const { files, text } = config;
      if (!/^base_?url\b|^\[?(module|params|languages)\b/im.test(text)) return [];
      const content = folders(config, setting(text, 'contentDir') ?? 'content');
      const isLanguage = (folder: string): boolean => /^[a-z]{2}(-\w+)?$/.test(baseName(folder));
      const roots = content.flatMap((root) => [root, ...files.foldersIn(root).filter(isLanguage)]);
      const addsPages = ifMatching(text, /\b(mounts|permalinks|languages)\b/);
      return roots.map((root) => ({ generator: 'Hugo', root, assets: folders(config, 'static', 'assets'), addsPages }));
    },
  },
  {
    file: /(^|\/)conf\.py$/,
    sites: (config) =>
      folders(config, ifMatching(config.text, /myst|recommonmark|m2r/) && '.').map((root) => ({
        generator: 'Sphinx',
        root,
        hasCrossReferences: true,
      })),
  },
  {
    file: /(^|\/)\.(vite|vue)press\/config(\/index)?\.\w+$/,
    sites: (config) =>
      folders(config, setting(config.text, ' *srcDir') ?? '.').map((root) => ({
        generator: 'VitePress',
        root,
        assets: folders({ ...config, folder: root }, 'public', '.vuepress/public'),
        hasFolderUrls: false,
        addsPages: ifMatching(config.text, /\brewrites\b/),
      })),
  },
  {
    file: /(^|\/)config\.rb$/,
    sites: (config) => folders(config, 'source').map((root) => ({ generator: 'Middleman', root })),
  },
  {
    file: /(^|\/)book\.toml$/,
    sites: (config) =>
      folders(config, setting(config.text, 'src') ?? 'src').map((root) => ({
        generator: 'mdBook',
        root,
        hasFolderUrls: false,
        addsPages: ifMatching(config.text, /redirect\]/),
      })),
  },
  {
    file: /(^|\/)index\.html$/,
    sites: (config) =>
      folders(config, ifMatching(config.text, /\$docsify\b/) && '.').map((root) => ({
        generator: 'Docsify',
        root,
        hasFolderUrls: false,
        isClientSide: true,
        addsPages: ifMatching(config.text, /\balias\b/),
      })),
  },
  {
    file: /(^|\/)_config\.ya?ml$/,
    sites: (config) =>
      folders(config, setting(config.text, 'source') ?? '.').map((root) => ({
        generator: 'Jekyll',
        root,
        addsPages: ifMatching(config.text, /^collections:/m),
      })),
  },
  {
    // Their pages are judged as those of any site: by either kind of address, and by anchors in any punctuation.
    file: /(^|\/)(docfx\.json|\.gitbook\.ya?ml|(astro|eleventy)\.config\.\w+|\.eleventy\.js|_quarto\.yml|zensical\.toml)$/,
    sites: (config) => [{ generator: 'generated', root: config.folder, assets: folders(config, 'public') }],
  },
];

/** The folder that a generator is run in, if `path` is its configuration. */
export function folderConfiguredBy({ file }: Generator, path: string): string | undefined {
  const at = file.exec(path)?.index;
  return at === undefined ? undefined : path.slice(0, at);
}
