import type { Area } from './area.js';
import { checks } from './areas/checks.js';
import { repositories } from './areas/repositories.js';
import { statuses } from './areas/statuses.js';
import { trees } from './areas/trees.js';
import { workflowRuns } from './areas/workflow-runs.js';

// prettier-ignore
export const AREAS: Area[] = [
  checks,
  repositories,
  statuses,
  trees,
  workflowRuns,
];
