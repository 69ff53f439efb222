import { nameMatcher } from '../../../base/glob.js';
import type { RepositoryName } from '../../../base/repository-name.js';
import { listOf } from '../../../base/words.js';
import { REPORT_LABEL } from '../../../changes/tracking-issue.js';
import type { GitHubClient } from '../../../github/client.js';
import { endsRun, type GitHubError, refusalOf } from '../../../github/errors.js';
import { REPEATABLE } from '../../../github/http/call.js';
import type { LabelPolicy } from '../../../policy/sections/health.js';
import { labelDrift } from '../../../rules/settings/labels.js';
import type { Label } from '../../../snapshot/settings.js';
import { type AddRepairEntry, NOT_READ_BACK } from './journal.js';
import { notKnown, type PlannedRepair, type RepairPlanner } from './kind.js';

interface LabelWrite {
  summary: string;
  /** Its name today; absent for a new label. */
  current?: string;
  /** Absent for a deletion. */
  wanted?: LabelPolicy;
}

export const labelRepair: RepairPlanner = ({ remote, standard }, { isOn }) => {
  const { listed } = remote;
  const { labels } = remote.facts.settings;
  if (!(standard.repair?.labels ?? isOn('labels/missing'))) return undefined;
  if (!labels.known) return notKnown('labels', labels.reason);
  const writes = planLabels(standard.labels, labels.value, standard.repair?.deleteLabels);
  return writes.length > 0 ? repairOf(listed, writes) : undefined;
};

const repairOf = (repository: RepositoryName, writes: readonly LabelWrite[]): PlannedRepair => ({
  kind: 'labels',
  isSureToWrite: true,
  async carryOut({ client, apply }, note) {
    if (apply) await writeLabels(client, repository, writes, note);
    else for (const { summary } of writes) note({ status: 'planned', summary });
  },
});

function planLabels(
  policy: readonly LabelPolicy[],
  labels: readonly Label[],
  doomed: readonly string[] = [],
): LabelWrite[] {
  const drifts = labelDrift(policy, labels);
  const writes = drifts.flatMap(({ wanted, actual, differs }): LabelWrite[] => {
    if (!actual) return [{ summary: `Create the label \`${wanted.name}\``, wanted }];
    if (differs.length === 0) return [];
    const summary = differs.includes('name')
      ? `Rename the label \`${actual.name}\` to \`${wanted.name}\``
      : `Set the ${listOf(differs)} of the label \`${actual.name}\``;
    return [{ summary, current: actual.name, wanted }];
  });
  const isDoomed = nameMatcher(doomed, { ignoreCase: true });
  const deletions = labels.filter(
    (label) => isDoomed(label.name) && label.name !== REPORT_LABEL && !drifts.some(({ actual }) => actual === label),
  );
  return [...writes, ...deletions.map(({ name }) => ({ summary: `Delete the label \`${name}\``, current: name }))];
}

/** The labels as read back decide what was done, as a write whose answer was lost may well have happened. */
async function writeLabels(
  client: GitHubClient,
  { owner, repo }: RepositoryName,
  writes: readonly LabelWrite[],
  note: AddRepairEntry,
): Promise<void> {
  const errors = new Map<LabelWrite, GitHubError>();
  for (const write of writes) {
    const refusal = await refusalOf(send(client, { owner, repo }, write));
    if (refusal && (endsRun(refusal) || refusal.kind === 'forbidden')) throw refusal;
    if (refusal) errors.set(write, refusal);
  }
  const listed = await client.paginate('GET /repos/{owner}/{repo}/labels', { owner, repo });
  const labels = listed.map(({ name, color, description }) => ({ name, color, description: description ?? '' }));
  for (const write of writes) {
    const { summary, current, wanted } = write;
    const holds = wanted ? planLabels([wanted], labels).length === 0 : !labels.some(({ name }) => name === current);
    note(
      holds
        ? { status: 'done', summary }
        : { status: 'failed', summary, reason: errors.get(write)?.message ?? NOT_READ_BACK },
    );
  }
}

function send(client: GitHubClient, repository: RepositoryName, { current, wanted }: LabelWrite): Promise<unknown> {
  const name = current ?? wanted?.name ?? '';
  if (!wanted) return client.request('DELETE /repos/{owner}/{repo}/labels/{name}', { ...repository, name }, REPEATABLE);
  const fields = { ...repository, name, color: wanted.color?.replace('#', ''), description: wanted.description };
  return current === undefined
    ? client.request('POST /repos/{owner}/{repo}/labels', fields, REPEATABLE)
    : client.request('PATCH /repos/{owner}/{repo}/labels/{name}', { ...fields, new_name: wanted.name }, REPEATABLE);
}
