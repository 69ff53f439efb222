export type { AwaitedJob } from './carry/awaited.js';
export { carryCi, planWith } from './carry/carry.js';
export { handoverOf, WAITING_JOB } from './carry/handover.js';
export type { JobVerdict } from './carry/jobs.js';
export { policyTextOf } from './carry/policy-text.js';
export { settingsOf } from './policy-settings.js';
export { describeSecrets, neededSecrets } from './carry/secrets.js';
