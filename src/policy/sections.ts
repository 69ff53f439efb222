import { DETECT_SCHEMA } from '../project/overrides.js';
import { PULL_REQUEST_SCHEMA } from './pull-request.js';
import { ACCESS_SCHEMA } from './sections/access.js';
import { APPLIED_CONVENTIONS_SCHEMA } from './sections/applied-conventions.js';
import { CUSTOM_SCHEMA } from './sections/custom.js';
import { HEALTH_SCHEMA } from './sections/health.js';
import { PROMOTION_SCHEMA } from './sections/promotion.js';
import { QA_SCHEMA } from './sections/qa.js';
import { SCORE_SCHEMA } from './sections/score.js';
import { SYNC_SCHEMA } from './sections/sync.js';

/** A feature's part of the policy has a file in sections/, and a line here. */
export const SECTION_SCHEMAS = {
  access: ACCESS_SCHEMA,
  appliedConventions: APPLIED_CONVENTIONS_SCHEMA,
  detect: DETECT_SCHEMA,
  pullRequest: PULL_REQUEST_SCHEMA,
  promotion: PROMOTION_SCHEMA,
  qa: QA_SCHEMA,
  score: SCORE_SCHEMA,
  custom: CUSTOM_SCHEMA,
  health: HEALTH_SCHEMA,
  sync: SYNC_SCHEMA,
};
