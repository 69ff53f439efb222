import { type Host, serverUrl } from '../../../base/host.js';
import { PolicyLoader } from '../../../policy/load.js';
import { StarterFiles } from '../../../rules/community/starter-files.js';
import { Standards } from '../../../rules/settings/standards.js';
import { audit, type AuditRequest } from '../audit.js';
import type { AuditReport } from '../audit-report.js';
import { type Needs, needsOf } from './needs.js';
import { callerPlanner, checkStarters } from './onboard.js';
import { repairAll } from './repair.js';
import { REPAIR_KINDS } from './repair-report.js';
import type { RepairRequest } from './repair-request.js';

/** An audit, and then its repairs. Nothing is written until every repository has been read. */
export async function remediate(request: AuditRequest, repair: RepairRequest, host: Host): Promise<AuditReport> {
  const { client, auditor } = request;
  const { suiteRoot } = host;
  const { apply, diffs, only } = repair;
  checkStarters(auditor, suiteRoot);
  const planCallers = callerPlanner(client, suiteRoot);
  const suite = await new PolicyLoader(host, request.sourceToken).load();
  const planning = { suite, planCallers, kinds: only.length > 0 ? only : REPAIR_KINDS };
  const needs: Needs[] = [];
  const report = await audit(
    { ...request, onJudged: async (judged) => void needs.push(await needsOf(judged, planning)) },
    host,
  );
  host.progress(apply ? 'Making the repairs.' : 'Planning the repairs.');
  const repaired = await repairAll(needs, {
    ...{ client, apply, diffs, planCallers, progress: host.progress },
    coversAllOf: (owner) =>
      !report.shard &&
      report.skipped.filtered + report.notRead.length === 0 &&
      report.owners.some((each) => each.toLowerCase() === owner.toLowerCase()),
    standards: await Standards.of(auditor, suiteRoot),
    starters: new StarterFiles({ suiteRoot, serverUrl: serverUrl(host.env) }),
    pullRequest: auditor.merged('pullRequest'),
  });
  return { ...report, repair: repaired };
}
