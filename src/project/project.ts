import { getOrCreate, lazy, memoize } from '../base/collections.js';
import { pathMatcher } from '../base/glob.js';
import { type DataFormat, parseData } from '../formats/data.js';
import type { DataNode } from '../formats/data-node.js';
import { DataSyntaxError } from '../formats/syntax-error.js';
import type { RepositoryFacts } from '../snapshot/facts.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import type { OwnFile, Sources } from '../stacks/sources.js';
import { declaredRoles, type LinguistMark } from './linguist.js';
import type { DetectionOverrides } from './overrides.js';
import { isOwn, Roles } from './roles.js';

export interface ProjectSettings {
  ignore: readonly string[];
  marks: readonly LinguistMark[];
  overrides: DetectionOverrides;
}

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
    { ignore = [], marks = [], overrides = {} }: Partial<ProjectSettings> = {},
  ) {
    const ignored = ignore.length > 0 ? pathMatcher(ignore) : (): boolean => false;
    this.roles = new Roles(snapshot, { ignored, declared: declaredRoles(marks) });
    this.overrides = overrides;
    this.#reclaims = marks.some(({ set }) => !set);
  }

  /** An attribute such as `-linguist-vendored` can make a file in a foreign folder the repository's own. */
  readonly #reclaims: boolean;

  /** Source, tests and docs, sorted: no test data, examples, vendored, generated or ignored files. */
  get ownFiles(): readonly OwnFile[] {
    return this.#own().files;
  }

  /** The folders above own files, sorted, without the root. */
  get ownFolders(): readonly string[] {
    return this.#own().folders;
  }

  /** A YAML, JSON or TOML file. Undefined if it is absent, or does not parse, which `syntaxErrors` then lists. */
  async data(path: string, format?: DataFormat): Promise<DataNode | undefined> {
    const parsed = await getOrCreate(parsedFiles(this.snapshot), path, async () => {
      // A stray NUL makes a file look binary. It must fail to parse, and not pass as absent.
      const text = (await this.snapshot.text(path)) ?? (await this.snapshot.bytes(path))?.toString();
      return text === undefined ? undefined : parseData(text, path, format).catch(keepSyntaxError);
    });
    return parsed instanceof DataSyntaxError ? undefined : parsed;
  }

  /** Of the files that were asked for so far. */
  async syntaxErrors(): Promise<DataSyntaxError[]> {
    const results = await Promise.allSettled(parsedFiles(this.snapshot).values());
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
      for (const file of this.snapshot.filesIn(folder)) {
        const role = this.roles.ofFile(file.path);
        if (isOwn(role)) files.push({ ...file, role });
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

function keepSyntaxError(error: unknown): DataSyntaxError {
  if (error instanceof DataSyntaxError) return error;
  throw error;
}
