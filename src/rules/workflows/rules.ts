import type { Rule } from '../../engine/rule.js';
import { gate } from './gate.js';
import { requiredPathFilter } from './path-filters.js';
import { permissions } from './permissions.js';
import { pinnedActions } from './pinned-actions.js';
import { scriptInjection } from './script-injection.js';

export const WORKFLOWS_RULES: readonly Rule[] = [pinnedActions, gate, permissions, scriptInjection, requiredPathFilter];
