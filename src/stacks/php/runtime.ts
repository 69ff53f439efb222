import { endDates, type Runtime, versionFile } from '../runtime.js';

export const runtime: Runtime = {
  title: 'PHP',
  precision: 2,
  ends: endDates(
    '5.6=2018-12-31 7.0=2019-01-10 7.1=2019-12-01 7.2=2020-11-30 7.3=2021-12-06 7.4=2022-11-28 8.0=2023-11-26 8.1=2025-12-31 8.2=2026-12-31 8.3=2027-12-31 8.4=2028-12-31 8.5=2029-12-31',
  ),
  setupActions: { 'shivammathur/setup-php': { version: 'php-version', versionFile: 'php-version-file' } },
  images: ['php'],
  versionInImage: /:([5-9]\.\d[\d.]*)/,
  sources: [
    { file: /^composer\.json$/, kind: 'range', at: ['require', 'php'] },
    { file: /^composer\.json$/, kind: 'target', at: ['config', 'platform', 'php'] },
    versionFile(/^\.php-version$/),
  ],
  toolNames: ['php'],
  declareIn: '`require.php`',
  ranges: async () => (await import('./ranges.js')).composerRanges,
};
