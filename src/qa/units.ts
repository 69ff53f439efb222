import { groupBy } from '../base/collections.js';
import { baseName, foldersUpFrom, isInside, joinPath } from '../base/paths.js';
import type { DataNode } from '../formats/data-node.js';
import { dependencySetsOf, type DependencySet, isScaffold } from '../project/dependencies/manifests.js';
import { detectionOf, isProduct, type Package } from '../project/detection.js';
import type { Project } from '../project/project.js';
import type { StackId } from '../project/vocabulary.js';

const AUTOMATION =
  /^(GNUmakefile|[Mm]akefile|[Jj]ustfile|Taskfile\.ya?ml|tox\.ini|noxfile\.py|\.pre-commit-config\.yaml|\.gitlab-ci\.yml)$/;

/** What is installed and checked as one: a workspace, or a package that is in none. */
export class Unit {
  readonly stack: StackId;
  readonly folder: string;
  readonly packages: readonly Package[];
  readonly sets: readonly DependencySet[];

  constructor(
    readonly project: Project,
    parts: Pick<Unit, 'stack' | 'folder' | 'packages' | 'sets'>,
  ) {
    ({ stack: this.stack, folder: this.folder, packages: this.packages, sets: this.sets } = parts);
  }

  /** The paths of its own files, from its folder. */
  get files(): string[] {
    const start = this.folder === '' ? 0 : this.folder.length + 1;
    return this.project.ownFiles.flatMap(({ path }) => (isInside(path, this.folder) ? path.slice(start) : []));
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
        return new Unit(this.project, { stack: this.stack, folder: each.folder, packages: [each], sets });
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

  /** Whether a Makefile, hook or workflow of the repository already runs a tool. */
  async automates(command: RegExp): Promise<boolean> {
    const { snapshot } = this.project;
    const files = [
      ...foldersUpFrom(this.folder).flatMap((folder) =>
        snapshot.filesIn(folder).filter(({ path }) => AUTOMATION.test(baseName(path))),
      ),
      ...snapshot.filesIn('.github/workflows'),
    ];
    const texts = await Promise.all(files.map(({ path }) => snapshot.text(path)));
    return texts.some((text = '') => command.test(text.replace(/(^|\s)#.*/g, '')));
  }
}

export async function unitsOf(project: Project): Promise<Unit[]> {
  const [{ packages, stacks }, sets] = await Promise.all([detectionOf(project), dependencySetsOf(project)]);
  // Go's `./...` stops at a module's edge, even in a workspace.
  const rootOf = ({ stack, folder, workspaceRoot }: Package): string =>
    stack === 'go' ? folder : (workspaceRoot ?? folder);
  const groups = groupBy(
    packages.filter((each) => !isScaffold(each)),
    (each) => `${each.stack} ${rootOf(each)}`,
  );
  // A .NET test project is the only place where its tests can run; elsewhere such a package is a fixture or a site.
  const isChecked = ({ role, stack }: Package): boolean => role === 'source' || (role === 'test' && stack === 'dotnet');
  const found = [...groups.values()]
    .filter((members) => members.some(isChecked))
    .map((members) => {
      const own = sets.filter((set) => set.package && members.includes(set.package));
      return new Unit(project, { stack: members[0].stack, folder: rootOf(members[0]), packages: members, sets: own });
    });
  const bare = stacks.filter((stack) => !packages.some((each) => each.stack === stack));
  return [...found, ...bare.map((stack) => new Unit(project, { stack, folder: '', packages: [], sets: [] }))];
}

export const isWithin = ({ folder }: { folder: string }, scope: string): boolean =>
  folder === scope || isInside(folder, scope);

/** The root of the project that `folder` is part of or, outside any, the nearest folder that holds some. */
export function scopeOf(units: readonly Unit[], folder: string): string {
  const candidates = foldersUpFrom(folder);
  return (
    candidates.find((above) => units.some((unit) => unit.folder === above)) ??
    candidates.find((above) => units.some((unit) => isWithin(unit, above))) ??
    ''
  );
}
