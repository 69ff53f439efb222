import { input } from '../inputs.js';

// Apart from apply-step.ts, which a check does not load.

export const APPLY_INPUTS = {
  config: input.text(),
  'commits-file': input.text(),
  timeout: input.number(undefined, { minimum: 1 }),
  'verify-idempotent': input.flag(false),
};

export const APPLY_OUTPUTS = { 'commits-file': '' };
