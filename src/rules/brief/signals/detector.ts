import type { Import } from '../../../formats/code/imports.js';
import type { CustomRuleDeclaration } from '../../../policy/sections/custom.js';
import type { StyleUse } from '../../../project/import-styles.js';
import type { StackId } from '../../../stacks/vocabulary.js';

/** One place where an author chose between styles. */
export interface Observation {
  /** The style that it is evidence for. A name such as `utils` is evidence for none. */
  value?: string;
  /** Styles that it neither supports nor breaks. */
  alsoFits?: readonly string[];
  /** Absent when it is about the file as a whole. */
  offset?: number;
}

export interface SourceFile {
  path: string;
  text: string;
  /** The text with its comments and strings blanked. */
  code: string;
  imports: readonly Import[];
  importStyles: readonly StyleUse[];
  /** Its folder holds code of its language other than tests. */
  isBesideSource: boolean;
  /** What the manifests of its package and of those above it depend on. */
  dependencies: ReadonlySet<string>;
}

/** A style that can be a convention. */
export interface CodeStyle {
  value: string;
  /** Completes "87 of 92 files …". */
  claim: string;
  /** The convention as an instruction. */
  instruction: string;
  /** What a custom rule checks to find the outliers. */
  check: Pick<CustomRuleDeclaration, 'case' | 'path' | 'forbid' | 'require' | 'in' | 'imports'>;
}

/** The files that a detector counts, which are also those that its rule judges. */
export interface CountedFiles {
  /** Globs of the ends of paths, at any depth in a package. */
  names: readonly string[];
  /** Globs from the root. */
  exclude?: readonly string[];
  /** More files that count if their code matches. A rule cannot tell them from their neighbours. */
  unmarked?: { names: readonly string[]; holding: RegExp };
}

export interface Detector extends CountedFiles {
  id: string;
  /** Its rule holds for every file that `unmarked` names, test or not. */
  judgesUnmarked?: true;
  styles: readonly CodeStyle[];
  observe(file: SourceFile): Observation[];
}

export interface LanguageProfile {
  id: string;
  title: string;
  stack: StackId;
  detectors: readonly Detector[];
}
