import { endDates, type Runtime, versionFile } from '../runtime.js';

export const runtime: Runtime = {
  title: 'Python',
  precision: 2,
  ends: endDates(
    `3.6=2021-12-23 3.7=2023-06-27 3.8=2024-10-07 3.9=2025-10-31 3.10=2026-10-31 3.11=2027-10-31 3.12=2028-10-31
     3.13=2029-10-31 3.14=2030-10-31`,
  ),
  otherEnds: endDates('2.7=2020-01-01 3.4=2019-03-18 3.5=2020-09-30'),
  setupActions: {
    'actions/setup-python': { version: 'python-version', versionFile: 'python-version-file' },
    'astral-sh/setup-uv': { version: 'python-version' },
    'pdm-project/setup-pdm': { version: 'python-version', versionFile: 'python-version-file' },
  },
  images: ['python'],
  versionInImage: /:([23]\.\d[\d.]*|2(?![\d.]))/,
  plainVersion: (version) => (version === '2' ? '2.7' : version),
  sources: [
    { file: /^pyproject\.toml$/, kind: 'range', at: ['project', 'requires-python'] },
    {
      file: /^pyproject\.toml$/,
      kind: 'range',
      at: ['tool', 'poetry', 'dependencies', 'python'],
      ranges: async () => (await import('./ranges.js')).poetryRanges,
    },
    { file: /^setup\.(py|cfg)$/, kind: 'range', at: /\bpython_requires ?= ?["']?([<>=~!][^"'\n]*)/ },
    { file: /^Pipfile$/, kind: 'pin', at: /^python_(?:full_)?version ?= ?["']([^"'\n]+)/m },
    versionFile(/^\.python-version$/),
    { file: /^runtime\.txt$/, kind: 'pin', at: /^python-(\S+)/ },
  ],
  toolNames: ['python'],
  declareIn: '`requires-python` or .python-version',
  ranges: async () => (await import('./ranges.js')).pep440Ranges,
};
