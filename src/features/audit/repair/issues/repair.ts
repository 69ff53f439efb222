import { ignoreUnknown } from '../../../../base/fact.js';
import { count, listOfNames } from '../../../../base/words.js';
import {
  issueOf,
  outcomeFor,
  reportIn,
  type TrackingIssue,
  type TrackingResult,
  updateTrackingIssue,
} from '../../../../changes/tracking-issue.js';
import { findRule } from '../../../../engine/codes.js';
import { projectOf } from '../../../../engine/evaluate.js';
import { fails, type Finding } from '../../../../findings/finding.js';
import { ownersOf } from '../../../../formats/codeowners.js';
import { codeownersOf } from '../../../../rules/ownership/codeowners.js';
import { ALL_RULES } from '../../../../rules/reference.js';
import type { JudgedRepository } from '../../judge-repository.js';
import type { RepairEntry } from '../journal.js';
import { notKnown, type PlannedRepair, type RepairPlanner } from '../kind.js';
import { isFitForPublic, issueText, rulesListedIn } from './text.js';

const SCOPE = 'findings';
const TITLE = 'Findings of the governance audit';

const WRITES: Partial<Record<TrackingResult['outcome'], string>> = {
  opened: 'Open an issue on the findings',
  reopened: 'Reopen the issue on the findings',
  updated: 'Update the issue on the findings',
  closed: 'Close the issue, as nothing is left',
};

/** Tells a repository's code owners of its errors and warnings, in one issue. */
export const issueRepair: RepairPlanner = async (judged, { isNamed }) => {
  const { report, remote, standard } = judged;
  if (!(standard.repair?.issues ?? isNamed)) return undefined;
  const { isPublic, reportIssues } = remote.facts.settings;
  if (!reportIssues.known) return notKnown('issues', reportIssues.reason);
  const mayTell = (rule: string): boolean => !isPublic || isFitForPublic(rule);
  const findings = report.findings.filter((each) => fails(each, 'warning') && mayTell(each.rule));
  if (!reportIssues.value) {
    const entry = { status: 'left', summary: 'Tell the owners', reason: 'Issues are turned off there.' } as const;
    return findings.length > 0 ? saying(entry) : undefined;
  }
  const issue = issueOf(reportIssues.value, SCOPE);
  const rules = new Set(findings.map(({ rule }) => rule));
  const listed = issue ? rulesListedIn(reportIn(issue, SCOPE)) : [];
  // Taken off the list, a rule would seem mended, and the next run that sees it would notify again.
  const unchecked = listed.filter((rule) => !rules.has(rule) && wasNotChecked(rule, judged));
  if (unchecked.length > 0 && listed.every(mayTell))
    return notKnown('issues', `its issue lists ${listOfNames(unchecked)}, which this run did not check`);

  const owners = report.owners.length > 0 ? report.owners : await ownersOfPlaces(findings, judged);
  const render = issueText({ name: report.name, isPublic, owners, findings, isDeep: remote.wholeTree !== false });
  const wanted = trackingIssue(remote.listed, rules, render);
  const outcome = outcomeFor(issue, wanted);
  if (outcome in WRITES) return writing(wanted, { outcome, url: issue?.url });
  if (!issue || rules.size === 0) return undefined;
  const reason = `A person closed it, with ${count(rules.size, 'rule')} still broken.`;
  return issue.isOpen ? undefined : saying({ status: 'left', summary: 'Reopen the issue', reason, url: issue.url });
};

// What outlives the planner is made outside it, or its closures would keep the repository's files.

const trackingIssue = (
  { owner, repo }: TrackingIssue['repository'],
  rules: ReadonlySet<string>,
  render: TrackingIssue['render'],
): TrackingIssue => ({
  repository: { owner, repo },
  scope: SCOPE,
  title: TITLE,
  render,
  needsAttention: rules.size > 0,
  closes: true,
  isNewsAfter: (report) => [...rules].some((rule) => !rulesListedIn(report).includes(rule)),
});

const saying = (entry: RepairEntry): PlannedRepair => ({
  kind: 'issues',
  isSureToWrite: false,
  carryOut(_, note) {
    note(entry);
  },
});

const writing = (wanted: TrackingIssue, foreseen: TrackingResult): PlannedRepair => ({
  kind: 'issues',
  isSureToWrite: true,
  async carryOut({ client, apply, diffs }, note) {
    // The issue is read again, as a person or another run may have written it since the audit.
    const { outcome, url } = apply ? await updateTrackingIssue(client, wanted) : foreseen;
    const summary = WRITES[outcome];
    if (summary === undefined) return;
    note({ status: apply ? 'done' : 'planned', summary, url, diff: diffs ? wanted.render(Infinity) : undefined });
  },
});

function wasNotChecked(id: string, { report, remote }: JudgedRepository): boolean {
  const rule = findRule(ALL_RULES, id);
  const needsTree = !rule || ('needs' in rule && rule.needs === 'tree');
  return (
    report.unknown.some((result) => result.rule === id) ||
    (needsTree && remote.wholeTree === false && !(id in report.checked))
  );
}

/** Where nobody owns `*`. */
async function ownersOfPlaces(findings: readonly Finding[], { subject }: JudgedRepository): Promise<string[]> {
  const file = await codeownersOf(projectOf(subject)).catch(ignoreUnknown);
  return file ? findings.flatMap(({ path }) => (path === undefined ? [] : ownersOf(file, path))) : [];
}
