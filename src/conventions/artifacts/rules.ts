import type { Rule } from '../../rules/rule.js';
import { unparsable } from './unparsable.js';

export const ARTIFACTS_RULES: readonly Rule[] = [unparsable];
