import type { Rule } from '../../rules/rule.js';

export const NAMING_RULES: readonly Rule[] = [];
