import { endDates, type Runtime, versionFile } from '../runtime.js';
import { VERSIONS_FILE } from './syntax.js';

export const runtime: Runtime = {
  title: 'Terraform',
  precision: 2,
  ends: endDates(
    `1.0=2022-05-18 1.1=2022-09-21 1.2=2023-03-08 1.3=2023-06-12 1.4=2023-10-04 1.5=2024-01-17 1.6=2024-04-10
     1.7=2024-06-26 1.8=2024-11-26 1.9=2025-02-27 1.10=2025-05-14 1.11=2025-08-20 1.12=2025-11-19 1.13=2026-04-29`,
  ),
  otherEnds: endDates('1.14=2026-08-26'),
  setupActions: { 'hashicorp/setup-terraform': { version: 'terraform_version' } },
  images: ['hashicorp/terraform'],
  versionInImage: /:(\d\.\d[\d.]*)/,
  sources: [
    versionFile(/^\.(terraform-version|tfswitchrc)$/),
    { file: VERSIONS_FILE, kind: 'range', at: /^[ \t]*required_version\s*=\s*"([^"\n]+)"/m },
  ],
  toolNames: ['terraform'],
  declareIn: '`required_version` or .terraform-version',
  // Terraform took its operators from RubyGems.
  ranges: async () => (await import('../ruby/ranges.js')).gemRanges,
};
