import { endDates, type Runtime, versionFile } from '../runtime.js';

export const runtime: Runtime = {
  title: 'Go',
  precision: 2,
  ends: endDates('1.20=2024-02-06 1.21=2024-08-13 1.22=2025-02-11 1.23=2025-08-12 1.24=2026-02-10 1.25=2026-08-19'),
  setupActions: { 'actions/setup-go': { version: 'go-version', versionFile: 'go-version-file' } },
  images: ['golang', 'cimg/go'],
  versionInImage: /:(1\.\d[\d.]*)/,
  sources: [
    { file: /^go\.mod$/, kind: 'range', at: /^go (\S+)/m, isMinimum: true },
    { file: /^go\.mod$/, kind: 'pin', at: /^toolchain go(\S+)/m },
    versionFile(/^\.go-version$/),
  ],
  toolNames: ['go', 'golang'],
  declareIn: 'the `go` line of go.mod',
};
