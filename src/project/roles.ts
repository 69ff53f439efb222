import { getOrCreate } from '../base/collections.js';
import type { Matcher } from '../base/glob.js';
import { baseName, folderOf } from '../base/paths.js';
import type { FileIndex } from '../snapshot/file-index.js';
import type { Role } from '../stacks/sources.js';
import { installedFilesIn, isInstalledFolder, LICENCE } from './installed-code.js';
import type { DeclaredRole } from './linguist.js';

/** Source, tests and docs follow the repository's conventions; the other roles have their own reasons not to. */
export const isOwn = (role: Role): boolean => role === 'source' || role === 'test' || role === 'docs';

/** A numbered step of a database's history. Databases record it by its name, and it is not edited once applied. */
export const isMigration = (path: string): boolean =>
  /(^|\/)(migrations?|migrate|alembic\/versions)\/(.*\/)?(v|version)?[\da-f]*\d[^/]*$/i.test(path);

/** What sites copy instead of installing it. */
const WEB_LIBRARY =
  /^(jquery[\w.-]*|(bootstrap|font-?awesome|tinymce|ckeditor|swagger-ui|datatables|select2|leaflet|mathjax|pdfjs)([-_.]?v?\d[\d.]*)?(-dist)?)$/i;
/** An unpacked release, such as `slides.js-3.3.0`. */
const RELEASE = /^[a-z].*[-_.@]v?\d+\.\d+\.\d+(-\w+)?$/i;

/** A name, the role that it gives, and the parent folders below which it does so if not all. */
const FOLDER_ROLES: [RegExp, Role, RegExp?][] = [
  [/^(node_modules|bower_components|\.yarn|_?vendor(ed)?|(third|3rd)[-_]?party|site-packages|\.?venv)$/i, 'vendored'],
  [/^(Pods|Carthage)$/, 'vendored', /^$|(^|\/)(ios|macos)$/i],
  [/^(vendors|extern)$/i, 'vendored', /^$|(^|\/)(assets|static|public|js|s?css)$/],
  [/^(libs?|plugins|packages)$/, 'vendored', /(^|\/)(wwwroot|static|public|webapp)(\/(js|css))?$/],
  [WEB_LIBRARY, 'vendored', /(^|\/)(wwwroot|static|public|webapp|assets)(\/(js|libs?))?$/],
  [/^(.*[-_.])?(fixtures?|test[-_]?(data|assets|files|cases|resources))(__)?$|^__\w*snapshots__$/i, 'test-data'],
  [/^(corpus|corpora|seeds)$/, 'test-data', /(^|\/)fuzz\w*(\/|$)/],
  [/\{\{.*\}\}/, 'example'],
  [/^(sandbox(es)?|sample)$/i, 'example', /^$/],
  // Below `src/main/java/` and its kin, the word is part of a package name.
  [
    /^(_?examples?|samples|demos?|playgrounds?)([-_].*)?$|^sample[-_](app|project)|(?<!shared)[-_](examples?|samples|demos?)$/i,
    'example',
    /^(?!.*(^|\/)(src\/\w+\/(java|kotlin|scala|groovy)(\/|$)|(com|org|net|io)$))/,
  ],
  [/^rbi$/, 'generated', /(^|\/)sorbet$/],
  [/^(_{0,2}generated_{0,2}|__pycache__)$/i, 'generated'],
  [/^(tests?|specs?|e2e|cypress|__tests?(_\w+)?__|__mocks__|benches|benchmarks?)$|[-_.]tests?$/i, 'test'],
  [/\.\w*Tests$/, 'test'],
  [/^[a-z]\w*Test$|^testFixtures$/, 'test', /(^|\/)src$/],
  [/^(t|testing|bench)$/, 'test', /^$/],
  [/^(docs?|documentation)$/i, 'docs'],
  [/[-_]docs$/, 'docs', /^$/],
];

/** Ordinary words, which mean test data only below a test folder. */
const TEST_INPUT =
  /^(data|resources|assets|cases|projects|inputs?|expected|baselines|(.*[-_.])?(snapshots|goldens?|cassettes|corpus)|fixtures?[-_].*|test[-_]apps)$/i;

const IN_PACKAGE = /(^|\/)src\/[^/]+\/(java|kotlin|scala|groovy)\//;
const SERVED = /(^|\/)(wwwroot|static|public|webapp|assets)\//;
const MANIFEST = /^(package\.json|pyproject\.toml|setup\.py|go\.mod|Cargo\.toml|Gemfile|composer\.json)$/;

