import type { Rule } from '../../rules/rule.js';

export const PORTABILITY_RULES: readonly Rule[] = [];
