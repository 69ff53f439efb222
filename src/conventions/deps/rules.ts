import type { Rule } from '../../rules/rule.js';

export const DEPS_RULES: readonly Rule[] = [];
