export { describeAdoption, learnTree } from './learn.js';
export { learnedMarkdown } from './report.js';
export { planTightening, type PolicyEdit, type Tightening } from './tighten.js';
