import { getOrCreate } from '../base/collections.js';
import type { Matcher } from '../base/glob.js';
import { baseName, folderOf } from '../base/paths.js';
import type { FileIndex } from '../snapshot/file-index.js';
import type { DeclaredRole } from './linguist.js';

/** What a file is there for. This is the one place that tells, for all rules. */
export type Role = 'source' | 'test' | 'docs' | 'test-data' | 'example' | 'vendored' | 'generated' | 'ignored';

/** Source, tests and docs follow the repository's conventions; the other roles have their own reasons not to. */
export const isOwn = (role: Role): boolean => role === 'source' || role === 'test' || role === 'docs';

const FOLDER_ROLES: [RegExp, Role][] = [
  [
    /^(node_modules|bower_components|\.yarn|_?vendor(ed|s)?|(third|3rd)[-_]?party|pods|site-packages|\.?venv)$/i,
    'vendored',
  ],
  [/^(.*[-_.])?(fixtures?|test[-_]?(data|assets|files|cases)|snapshots|goldens?|cassettes|corpus)(__)?$/i, 'test-data'],
  [
    /^(_?examples?|samples?|demos?|playgrounds?|sandbox(es)?)([-_].*)?$|[-_](examples?|samples|demos?)$|\{\{.*\}\}/i,
    'example',
  ],
  [/^(_{0,2}generated_{0,2}|__pycache__)$/i, 'generated'],
  [/^(tests?|specs?|e2e|__tests?(_\w+)?__|__mocks__|benches|benchmarks?)$|[-_.]tests?$/i, 'test'],
  [/^(docs?|documentation)$/i, 'docs'],
];

const FILE_ROLES: [RegExp, Role][] = [
  [/\.(snap|golden)$|\.(approved|verified)\.\w+$/, 'test-data'],
  [
    /\.min\.(js|css)$|\.(js|css)\.map$|\.pb(\.gw)?\.go$|_pb2(_grpc)?\.pyi?$|[._](generated|gen)\.\w+$|\.(g|[Dd]esigner)\.cs$|^zz_generated/,
    'generated',
  ],
  [/\.(md|mdx|markdown|rst|adoc)$/i, 'docs'],
  [/[._-](test|spec)(-d)?\.\w+$|^test_.*\.py$|^conftest\.py$|[a-z]Tests?\.(cs|fs|java|kt)$|^tests?\.\w+$/, 'test'],
];

export interface RoleSources {
  /** The policy's `ignore`. */
  ignored: Matcher;
  declared: DeclaredRole;
}

export class Roles {
  readonly #folders = new Map<string, Role>([['', 'source']]);

  constructor(
    private readonly files: FileIndex,
    private readonly sources: RoleSources,
  ) {}

  isIgnored(path: string): boolean {
    return this.sources.ignored(path);
  }

  ofFile(path: string): Role {
    if (this.sources.ignored(path)) return 'ignored';
    const inherited = this.ofFolder(folderOf(path));
    const name = baseName(path);
    const guessed = isOwn(inherited)
      ? (FILE_ROLES.find(([pattern]) => pattern.test(name))?.[1] ?? inherited)
      : inherited;
    return this.sources.declared(path, guessed);
  }

  /** By its name and those above it. Attributes apply to files, so they play no part here. */
  ofFolder(folder: string): Role {
    return getOrCreate(this.#folders, folder, () => {
      const inherited = this.ofFolder(folderOf(folder));
      if (!isOwn(inherited)) return inherited;
      if (this.sources.ignored(folder)) return 'ignored';
      const name = baseName(folder);
      const named = FOLDER_ROLES.find(([pattern]) => pattern.test(name))?.[1];
      // In `com/example/`, the word is part of a package name.
      if (named === 'example' && /(^|\/)(com|org|net|io)$/.test(folderOf(folder))) return inherited;
      return named ?? (inherited === 'test' && this.#isProjectUnderTest(folder) ? 'test-data' : inherited);
    });
  }

  /** Below a test folder, a package of its own or a folder called `data` is input to the tests. */
  #isProjectUnderTest(folder: string): boolean {
    if (/^(data|resources|assets|cases|projects|inputs?|expected|baselines)$/i.test(baseName(folder))) return true;
    return ['package.json', 'pyproject.toml', 'setup.py', 'go.mod', 'Cargo.toml'].some((name) =>
      this.files.has(`${folder}/${name}`),
    );
  }
}
