import type { Rule } from '../../rules/rule.js';

export const STANDARDS_RULES: readonly Rule[] = [];
