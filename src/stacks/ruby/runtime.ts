import { endDates, type Runtime, versionFile } from '../runtime.js';

export const runtime: Runtime = {
  title: 'Ruby',
  precision: 2,
  ends: endDates(
    '2.7=2023-03-31 3.0=2024-04-23 3.1=2025-03-26 3.2=2026-03-31 3.3=2027-03-31 3.4=2028-03-31 4.0=2029-03-31',
  ),
  otherEnds: endDates(
    `1.9=2015-02-23 2.0=2016-02-24 2.1=2017-03-31 2.2=2018-03-31 2.3=2019-03-31 2.4=2020-03-31 2.5=2021-03-31
     2.6=2022-03-31`,
  ),
  setupActions: { 'ruby/setup-ruby': { version: 'ruby-version' }, 'actions/setup-ruby': { version: 'ruby-version' } },
  images: ['ruby'],
  versionInImage: /:([2-9]\.\d[\d.]*)/,
  sources: [
    versionFile(/^\.ruby-version$/),
    { file: /^Gemfile$/, kind: 'range', at: /^ruby[ (]["']([^"'\n#]+(?:["'], ?["'][^"'\n#]+)?)["']/m },
    {
      file: /\.gemspec$/,
      kind: 'range',
      at: /\brequired_ruby_version[^"'\n]{1,40}["']([^"'\n#]+(?:["'], ?["'][^"'\n#]+)?)["']/,
    },
  ],
  toolNames: ['ruby'],
  otherNames: ['rvm'],
  declareIn: '.ruby-version or `required_ruby_version`',
  ranges: async () => (await import('./ranges.js')).gemRanges,
};
