import type { Rule } from '../engine/rule.js';
import { AGENT_RULES } from './agents/rules.js';
import { contributingTargets } from './community/contributing.js';
import { PRESENCE_RULES } from './community/presence.js';
import { readmePurpose, readmeUsage } from './community/readme.js';
import { securityContact } from './community/security-contact.js';
import { validTemplates } from './community/templates.js';
import { CODEOWNERS_RULES } from './ownership/codeowners.js';

export const HEALTH_RULES: readonly Rule[] = [
  ...PRESENCE_RULES,
  readmePurpose,
  readmeUsage,
  securityContact,
  contributingTargets,
  validTemplates,
  ...AGENT_RULES,
  ...CODEOWNERS_RULES,
];
