import { baseName, isInside, joinPath } from '../base/paths.js';
import type { DataNode } from '../formats/data-node.js';
import { type DependencySet, isProduct, type Package } from './package.js';
import type { Sources } from './sources.js';
import type { StackId } from './vocabulary.js';

/** What is installed and checked as one: a workspace, or a package that is in none. */
export class Unit {
  readonly stack: StackId;
  readonly folder: string;
  readonly packages: readonly Package[];
  readonly sets: readonly DependencySet[];
  /** Whether a task runner or a hook already runs a tool. What CI runs reaches the gates as policy instead. */
  readonly automates: (command: RegExp) => Promise<boolean>;
  #files: readonly string[] | undefined;

  constructor(
    readonly project: Sources,
    parts: Pick<Unit, 'stack' | 'folder' | 'packages' | 'sets' | 'automates'>,
  ) {
    ({
      stack: this.stack,
      folder: this.folder,
      packages: this.packages,
      sets: this.sets,
      automates: this.automates,
    } = parts);
  }

  /** The paths of its own files, from its folder. */
  get files(): readonly string[] {
    const start = this.folder === '' ? 0 : this.folder.length + 1;
    return (this.#files ??= this.project.ownFiles.flatMap(({ path }) =>
      isInside(path, this.folder) ? path.slice(start) : [],
    ));
  }

  /** A fuzzer, a website or a folder of tools, which CI may never have built. */
  get isAuxiliary(): boolean {
    return this.packages.length > 0 && this.packages.every((each) => each.role === 'source' && !isProduct(each));
  }

  /** Each package of a workspace but its root, on its own. */
  get members(): Unit[] {
    return this.packages
      .filter(({ folder }) => folder !== this.folder)
      .map((each) => {
        const sets = this.sets.filter((set) => set.package === each || set.folder === this.folder);
        return new Unit(this.project, {
          stack: this.stack,
          folder: each.folder,
          packages: [each],
          sets,
          automates: this.automates,
        });
      });
  }

  has(...names: string[]): boolean {
    return names.some((name) => this.project.snapshot.exists(joinPath(this.folder, name)));
  }

  /** The names of the files directly in its folder that match. */
  named(pattern: RegExp): string[] {
    const names = this.project.snapshot.filesIn(this.folder).map(({ path }) => baseName(path));
    return names.filter((name) => pattern.test(name));
  }

  /** The text of those of the files that exist, joined. */
  async text(...names: string[]): Promise<string> {
    const texts = await Promise.all(names.map((name) => this.project.snapshot.text(joinPath(this.folder, name))));
    return texts.join('\n');
  }

  data(name: string): Promise<DataNode | undefined> {
    return this.project.data(joinPath(this.folder, name));
  }

  dependsOn(wanted: string): boolean {
    return this.sets.some(({ dependencies }) => dependencies.some(({ name }) => name.toLowerCase() === wanted));
  }
}
