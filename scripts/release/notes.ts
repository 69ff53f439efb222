import { breakingSection, changesSection, type Commit } from '../../src/features/qa/release/notes.js';
import * as md from '../../src/report/markdown.js';
import type { Impact } from './managed-files.js';
import type { Release } from './version.js';

export interface Changes {
  breaking: string[];
  impact: Impact[];
  commits: Commit[];
}

export function renderNotes({ previous }: Release, { breaking, impact, commits }: Changes): string {
  const rows = impact.map(({ bundle, dest, change, mode }) => [
    md.text(bundle),
    md.code(dest),
    change,
    mode === 'seed' ? 'seed: only where the file is missing' : mode,
  ]);
  return md.blocks(
    breakingSection(breaking) ?? 'Nothing breaks.',
    '## Managed files',
    rows.length > 0 ? md.table(['Bundle', 'File', 'Change', 'Mode'], rows) : 'No file that repositories sync changes.',
    changesSection(commits, previous),
  );
}