const FILE_ROLES: [RegExp, Role][] = [
  [/\.(snap|golden)$|\.(approved|verified)\.\w+$/, 'test-data'],
  [
    /^(jquery([.-].*)?|bootstrap\.bundle|[a-z][\w.-]*[-_]v?\d+\.\d+\.\d+)(?<!\.(min|test|spec))\.(js|css)$/i,
    'vendored',
  ],
  [
    /\.min\.(m?js|css)$|\.(js|css)\.map$|\.pb(\.gw)?\.(go|h|cc|swift)$|_pb\.(js|d\.ts)$|\.(g|freezed)\.dart$|_pb2(_grpc)?\.pyi?$|[._](generated|gen)\.\w+$|\.(g|[Dd]esigner)\.cs$|^zz_generated/,
    'generated',
  ],
  [/\.(md|mdx|markdown|rst|adoc)$/i, 'docs'],
  [
    /^[^.].*(?<=[._-])(test|spec)(-d)?\.(?!json|ya?ml|toml|env)\w+$|^test_.*\.py$|^conftest\.py$|[a-z]Tests?\.(cs|fs|java|kt)$|^test(s?|[-_]?(util|helper)s?)\.\w+$/,
    'test',
  ],
];

function roleOfName(name: string, installed: RegExp | undefined): Role | undefined {
  return installed?.test(name) ? 'vendored' : FILE_ROLES.find((row) => row[0].test(name))?.[1];
}

export interface RoleSources {
  /** The policy's `ignore`. */
  ignored: Matcher;
  declared: DeclaredRole;
  /** Under a lock: what workflows use, which is source wherever it lies. */
  used?: ReadonlySet<string>;
  /** Under a lock: whether a file or folder gets the exemption that its name suggests. */
  grants?: (path: string, role: Role) => boolean;
}

export class Roles {
  readonly #folders = new Map<string, Role>([['', 'source']]);
  readonly #inFolders = new Map<string, (path: string) => Role>();

  constructor(
    private readonly files: FileIndex,
    private readonly sources: RoleSources,
  ) {}

  isIgnored(path: string): boolean {
    return this.sources.ignored(path);
  }

  ofFile(path: string): Role {
    return this.inFolder(folderOf(path))(path);
  }

  /** Gives the role of each file directly in `folder`. What they share is settled once. */
  inFolder(folder: string): (path: string) => Role {
    return getOrCreate(this.#inFolders, folder, () => {
      const { ignored, declared } = this.sources;
      const inherited = this.ofFolder(folder);
      const installed = isOwn(inherited) ? installedFilesIn(this.files, folder) : undefined;
      const nameStart = folder === '' ? 0 : folder.length + 1;
      return (path) => {
        if (ignored(path)) return 'ignored';
        const named = isOwn(inherited) ? roleOfName(path.slice(nameStart), installed) : undefined;
        return declared(path, this.#settle(path, named, inherited));
      };
    });
  }

  /** By its name and those above it. Attributes apply to files, so they play no part here. */
  ofFolder(folder: string): Role {
    return getOrCreate(this.#folders, folder, () => {
      const inherited = this.ofFolder(folderOf(folder));
      if (!isOwn(inherited)) return this.#settle(folder, undefined, inherited);
      return this.sources.ignored(folder) ? 'ignored' : this.#settle(folder, this.#guess(folder, inherited), inherited);
    });
  }

  #guess(folder: string, inherited: Role): Role | undefined {
    const name = baseName(folder);
    const parent = folderOf(folder);
    const named = FOLDER_ROLES.find((row) => row[0].test(name) && (row[2]?.test(parent) ?? true));
    // Looking into a folder of fixtures would cost more than all else.
    if (named && !isOwn(named[1])) return named[1];
    if (isInstalledFolder(this.files, folder)) return 'vendored';
    if (named) return named[1];
    if (inherited === 'test' && ((TEST_INPUT.test(name) && !IN_PACKAGE.test(folder)) || this.#hasManifest(folder)))
      return 'test-data';
    if (this.#isCopy(folder)) return 'vendored';
    return this.#isStarter(folder) ? 'example' : undefined;
  }

  #settle(path: string, guessed: Role | undefined, inherited: Role): Role {
    const role = guessed ?? inherited;
    if (isOwn(role) || role === 'ignored') return role;
    if (this.sources.used?.has(path)) return isOwn(inherited) ? inherited : 'source';
    return guessed && this.sources.grants?.(path, role) === false ? inherited : role;
  }

  /** Somebody else's package: an unpacked release, or one with its own licence among the files that a site serves. */
  #isCopy(folder: string): boolean {
    const holds = (name: RegExp): boolean => this.files.holds(folder, name);
    if (RELEASE.test(baseName(folder))) return this.#hasManifest(folder) || holds(LICENCE) || SERVED.test(folder);
    const mayBeCopy = SERVED.test(folder) || /^(js|javascripts?|Plugin)$/.test(baseName(folderOf(folder)));
    if (!mayBeCopy) return false;
    // Bower leaves that note in what it installs.
    return holds(/^\.bower\.json$/) || (holds(LICENCE) && holds(/^(package|bower|composer)\.json$|\.min\.(js|css)$/));
  }

  /** A project that a generator copies: `templates/react/`, or `template-react/` inside the generator's package. */
  #isStarter(folder: string): boolean {
    const parent = folderOf(folder);
    if (/^(templates|starters|boilerplates)$/.test(baseName(parent))) return this.#hasManifest(folder);
    return /^templates?([-_]|$)/.test(baseName(folder)) && this.#hasManifest(folder) && this.#hasManifest(parent);
  }

  #hasManifest(folder: string): boolean {
    return this.files.holds(folder, MANIFEST);
  }
}
