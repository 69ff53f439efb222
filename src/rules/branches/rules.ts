import type { Rule } from '../../engine/rule.js';
import { branchName } from './name.js';
import { conventionalTitle } from './title.js';
import { undocumentedDev } from './undocumented-dev.js';

export const BRANCHES_RULES: readonly Rule[] = [branchName, conventionalTitle, undocumentedDev];
