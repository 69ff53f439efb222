/** checklist.yml, compiled by `npm run generate` so that `check` does not parse it. */
declare const checklist: import('./checklist.js').Checklist;
export = checklist;
