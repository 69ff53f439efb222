import { parseRepositoryName } from '../../../base/repository-name.js';
import type { GitHubClient } from '../../../github/client.js';
import { ifFound, isGitHubError } from '../../../github/errors.js';
import { REPEATABLE } from '../../../github/http/call.js';
import { normalRole, ROLES, wireRole } from '../../../rules/access/model/roles.js';
import type { AccessStep } from './step.js';

type Written = Pick<AccessStep, 'outcome' | 'after' | 'link'>;

const REVOKED: Written = { outcome: 'revoked', after: null };

/** Carries out one planned step. A failure is its outcome, so that the run can go on. */
export async function writeStep(
  client: GitHubClient,
  step: AccessStep,
  serverUrl: string,
): Promise<Partial<AccessStep>> {
  try {
    if (step.kind === 'user') return await writeCollaborator(client, step);
    if (step.kind === 'team') return await writeTeam(client, step);
    const written = await writeMembership(client, step);
    return written.after ? { ...written, link: `${serverUrl}/orgs/${step.place}/invitation` } : written;
  } catch (error) {
    if (!isGitHubError(error)) throw error;
    return { outcome: 'failed', note: error.message, uncertain: error.outcomeUnknown || undefined };
  }
}

async function writeCollaborator(
  client: GitHubClient,
  { place, name: username, before, after }: AccessStep,
): Promise<Written> {
  const repository = parseRepositoryName(place);
  const collaborator = { ...repository, username };
  if (before?.invitation !== undefined) {
    const invitation = { ...repository, invitation_id: before.invitation };
    const permissions = ROLES.find((role) => role === after?.role);
    if (permissions && !before.expired) {
      const route = 'PATCH /repos/{owner}/{repo}/invitations/{invitation_id}';
      const { data } = await client.request(route, { ...invitation, permissions }, REPEATABLE);
      return { outcome: 'invited', after: { role: permissions, invitation: before.invitation }, link: data.html_url };
    }
    // If it is gone because it was accepted meanwhile, reading back shows that.
    await ifFound(client.request('DELETE /repos/{owner}/{repo}/invitations/{invitation_id}', invitation, REPEATABLE));
  } else if (!after) {
    await client.request('DELETE /repos/{owner}/{repo}/collaborators/{username}', collaborator, REPEATABLE);
  }
  if (!after) return REVOKED;
  const route = 'PUT /repos/{owner}/{repo}/collaborators/{username}';
  const { status, data } = await client.request(
    route,
    { ...collaborator, permission: wireRole(after.role) },
    REPEATABLE,
  );
  if (status !== 201) return { outcome: 'granted', after };
  return {
    outcome: 'invited',
    after: { role: normalRole(after.role), invitation: Number(data.id) },
    link: data.html_url,
  };
}

async function writeTeam(client: GitHubClient, { place, name, after }: AccessStep): Promise<Written> {
  const repository = parseRepositoryName(place);
  const team = { ...repository, org: repository.owner, team_slug: name };
  if (!after) {
    await client.request('DELETE /orgs/{org}/teams/{team_slug}/repos/{owner}/{repo}', team, REPEATABLE);
    return REVOKED;
  }
  const grant = { ...team, permission: wireRole(after.role) };
  await client.request('PUT /orgs/{org}/teams/{team_slug}/repos/{owner}/{repo}', grant, REPEATABLE);
  return { outcome: 'granted', after };
}

async function writeMembership(
  client: GitHubClient,
  { place: org, kind, name, before, after }: AccessStep,
): Promise<Written> {
  if (!after) {
    await (before?.invitation === undefined
      ? client.request('DELETE /orgs/{org}/memberships/{username}', { org, username: name })
      : client.request('DELETE /orgs/{org}/invitations/{invitation_id}', { org, invitation_id: before.invitation }));
    return REVOKED;
  }
  const isOwner = after.role === 'owner';
  if (kind === 'email') {
    const role = isOwner ? 'admin' : 'direct_member';
    const { data } = await client.request('POST /orgs/{org}/invitations', { org, email: name, role });
    return { outcome: 'invited', after: { ...after, invitation: Number(data.id) } };
  }
  const member = { org, username: name };
  const membership = { ...member, role: isOwner ? 'admin' : 'member' } as const;
  const { data } = await client.request('PUT /orgs/{org}/memberships/{username}', membership, REPEATABLE);
  for (const slug of after.teams ?? []) {
    const route = 'PUT /orgs/{org}/teams/{team_slug}/memberships/{username}';
    await client.request(route, { ...member, team_slug: slug }, REPEATABLE);
  }
  return { outcome: data.state === 'active' ? 'granted' : 'invited', after };
}
