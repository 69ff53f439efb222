export { findTemplates } from './config.js';
export { type FirstSync, foreseeFirstSync } from './first-sync.js';
