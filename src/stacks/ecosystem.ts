import type { DataFormat } from '../formats/data.js';
import type { DataNode } from '../formats/data-node.js';
import { type Constraint, type Declared, type Dependency, usualConstraintOf } from './dependency.js';
import type { Sources } from './sources.js';

export type Reader = (project: Sources, path: string) => Promise<Declared[]>;

/** What one folder declares, and the folder that installs for it: its workspace's root, or its own. */
export interface Declarations {
  folder: string;
  root: string;
  dependencies: Dependency[];
}

/** One way to declare and install dependencies. */
export interface Ecosystem {
  /** As Dependabot names it. */
  id: string;
  /** By file name. The earliest that a folder has is its main manifest. */
  manifests: readonly [name: RegExp, read: Reader][];
  /** The `*.txt` files in a folder of this name belong to the folder above, and are read as the last of `manifests`. */
  listFolder?: string;
  /** The package managers, the default first, with the lockfiles that they write. */
  managers: Record<string, readonly string[]>;
  /** The manager that a manifest names, which counts for more than a lockfile. */
  declaredManager?: (project: Sources, set: Declarations) => Promise<string | undefined>;
  /** The manager that has settings, which count where there is no lockfile. */
  configuredManager?: (project: Sources, set: Declarations) => Promise<string | undefined>;
  /** Matches the name of a file that makes a folder the root of a build of several modules. */
  buildRoot?: RegExp;
  /** `never`: the manifest fixes versions, and lockfiles are rare. `each-package`: no workspace has one for all. */
  locks?: 'never' | 'each-package';
  /** Where `locks` is `never`: this one is installed to be run, and nothing else fixes its versions. */
  needsLock?: (project: Sources, set: Declarations) => Promise<boolean>;
  /** The settings say that there is to be no lockfile. */
  optsOutOfLock?: (project: Sources, set: Declarations) => Promise<boolean>;
  /** Something other than a lockfile fixes every version. */
  isPinned?: (project: Sources, set: Declarations) => boolean;
  /** Absent where `usualConstraintOf` is right. */
  constraintOf?: (version: string) => Constraint;
  /** What an app should write: `exact` versions, `locked` ranges, or `any` range, as the resolver is made for them. */
  appVersions: 'exact' | 'locked' | 'any';
  /** What its tools leave in the tree: a line for .gitignore, what that is, and a file inside. */
  outputs?: readonly [pattern: string, what: string, inside: string][];
  /** How to tell an app whose dependencies no file lists. */
  unlisted?: {
    /** Matches the path of a file that may list them. */
    lists: RegExp;
    usualList: string;
    /** Matches the path of a file that an app starts from. */
    entry: RegExp;
    /** Its group is a framework that such a file imports. */
    framework: RegExp;
    /** Matches a command that installs packages by name. */
    install: RegExp;
  };
  /** The names that other packages in a lockfile need beside them. Undefined if that lockfile does not say. */
  neededIn?: (lockfile: string) => string[] | undefined;
  /** The ways in which code may mention a dependency. Absent where use cannot be told from names. */
  spellingsOf?: (name: string) => (string | RegExp)[];
}

export const constraintOf = (version: string, ecosystem: Ecosystem): Constraint =>
  (ecosystem.constraintOf ?? usualConstraintOf)(version);

export const fromData =
  (read: (root: DataNode) => Declared[], format?: DataFormat): Reader =>
  async (project, path) => {
    const root = await project.data(path, format);
    return root ? read(root) : [];
  };

export const fromText =
  (read: (content: string, path: string) => Declared[]): Reader =>
  async ({ snapshot }, path) =>
    read((await snapshot.text(path)) ?? '', path);
