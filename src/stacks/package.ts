import type { DataNode } from '../formats/data-node.js';
import type { Declarations, Ecosystem } from './ecosystem.js';
import type { Role } from './sources.js';
import type { LayoutId, PackageKind, StackId } from './vocabulary.js';

export interface Description {
  name?: string;
  kind: PackageKind;
  layout?: LayoutId;
  /** Released to a registry, as far as the manifest tells. */
  published: boolean;
  /** The manifest could be a library's or an app's, so other files have to tell. */
  mayBePublished?: boolean;
}

/** One manifest's worth of the repository's own code. A folder holds at most one per stack. */
export interface Package extends Description {
  /** '' for the root. */
  folder: string;
  stack: StackId;
  /** The manifest's path. */
  manifest: string;
  /** The parsed manifest: package.json, pyproject.toml, Pipfile or Cargo.toml. Absent if it does not parse. */
  data?: DataNode;
  /** `source`, or `test` or `docs` for a package that only serves those. */
  role: Role;
  /** The folder of the workspace that owns it, which is its own folder for a workspace's root. */
  workspaceRoot?: string;
}

/** What one folder declares in one ecosystem, in however many files. */
export interface DependencySet extends Declarations {
  stack: StackId;
  ecosystem: Ecosystem;
  /** The main manifest. */
  path: string;
  /** Absent for a folder of mere settings or tools. */
  package?: Package;
  /** Undefined where it cannot be told. */
  kind?: PackageKind;
}

/** Packages for tests, docs, tools and fuzzing do not make a monorepo. */
export const isProduct = ({ role, folder }: Pick<Package, 'role' | 'folder'>): boolean =>
  role === 'source' && !/(^|\/)(\.|(tools?|scripts?|hack|build|fuzz|xtask|ci|website|www)(\/|$))/.test(folder);
