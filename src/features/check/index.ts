import type * as OnlineFacts from './online-facts.js';
import type * as Trust from './trust.js';

export { type Base, openBase } from './base.js';
export { check } from './check.js';
export { sarifOf } from './sarif.js';

// These load every rule or the API client, which most runs of their callers never need.
export const trustBase: typeof Trust.trustBase = async (...args) => (await import('./trust.js')).trustBase(...args);
export const baselineInherited: typeof Trust.baselineInherited = async (...args) =>
  (await import('./trust.js')).baselineInherited(...args);
export const withOnlineFacts: typeof OnlineFacts.withOnlineFacts = async (...args) =>
  (await import('./online-facts.js')).withOnlineFacts(...args);
