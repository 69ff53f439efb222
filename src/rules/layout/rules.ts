import type { Rule } from '../../engine/rule.js';
import { forProduct } from '../taste.js';
import { groupedByType, largeFolders, testFolders } from './folders.js';
import { nodeEngines, nodeFiles, pyproject, pythonSrc, vsixContents } from './packages.js';
import { required } from './required.js';
import { rootFiles } from './root-files.js';

export const LAYOUT_RULES: readonly Rule[] = [
  required,
  rootFiles,
  testFolders,
  largeFolders,
  groupedByType,
  vsixContents,
  forProduct(nodeFiles),
  nodeEngines,
  pythonSrc,
  pyproject,
];
