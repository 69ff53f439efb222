import type { RangeRules } from './versions.js';

/** `range` is what the code supports, `pin` what developers install, and `target` its framework or image. */
export type DeclarationKind = 'range' | 'pin' | 'target';

/** One place where a repository may name a version of its runtime. */
export interface VersionSource {
  /** Matches the file's name. */
  file: RegExp;
  kind: DeclarationKind;
  /** The keys that lead to the value, or a pattern whose first group is the version. */
  at: string[] | RegExp;
  /** The range is a bare minimum. */
  isMinimum?: true;
  /** For a range that is not written by the runtime's usual rules. */
  ranges?: () => Promise<RangeRules>;
}

/** The inputs by which an action is told which version to install. */
export interface SetupAction {
  version: string;
  versionFile?: string;
  /** Without the input, the ref after `@` is the version, as in `dtolnay/rust-toolchain@1.80`. */
  refIsVersion?: true;
}

export interface Runtime {
  title: string;
  /** How many numbers name a release line: Node.js 22, Python 3.13. */
  precision: number;
  /** The last day of security fixes of each line, oldest first. A line that has no date yet is absent. */
  ends: readonly [line: string, date: string][];
  /** Those of ended lines that `qa` is never to choose by itself. */
  otherEnds?: Runtime['ends'];
  /** Some vendors support a line for longer than `ends` says. */
  endsVary?: true;
  /** False for a line that is supported for months only, and so is tested only where a repository names it. */
  isLongTerm?: (line: string) => boolean;
  /** By the action's name, in lower case. */
  setupActions: Record<string, SetupAction>;
  /** Each name also stands for those that end in it, as `node` does for `cimg/node` and for a mirror's. */
  images: readonly string[];
  /** Its first group is the version in such an image's `name:tag`, without the registry and the owner. */
  versionInImage: RegExp;
  sources: readonly VersionSource[];
  /** Its names in .tool-versions and mise.toml. */
  toolNames: readonly string[];
  /** What images, pipelines and hosting platforms also call it, in lower case. */
  otherNames?: readonly string[];
  /** The release line of each name such as `hydrogen`. */
  codenames?: ReadonlyMap<string, string>;
  /** Completes "Set it in …". */
  declareIn: string;
  /** Reads its ranges. Absent where a repository can only name a minimum. */
  ranges?: () => Promise<RangeRules>;
  /** Takes off what is no part of the number, such as a vendor. */
  plainVersion?: (written: string) => string;
}

/** From `line=date` pairs. The dates are those of endoflife.date. */
export const endDates = (pairs: string): Runtime['ends'] =>
  [...pairs.matchAll(/(\S+)=(\S+)/g)].map(([, line = '', date = '']) => [line, date]);

/** A file that holds nothing but the version. */
export const versionFile = (file: RegExp): VersionSource => ({
  file,
  kind: 'pin',
  at: /^(?:ruby-|python-?)?(\w[^\s#]*)/m,
});
