import { endDates, type Runtime, versionFile } from '../runtime.js';

/** Those of the long-term lines, from 4 on. */
const CODENAMES = 'argon boron carbon dubnium erbium fermium gallium hydrogen iron jod krypton'.split(' ');

export const runtime: Runtime = {
  title: 'Node.js',
  precision: 1,
  ends: endDates(
    `12=2022-04-30 13=2020-06-01 14=2023-04-30 15=2021-06-01 16=2023-09-11 17=2022-06-01 18=2025-04-30 19=2023-06-01
     20=2026-04-30 21=2024-06-01 22=2027-04-30 23=2025-06-01 24=2028-04-30 25=2026-06-01 26=2029-04-30`,
  ),
  isLongTerm: (line) => Number(line) % 2 === 0,
  otherEnds: endDates('8=2019-12-31 9=2018-06-30 10=2021-04-30 11=2019-06-30'),
  setupActions: { 'actions/setup-node': { version: 'node-version', versionFile: 'node-version-file' } },
  images: ['node', 'nodejs'],
  versionInImage: /^node(?:js)?[:-]?((?:\d\d|[468])(?:\.\d+)*)(?![\d.])/,
  sources: [
    { file: /^package\.json$/, kind: 'range', at: ['engines', 'node'] },
    { file: /^package\.json$/, kind: 'range', at: ['devEngines', 'runtime', 'version'] },
    { file: /^package\.json$/, kind: 'pin', at: ['volta', 'node'] },
    versionFile(/^\.(nvmrc|node-version)$/),
  ],
  toolNames: ['node', 'nodejs'],
  otherNames: ['node.js', 'node_js'],
  codenames: new Map(CODENAMES.map((name, index) => [name, String(4 + 2 * index)])),
  declareIn: '`engines.node` or .nvmrc',
  ranges: async () => (await import('./ranges.js')).npmRanges,
};
