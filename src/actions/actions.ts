import type { Action } from './action.js';

/** One row for each folder in actions/. */
export const ACTIONS: Record<string, () => Promise<{ action: Action }>> = {};
