import type { Git } from '../../git/git.js';
import type { Project } from '../../project/project.js';
import type { Release } from './release/release.js';
import type { QaSettings } from './settings.js';
import type { QaPlan } from './step.js';

/** A checkout with its gates planned. */
export interface QaSession {
  root: string;
  project: Project;
  settings: QaSettings;
  plan: QaPlan;
  /** Where the change left its base. */
  base?: { git: Git; commit: string };
  release?: Release;
  loosened: string[];
  notes: string[];
}
