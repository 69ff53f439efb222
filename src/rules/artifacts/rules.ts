import type { Rule } from '../../engine/rule.js';
import { committed } from './committed.js';
import { conflictMarkers } from './conflict-markers.js';
import { credentials } from './credentials.js';
import { gitignore } from './gitignore.js';
import { largeFiles } from './large-files.js';
import { lineEndings } from './line-endings.js';
import { unparsable } from './unparsable.js';

export const ARTIFACTS_RULES: readonly Rule[] = [
  committed,
  credentials,
  conflictMarkers,
  largeFiles,
  gitignore,
  lineEndings,
  unparsable,
];
