import type { Rule } from '../../engine/rule.js';
import { groupedByType, largeFolders, testFolders } from './folders.js';
import { nodeEngines, nodeFiles } from './node-package.js';
import { pyproject, pythonSrc } from './python-project.js';
import { required } from './required.js';
import { rootFiles } from './root-files.js';
import { vsixContents } from './vsix.js';

export const LAYOUT_RULES: readonly Rule[] = [
  required,
  rootFiles,
  testFolders,
  largeFolders,
  groupedByType,
  vsixContents,
  nodeFiles,
  nodeEngines,
  pythonSrc,
  pyproject,
];
