import type { Rule } from '../../rules/rule.js';
import { pinnedActions } from './pinned-actions.js';

export const WORKFLOWS_RULES: readonly Rule[] = [pinnedActions];
