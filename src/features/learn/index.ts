export { declarationsFor } from './declarations.js';
export { learn } from './signals.js';
export { planTightening, type PolicyEdit, type Tightening } from './tighten.js';
