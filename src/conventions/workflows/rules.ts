import type { Rule } from '../../rules/rule.js';

export const WORKFLOWS_RULES: readonly Rule[] = [];
