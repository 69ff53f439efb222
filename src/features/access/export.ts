import { Document, visit } from 'yaml';
import { compareText } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import type { RepositorySelection, UnreadRepo } from '../../github/selection.js';
import type { Policy } from '../../policy/policy.js';
import type { AccessSection, DeclaredLists } from '../../policy/sections/access.js';
import { type AccessDeclaration, accessDeclarationsOf, CUSTOM_PREFIX } from '../../rules/access/model/declared.js';
import { driftGap, managedNames } from '../../rules/access/model/drift.js';
import { loginKey, type RepositoryWithOwner, sameName } from '../../rules/access/model/model.js';
import { isCustom } from '../../rules/access/model/roles.js';
import { directAccessOf, type GranteeKind } from '../../rules/access/model/standing.js';
import { type AccessReading, readAccess } from './read/access.js';
import type { AccessSession } from './session.js';

export interface AccessExport {
  policy: { access: AccessSection };
  /** Left out, since a short list would declare the others unwanted. */
  notRead: UnreadRepo[];
  warnings: string[];
}

export async function runExport(
  { client, countsOnly }: AccessSession,
  selection: RepositorySelection,
  policy: Policy,
  now: Date,
): Promise<AccessExport> {
  if (countsOnly)
    throw new GovernanceError('This run is public, and an export names people.', {
      hint: 'Add --show-private; in a workflow, `show-private: true`.',
    });
  return exportAccess(await readAccess(client, selection, { now, exactTeams: () => true }), policy, now);
}

/** Today's grants and live invitations as an `access:` section. It keeps the dates that the policy gives them. */
export function exportAccess({ targets, notRead }: AccessReading, policy: Policy, now: Date): AccessExport {
  const declarationOf = accessDeclarationsOf(policy, now);
  const repositories: Record<string, DeclaredLists> = {};
  const result: AccessExport = { policy: { access: { repositories } }, notRead: [...notRead], warnings: [] };
  for (const target of targets) {
    const { name } = target.repo;
    const reason = driftGap(target, { teams: [], collaborators: [] });
    if (reason) result.notRead.push({ name, reason });
    else repositories[name] = listsOf(target, declarationOf(name), result.warnings);
  }
  return result;
}

function listsOf(target: RepositoryWithOwner, declaration: AccessDeclaration, warnings: string[]): DeclaredLists {
  const entries = (kind: GranteeKind): { name: string; role: string; expires?: string }[] =>
    managedNames(target, kind)
      .sort((a, b) => compareText(loginKey(a), loginKey(b)))
      .map((name) => {
        const [{ role, atMost } = { role: 'read' }] = directAccessOf(target, kind, name);
        if (atMost) warnings.push(`${name} has ${role} on ${target.repo.name}, but the direct grant may be lower.`);
        const declared = declaration[kind === 'team' ? 'teams' : 'collaborators']?.find((grant) =>
          sameName(grant.name, name),
        );
        if (declared?.expired) warnings.push(`The grant of ${name} on ${target.repo.name} has expired.`);
        const expires = declared?.expired ? undefined : declared?.expires;
        return { name, role: isCustom(role) ? CUSTOM_PREFIX + role : role, expires };
      });
  const teams = entries('team').map(({ name, ...terms }) => ({ team: name, ...terms }));
  return {
    teams: target.owner.type === 'organization' ? teams : undefined,
    collaborators: entries('user').map(({ name, ...terms }) => ({ login: name, ...terms })),
  };
}

/** One line for each grant. */
export function exportYaml({ policy }: AccessExport): string {
  const document = new Document(policy);
  visit(document, {
    Map(key, node) {
      if (typeof key === 'number') node.flow = true;
    },
  });
  return document.toString({ lineWidth: 0 });
}
