import type { Fact } from '../../../base/fact.js';
import { isDeclined } from '../../../changes/request/body.js';
import { nodesOf } from '../../../github/repositories-query.js';
import type { MaintenancePullRequest } from '../repair/repair-report.js';
import type { RepositoryAnswer } from './answer.js';
import type { RequestNode } from './query.js';

/** The maintenance branch, and the pull requests from it. */
export interface Maintenance {
  tip: string | undefined;
  open: RequestNode | undefined;
  declined: RequestNode[];
  /** The last to be merged. */
  merged: RequestNode | undefined;
  latest: MaintenancePullRequest | undefined;
}

export function maintenanceOf(answer: RepositoryAnswer): Fact<Maintenance> {
  return answer.fact('pulls', ['maintenance'], ({ ref, unmerged, landed }) => {
    // Anyone can open a request from a fork's branch of the same name.
    const own = [...nodesOf(unmerged), ...nodesOf(landed)].filter(({ isCrossRepository }) => !isCrossRepository);
    const [open, merged] = ['OPEN', 'MERGED'].map((wanted) => own.find(({ state }) => state === wanted));
    const declined = own.filter(({ state, body }) => state === 'CLOSED' && isDeclined(body));
    const checks = answer.part('maintenanceChecks')?.ref?.target?.statusCheckRollup?.state;
    const [newest] = open ? [open] : [...declined, merged ?? []].flat().sort((a, b) => b.number - a.number);
    const ifOpen = checks === 'FAILURE' || checks === 'ERROR' ? 'failing' : 'open';
    const state = open ? ifOpen : newest === merged ? 'merged' : 'declined';
    const latest = newest && ({ number: newest.number, url: newest.url, state } as const);
    return { tip: ref?.target?.oid, open, declined, merged, latest };
  });
}
