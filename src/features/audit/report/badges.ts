import { join, resolve } from 'node:path';
import type { Host } from '../../../base/host.js';
import { parseRepositoryName } from '../../../base/repository-name.js';
import { writeResultFile } from '../../../base/result-file.js';
import { renderBadge } from '../../../report/badge.js';
import type { StoredAudit } from '../review/audit-review.js';
import { BAND_TONES } from './wording.js';

/** Writes `OWNER/REPO.svg` below `folder` for each repository of the report, and gives the folder's absolute path. */
export function writeBadges({ repos }: StoredAudit, folder: string, host: Host): string {
  for (const { name, score, band } of repos) {
    // The name may come from a file, and must not lead out of the folder.
    const { owner, repo } = parseRepositoryName(name);
    const value = score === null ? 'no score' : `${score}/100`;
    const badge = renderBadge({ label: 'health', value, tone: band ? BAND_TONES[band] : 'muted' });
    writeResultFile(join(folder, owner, `${repo}.svg`), badge, host);
  }
  return resolve(host.cwd, folder);
}
