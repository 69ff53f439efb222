import { noAdmin, outsideCollaborator, redundantGrant, tooManyAdmins } from './collaborators.js';
import { staleInvitation, unusedDeployKey, writableDeployKey } from './credentials.js';
import { drift, expiredGrant } from './declarations.js';
import { baseRole, twoFactor } from './organization.js';
import type { AccessRule } from './rule.js';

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
