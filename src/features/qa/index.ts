export { carryCi, uncheckedBy } from './carry/carry.js';
export type { JobVerdict } from './carry/jobs.js';
export { policyTextOf } from './carry/policy-text.js';
export { settingsOf } from './policy-settings.js';
export { describeSecrets, neededSecrets } from './carry/secrets.js';
