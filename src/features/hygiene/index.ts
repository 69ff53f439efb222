export { runHygiene } from './hygiene.js';
