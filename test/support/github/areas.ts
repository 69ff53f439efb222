import type { Area } from './area.js';
import { checks } from './areas/checks.js';
import { gitData } from './areas/git-data.js';
import { labels } from './areas/labels.js';
import { pulls } from './areas/pulls.js';
import { refs } from './areas/refs.js';
import { repositories } from './areas/repositories.js';
import { statuses } from './areas/statuses.js';
import { trees } from './areas/trees.js';
import { workflowRuns } from './areas/workflow-runs.js';

// prettier-ignore
export const AREAS: Area[] = [
  checks,
  gitData,
  labels,
  pulls,
  refs,
  repositories,
  statuses,
  trees,
  workflowRuns,
];
