import type { Rule } from '../../rules/rule.js';

export const LAYOUT_RULES: readonly Rule[] = [];
