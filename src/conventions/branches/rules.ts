import type { Rule } from '../../rules/rule.js';

export const BRANCHES_RULES: readonly Rule[] = [];
