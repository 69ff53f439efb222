import { unique } from '../../../base/collections.js';
import { GovernanceError } from '../../../base/errors.js';
import type { Env } from '../../../base/host.js';
import { directoryOf } from '../../../rules/access/model/directory.js';
import { type RepositoryWithOwner, sameName } from '../../../rules/access/model/model.js';
import { personIn } from '../../../rules/access/model/people.js';
import { reaches } from '../../../rules/access/model/roles.js';
import { type AccessStep, isPlanned } from './step.js';

/**
 * Throws unless the workflow's actors administer every repository, and own each organization whose members would change.
 * A re-run keeps the first run's actor, so whoever asked for it is checked too.
 */
export function requireAdmins(steps: readonly AccessStep[], targets: readonly RepositoryWithOwner[], env: Env): void {
  const { GITHUB_ACTOR: actor, GITHUB_TRIGGERING_ACTOR: rerunner } = env;
  if (!actor || !rerunner) {
    throw new GovernanceError('The runner did not tell who started this run, so nothing was changed.', {
      hint: '`admins-only` needs GITHUB_ACTOR and GITHUB_TRIGGERING_ACTOR.',
    });
  }
  const organizations = steps
    .filter((step) => isPlanned(step) && (step.kind === 'member' || step.kind === 'email'))
    .map(({ place }) => targets.find(({ owner }) => sameName(owner.login, place))?.owner);
  for (const login of unique([actor, rerunner])) {
    const refuse = (role: string): GovernanceError =>
      new GovernanceError(
        `${login} ${login === actor ? 'started this run' : 'ran this again'} and is not seen to be ${role}, so nothing was changed.`,
        { hint: `Ask ${role} to start a new run.` },
      );
    if (!targets.every((target) => reaches(personIn(target, login), 'admin')))
      throw refuse('an admin of each repository');
    if (!organizations.every((owner) => owner && directoryOf(owner).isOwner(login)))
      throw refuse('an owner of the organization');
  }
}
