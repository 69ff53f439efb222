import type { Rule } from '../../engine/rule.js';
import { contributingTargets } from './contributing.js';
import { PRESENCE_RULES } from './presence.js';
import { readmePurpose, readmeUsage } from './readme.js';
import { conductContact, securityContact } from './security-contact.js';
import { validTemplates } from './templates.js';

export const COMMUNITY_RULES: readonly Rule[] = [
  ...PRESENCE_RULES,
  readmePurpose,
  readmeUsage,
  securityContact,
  conductContact,
  contributingTargets,
  validTemplates,
];
