export { describeOldCi } from './old-ci.js';
export { planCallers, planInit, suiteOf } from './repository.js';
export { PLACEHOLDER_SUITE, renderStarter } from './starters.js';
