export { briefFor } from './brief.js';
