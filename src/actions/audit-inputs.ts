import { input } from './inputs.js';
import { SELECTION_INPUTS } from './selection-inputs.js';

// What health-audit takes and gives besides, when it reads over the API.

export const AUDIT_INPUTS = { ...SELECTION_INPUTS, deep: input.flag(false), cache: input.flag(true) };

export const AUDIT_OUTPUTS = { repositories: '', 'not-read': '' };
