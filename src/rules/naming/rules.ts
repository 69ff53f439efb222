import type { Rule } from '../../engine/rule.js';
import { forProduct } from '../taste.js';
import { directories, docs, sourceFiles, testFiles } from './cases.js';
import { caseCollisions, spaces, windowsNames } from './portable.js';
import { vagueFolders } from './vague-folders.js';

export const NAMING_RULES: readonly Rule[] = [
  directories,
  sourceFiles,
  testFiles,
  docs,
  forProduct(spaces),
  caseCollisions,
  windowsNames,
  vagueFolders,
];
