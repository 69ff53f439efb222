import { serverUrl } from '../../../base/host.js';
import { StarterFiles } from '../../../rules/community/starter-files.js';
import { audit, type AuditRequest } from '../audit.js';
import type { AuditReport } from '../audit-report.js';
import type { AuditContext } from '../judge-repository.js';
import type { RepairRequest } from '../options.js';
import { needsOf, type RepairNeeds } from './needs.js';
import { checkStarters } from './onboard.js';
import { repairAll } from './repair.js';
import { REPAIR_KINDS } from './repair-report.js';

/** An audit, and then its repairs. Nothing is written until every repository has been read. */
export async function remediate(
  request: AuditRequest,
  repair: RepairRequest,
  context: AuditContext,
): Promise<AuditReport> {
  const { host, client, auditor, standards } = context;
  const { suiteRoot } = host;
  const { apply, diffs, only } = repair;
  checkStarters(auditor, suiteRoot);
  const kinds = only.length > 0 ? only : REPAIR_KINDS;
  const needs: RepairNeeds[] = [];
  const report = await audit(
    { ...request, onJudged: async (judged) => void needs.push(await needsOf(judged, kinds, context)) },
    context,
  );
  host.progress(apply ? 'Making the repairs.' : 'Planning the repairs.');
  const repaired = await repairAll(needs, {
    ...{ client, suiteRoot, standards, apply, diffs, progress: host.progress },
    coversAllOf: (owner) =>
      !report.shard &&
      report.skipped.filtered + report.notRead.length === 0 &&
      report.owners.some((each) => each.toLowerCase() === owner.toLowerCase()),
    starters: new StarterFiles({ suiteRoot, serverUrl: serverUrl(host.env) }),
    pullRequest: auditor.merged('pullRequest'),
  });
  return { ...report, repair: repaired };
}
