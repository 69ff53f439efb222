export { planCallers, suiteOf } from './repository.js';
export { PLACEHOLDER_SUITE, renderStarter } from './starters.js';
