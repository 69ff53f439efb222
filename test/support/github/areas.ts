import type { Area } from './area.js';
import { actionsPolicy } from './areas/actions-policy.js';
import { activity } from './areas/activity.js';
import { artifacts } from './areas/artifacts.js';
import { checks } from './areas/checks.js';
import { collaborators } from './areas/collaborators.js';
import { gitData } from './areas/git-data.js';
import { labels } from './areas/labels.js';
import { members } from './areas/members.js';
import { properties } from './areas/properties.js';
import { protection } from './areas/protection.js';
import { pulls } from './areas/pulls.js';
import { refs } from './areas/refs.js';
import { releases } from './areas/releases.js';
import { repositories } from './areas/repositories.js';
import { rulesets } from './areas/rulesets.js';
import { security } from './areas/security.js';
import { settings } from './areas/settings.js';
import { statuses } from './areas/statuses.js';
import { teams } from './areas/teams.js';
import { trackingIssues } from './areas/tracking-issues.js';
import { trees } from './areas/trees.js';
import { users } from './areas/users.js';
import { workflowRuns } from './areas/workflow-runs.js';

// prettier-ignore
export const AREAS: Area[] = [
  actionsPolicy,
  activity,
  artifacts,
  checks,
  collaborators,
  gitData,
  labels,
  members,
  properties,
  protection,
  pulls,
  refs,
  releases,
  repositories,
  rulesets,
  security,
  settings,
  statuses,
  teams,
  trackingIssues,
  trees,
  users,
  workflowRuns,
];
