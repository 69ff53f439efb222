export { planRecord } from './record.js';
