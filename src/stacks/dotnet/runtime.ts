import { endDates, type Runtime } from '../runtime.js';

export const runtime: Runtime = {
  title: '.NET',
  precision: 1,
  ends: endDates('3=2022-12-13 5=2022-05-10 6=2024-11-12 7=2024-05-14 8=2026-11-10 9=2026-11-10 10=2028-11-14'),
  setupActions: { 'actions/setup-dotnet': { version: 'dotnet-version', versionFile: 'global-json-file' } },
  images: ['dotnet/sdk', 'dotnet/aspnet', 'dotnet/runtime'],
  versionInImage: /:(\d+\.\d[\d.]*)/,
  sources: [
    { file: /^global\.json$/, kind: 'pin', at: ['sdk', 'version'] },
    {
      file: /\.(cs|fs|vb)proj$|^Directory\.Build\.props$/,
      kind: 'target',
      at: /<TargetFramework(?:s|Version)?\b[^<>]*>([^<]+)/,
    },
  ],
  toolNames: ['dotnet', 'dotnet-core'],
  otherNames: ['dotnetcore', 'aspnet', '.net'],
  declareIn: '`TargetFramework` or global.json',
};
