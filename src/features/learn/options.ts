import { option } from '../../base/options.js';
import { SEVERITIES } from '../../findings/finding.js';

export const LEVEL_OPTION = option.choice(SEVERITIES, 'The level of the new rules', 'warning');
