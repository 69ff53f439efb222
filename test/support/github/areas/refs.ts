import { type Area, found, Refusal } from '../area.js';
import type { Repository } from '../repository.js';
import { demand } from '../world.js';
import { historyOf, writableStore } from './git-data.js';
import { refuseIfEmpty } from './trees.js';

declare module '../repository.js' {
  interface RepositorySettings {
    /** Branches that change only through pull requests. */
    protectedBranches?: string[];
    blocksForcePushes?: boolean;
  }
}

const NO_COMMIT = '0'.repeat(40);
const present = (ref: string, sha: string) => ({ ref, object: { type: 'commit', sha } });

function move(repository: Repository, ref: string, to: string | undefined, force: boolean) {
  const { protectedBranches = [], blocksForcePushes } = repository.settings;
  const from = repository.store.refs().get(ref);
  const rewrites = from !== undefined && to !== undefined && !historyOf(repository, to).has(from);
  if (rewrites && !force) throw new Refusal(422, 'Update is not a fast forward');
  if ((rewrites && blocksForcePushes) || protectedBranches.includes(ref.replace('refs/heads/', ''))) {
    throw new Refusal(422, 'Repository rule violations found');
  }
  writableStore(repository).setRef(ref, to);
}

export const refs: Area = {
  routes: {
    'GET /repos/{owner}/{repo}/git/ref/{ref}': {
      needs: 'contents=read',
      handle({ repository, params }) {
        const sha = repository.store.refs().get(`refs/${params.ref}`);
        if (sha === undefined) refuseIfEmpty(repository);
        return present(`refs/${params.ref}`, found(sha));
      },
    },
    'POST /repos/{owner}/{repo}/git/refs': {
      needs: 'contents=write',
      handle({ repository, body: { ref, sha } }) {
        if (repository.store.refs().has(ref)) throw new Refusal(422, 'Reference already exists');
        move(repository, ref, sha, false);
        return present(ref, sha);
      },
    },
    'PATCH /repos/{owner}/{repo}/git/refs/{ref}': {
      needs: 'contents=write',
      handle({ repository, params, body: { sha, force = false } }) {
        const ref = `refs/${params.ref}`;
        if (!repository.store.refs().has(ref)) throw new Refusal(422, 'Reference does not exist');
        move(repository, ref, sha, force);
        return present(ref, sha);
      },
    },
  },
  resolvers: {
    Mutation: {
      updateRefs(_, { input }, { world, token }) {
        const repository = found(world.repositories.find(({ id }) => `R_${id}` === input.repositoryId));
        demand(token, 'contents=write', repository);
        for (const { name, beforeOid, afterOid, force } of input.refUpdates) {
          const current = repository.store.refs().get(name) ?? NO_COMMIT;
          if ((beforeOid ?? current) !== current) throw new Refusal(422, `${name} is not at ${beforeOid}`);
          move(repository, name, afterOid === NO_COMMIT ? undefined : afterOid, force);
        }
        return { clientMutationId: null };
      },
    },
  },
};
