import { getOrCreate, lazy, memoize } from '../base/collections.js';
import { pathMatcher } from '../base/glob.js';
import { isDocument } from '../formats/code/languages.js';
import { type DataFormat, parseData } from '../formats/data.js';
import type { DataNode } from '../formats/data-node.js';
import { DataSyntaxError } from '../formats/syntax-error.js';
import type { RepositoryFacts } from '../snapshot/facts.js';
import type { FileEntry } from '../snapshot/file-reader.js';
import { ForgivingSnapshot } from '../snapshot/forgiving.js';
import type { ScanFilter, ScanVisitor, Snapshot } from '../snapshot/snapshot.js';
import { throwIfAny, type UnreadFile } from '../snapshot/unread.js';
import type { OwnFile, Sources } from '../stacks/sources.js';
import { declaredRoles, type LinguistMark } from './linguist.js';
import type { DetectionOverrides } from './overrides.js';
import { isOwn, Roles, type RoleSources } from './roles.js';

export interface ProjectSettings {
  ignore: readonly string[];
  marks: readonly LinguistMark[];
  overrides: DetectionOverrides;
}

/** How a locked rule sees a project. */
export interface LockedView extends Pick<RoleSources, 'used' | 'grants'> {
  /** The tree that a change is proposed against. */
  base?: Project;
}

const SETS_UP_NOTHING = /\.([cm]?[jt]sx?|vue|s?css|less|html|java|cs|go|php)$/;

const parsedFiles = memoize<Snapshot, Map<string, Promise<DataNode | DataSyntaxError | undefined>>>(() => new Map());

/**
 * A snapshot as rules see it: with each file's role and parsed data.
 * Derive what several rules share with `memoize((project: Project) => …)`, so that it is computed once.
 */
export class Project implements Sources {
  readonly roles: Roles;
  readonly overrides: DetectionOverrides;

  constructor(
    readonly snapshot: Snapshot,
    readonly facts: RepositoryFacts,
    private readonly settings: Partial<ProjectSettings> = {},
    readonly lock?: LockedView,
  ) {
    const { ignore = [], marks = [], overrides = {} } = settings;
    const ignored = ignore.length > 0 ? pathMatcher(ignore) : (): boolean => false;
    this.roles = new Roles(snapshot, { ...lock, ignored, declared: declaredRoles(marks) });
    this.overrides = overrides;
    this.#reclaims = marks.some(({ set }) => !set) || (lock?.used?.size ?? 0) > 0;
  }

  /** Where to look for what excuses a finding, such as a marker file or an ignore line: under a lock, in the base. */
  get precedent(): Project {
    return this.lock?.base ?? this;
  }

  /** A copy that goes on without the files that it cannot read, and adds them to `unread`. */
  forgiving(): { project: Project; unread: UnreadFile[] } {
    const snapshot = new ForgivingSnapshot(this.snapshot);
    return { project: new Project(snapshot, this.facts, this.settings, this.lock), unread: snapshot.unread };
  }

  /** Throws `UnreadFiles` if there are any, unless this copy is forgiving. */
  passOver(files: readonly UnreadFile[]): void {
    const seen = files.filter(({ path }) => !this.roles.isIgnored(path));
    if (this.snapshot instanceof ForgivingSnapshot) for (const file of seen) this.snapshot.unread.push(file);
    else throwIfAny(seen);
  }

  /** Visits the text files among `files`, for a rule. Unlike `Snapshot.scan`, it leaves out none in silence. */
  async scan(files: readonly FileEntry[], visit: ScanVisitor, filter?: ScanFilter): Promise<void> {
    this.passOver(await this.snapshot.search(files, visit, { filter, thorough: this.lock !== undefined }));
  }

  /** An attribute such as `-linguist-vendored` can make a file in a foreign folder the repository's own. */
  readonly #reclaims: boolean;

  /** Source, tests and docs, sorted: no test data, examples, vendored, generated or ignored files. */
  get ownFiles(): readonly OwnFile[] {
    return this.#own().files;
  }

  /** Own files without the documents, which may be most of them. Look here for code, manifests and settings. */
  get ownCodeAndData(): readonly OwnFile[] {
    return this.#codeAndData();
  }

  readonly #codeAndData = lazy(() => this.ownFiles.filter(({ path }) => !isDocument(path)));

  /** Those of them that are source: in many repositories, few among the tests. */
  get ownSource(): readonly OwnFile[] {
    return this.#source();
  }

  readonly #source = lazy(() => this.ownCodeAndData.filter(({ role }) => role === 'source'));

  /** Those that may be a manifest, a pipeline or settings, which the programs and pages of tests are not. */
  get ownSetup(): readonly OwnFile[] {
    return this.#setup();
  }

  readonly #setup = lazy(() =>
    this.ownCodeAndData.filter(({ path, role }) => role !== 'test' || !SETS_UP_NOTHING.test(path)),
  );

  /** The folders above own files, sorted, without the root. */
  get ownFolders(): readonly string[] {
    return this.#own().folders;
  }

  /** A YAML, JSON or TOML file. Undefined if it is absent, or does not parse, which `syntaxErrors` then lists. */
  async data(path: string, format?: DataFormat): Promise<DataNode | undefined> {
    const { snapshot } = this;
    const origin = originOf(snapshot);
    if (origin !== snapshot && !(await snapshot.bytes(path))) return undefined;
    const parsed = await getOrCreate(parsedFiles(origin), path, async () => {
      // A stray NUL makes a file look binary. It must fail to parse, and not pass as absent.
      const text = (await origin.text(path)) ?? (await origin.bytes(path))?.toString();
      return text === undefined ? undefined : parseData(text, path, format).catch(keepSyntaxError);
    });
    if (!(parsed instanceof DataSyntaxError)) return parsed;
    if (this.lock) this.passOver([{ path, cause: parsed.message.replace(/\.$/, '') }]);
    return undefined;
  }

  /** Of the files that were asked for so far. */
  async syntaxErrors(): Promise<DataSyntaxError[]> {
    const results = await Promise.allSettled(parsedFiles(originOf(this.snapshot)).values());
    return results.flatMap((result) =>
      result.status === 'fulfilled' && result.value instanceof DataSyntaxError ? result.value : [],
    );
  }

  // Walks folders and not the file list, so that a tree of fixtures costs one look.
  readonly #own = lazy(() => {
    const files: OwnFile[] = [];
    const folders: string[] = [];
    const walk = (folder: string): void => {
      const before = files.length;
      const roleOf = this.roles.inFolder(folder);
      for (const { path, kind, tracked, oid } of this.snapshot.filesIn(folder)) {
        const role = roleOf(path);
        // Rules pass over links, so a lock counts one that the change adds as the file that it leads to.
        const isNewLink = kind === 'symlink' && this.precedent.snapshot.file(path)?.kind !== 'symlink';
        if (isOwn(role)) files.push({ path, kind: isNewLink ? 'file' : kind, tracked, oid, role });
      }
      for (const child of this.snapshot.foldersIn(folder)) {
        if (this.#reclaims || isOwn(this.roles.ofFolder(child))) walk(child);
      }
      if (folder !== '' && files.length > before) folders.push(folder);
    };
    walk('');
    return { files: files.sort((a, b) => (a.path < b.path ? -1 : 1)), folders: folders.sort() };
  });
}

const originOf = (snapshot: Snapshot): Snapshot => (snapshot instanceof ForgivingSnapshot ? snapshot.origin : snapshot);

function keepSyntaxError(error: unknown): DataSyntaxError {
  if (error instanceof DataSyntaxError) return error;
  throw error;
}
