import type { Schema } from '../formats/schema.js';
import type { DetectionOverrides } from '../project/overrides.js';
import { PULL_REQUEST_SCHEMA, type PullRequestOptions } from './pull-request.js';
import { CUSTOM_SCHEMA, type Declaration } from './sections/custom.js';
import { ACCESS_SCHEMA, type AccessSection } from './sections/access.js';
import { APPLIED_CONVENTIONS_SCHEMA, type AppliedConventionsSection } from './sections/applied-conventions.js';
import { DETECT_SCHEMA } from './sections/detect.js';
import { PROMOTION_SCHEMA, type PromotionSection } from './sections/promotion.js';
import { SCORE_SCHEMA, type ScoreSection } from './sections/score.js';
import { HEALTH_SCHEMA, type HealthSection } from './sections/health.js';
import { QA_SCHEMA, type QaSection } from './sections/qa.js';
import { SYNC_SCHEMA, type SyncEntry } from './sections/sync.js';

// A feature's part of the policy has a file in sections/, with its type and its schema, and a line in each list here.

export interface Sections {
  access: AccessSection;
  appliedConventions: AppliedConventionsSection;
  detect: DetectionOverrides;
  pullRequest: PullRequestOptions;
  promotion: PromotionSection;
  qa: QaSection;
  score: ScoreSection;
  custom: Declaration[];
  health: HealthSection;
  sync: SyncEntry[];
}

export const SECTION_SCHEMAS: Record<keyof Sections, Schema> = {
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
