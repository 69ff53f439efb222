import { stringify } from 'yaml';

export const POLICY = '.github/governance.yml';
export const LOCK = '.github/governance-lock.json';

/** Numbered lines, with `edits` by line number. */
export const lines = (edits = {}, name = 'line') =>
  Array.from({ length: 9 }, (_, index) => `${edits[index + 1] ?? `${name} ${index + 1}`}\n`).join('');

export const policy = (...entries) => ({
  [POLICY]: stringify({ sync: entries.map((entry) => ({ repository: 'acme/template', ...entry })) }),
});

export const manifest = (content) => ({ 'sync-manifest.json': JSON.stringify(content) });

export const fatesOf = ({ files }) => Object.fromEntries(files.map(({ path, fate }) => [path, fate]));

export const binary = (last) => Buffer.from([0, 13, 10, 255, last]);
