import { noAdmin, outsideCollaborator, redundantGrant, tooManyAdmins } from './rules/collaborators.js';
import { staleInvitation, unusedDeployKey, writableDeployKey } from './rules/credentials.js';
import { drift, expiredGrant } from './rules/declarations.js';
import { baseRole, twoFactor } from './rules/organization.js';
import type { AccessRule } from './rules/rule.js';

export const ACCESS_RULES: readonly AccessRule[] = [
  outsideCollaborator,
  tooManyAdmins,
  noAdmin,
  redundantGrant,
  staleInvitation,
  writableDeployKey,
  unusedDeployKey,
  twoFactor,
  baseRole,
  drift,
  expiredGrant,
];
