export { type Base, openBase } from './base.js';
export { check } from './check.js';
export { withOnlineFacts } from './online-facts.js';
export { sarifOf } from './sarif.js';
export { baselineInherited, trustBase } from './trust.js';
