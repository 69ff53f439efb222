import type { DataNode } from '../formats/data-node.js';
import type { Description } from './package.js';
import type { Sources } from './sources.js';
import type { StackId } from './vocabulary.js';

export interface Manifest {
  project: Sources;
  folder: string;
  /** The manifest's path. */
  path: string;
  /** For a JSON or TOML manifest that parses. */
  data: DataNode | undefined;
  /** Empty if it cannot be read. */
  text: string;
  /** Whether a file or folder exists, relative to the manifest. */
  has: (...paths: string[]) => boolean;
}

/** All that detection knows of a stack. A new stack is one of these and a line in stacks.ts. */
export interface Stack {
  id: StackId;
  title: string;
  /** Of its source files. */
  extensions: readonly string[];
  /** File names that make a folder a package; the earliest pattern that matches names its manifest. */
  manifests: readonly RegExp[];
  /** Root files that show the stack without being a package. */
  markers?: readonly string[];
  /** Its programs run without a manifest, so most of the code being in its language shows it too. */
  runsBare?: true;
  /** Undefined if the folder is not a package after all. */
  describe?: (manifest: Manifest) => Description | undefined | Promise<Description | undefined>;
  /** The workspace that `folder` declares, as its member globs. */
  membersAt?: (project: Sources, folder: string) => Promise<string[] | undefined>;
}
