import { importCases } from '../../support/cases.js';

await importCases(import.meta.url);
