import type { LanguageName } from '../formats/code/languages.js';
import type { DataNode } from '../formats/data-node.js';
import type { Ecosystem } from './ecosystem.js';
import type { Description } from './package.js';
import type { QaSupport } from './recipe.js';
import type { Runtime } from './runtime.js';
import type { Sources } from './sources.js';
import type { LayoutId, NameCase, Registry, StackId } from './vocabulary.js';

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

/** What the language's style guide, or failing that its ecosystem, expects. The first case is the one to suggest. */
export interface Naming {
  files: readonly NameCase[];
  folders: readonly NameCase[];
  /** The cases of a file that `files` does not fit. None where a tool dictates the name. */
  exception?: (path: string, exists: (path: string) => boolean) => readonly NameCase[] | undefined;
}

/** What shows that a package is released to its registry. */
export interface Publishing {
  /** Where the `package` gate's files can be published. */
  registry?: Registry;
  /** Matches a command, an action or a setting that releases it. */
  command: RegExp;
  /** Global. Its group is the names that a README says to install, or links to on the registry. */
  install: RegExp;
  /** That of a library, if an app has another. */
  layout?: LayoutId;
}

export interface Codeql {
  /** CodeQL's name for it. */
  language: string;
  /** The languages that it analyzes, if not all of the stack's. */
  files?: readonly LanguageName[];
  /** Those that it cannot analyze without a build. */
  built?: readonly LanguageName[];
}

/** All that is known of a language or a tool. docs/project/architecture.md says how to add one. */
export interface Stack {
  id: StackId;
  title: string;
  /** What people also call it, in lower case. */
  aliases?: readonly string[];
  /** Of its source files. formats/code/languages.ts has their extensions. */
  languages: readonly LanguageName[];
  /** Matches the path of a file that holds tests. */
  testFiles?: RegExp;
  /** File names that make a folder a package; the earliest pattern that matches names its manifest. */
  manifests: readonly RegExp[];
  /** Root files that show the stack without being a package. */
  markers?: readonly string[];
  /** Its programs run without a manifest, so most of the code being in its language shows it too. */
  runsBare?: true;
  /**
   * For a stack that builds or deploys other code: matches the path of a file that shows it. It has no packages, and
   * the rules judge it only where it is what the repository is for.
   */
  supports?: RegExp;
  /** Needed with `manifests`. It gives undefined if the folder is not a package after all. */
  describe?: (manifest: Manifest) => Description | undefined | Promise<Description | undefined>;
  publishing?: Publishing;
  /** The version that a manifest states, which a release's tag must match. `root` is the manifest of its workspace. */
  versionIn?: (manifest: Pick<Manifest, 'data' | 'text'> & { root?: DataNode }) => string | undefined;
  /** The workspace that `folder` declares, as its member globs. */
  membersAt?: (project: Sources, folder: string) => Promise<string[] | undefined>;
  /** A workspace that is a member of another is built from that one's root. */
  nestsWorkspaces?: true;
  ecosystems?: readonly Ecosystem[];
  runtime?: Runtime;
  qa?: QaSupport;
  naming?: Naming;
  codeql?: Codeql;
}
