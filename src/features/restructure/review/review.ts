import { isDefined } from '../../../base/collections.js';
import { projectOf, type Subject } from '../../../engine/evaluate.js';
import type { Finding } from '../../../findings/finding.js';
import type { PullRequestOptions } from '../../../policy/pull-request.js';
import type { Checkout } from '../../../snapshot/checkout.js';
import { changedPathOf, isAtOrBelow, type LayoutChange, type ProposedChange, withId } from '../change.js';
import { planningFor, type PlanningTree } from '../planning.js';
import { anatomyOf, type TreeOverview } from './anatomy.js';
import { type Candidate, candidateOf, isOldEnough, readFileAges, retirementOf } from './candidates.js';
import { type LeftOutFinding, leftOutOf } from './left-out.js';
import { inOrder, type LayoutPlan, type PlanLimits, planWithin, proposalFor } from './plan.js';
import { suspectsIn } from './suspects.js';
import { treeAfter, type TreeRow } from './tree-after.js';

export interface LayoutSurvey {
  subject: Subject;
  checkout: Checkout;
  /** Of the layout and naming rules, without those that are waived. */
  findings: Finding[];
  /** What the policy asks of a pull request. */
  pullRequest: PullRequestOptions;
}

export interface LayoutReview extends LayoutPlan {
  schemaVersion: 1;
  anatomy: TreeOverview;
  /** Why the age of files could not be told, if so. */
  ageUnknown: string | null;
  candidates: Candidate[];
  /** Every finding that the plan does not settle. */
  leftOut: LeftOutFinding[];
  treeAfter: TreeRow[];
}

interface Assessment extends Pick<LayoutReview, 'ageUnknown' | 'candidates'> {
  planning: PlanningTree;
  /** The id of the change that would settle a finding. */
  changeOf: Map<Finding, string>;
  proposed: LayoutChange[];
  /** Those, and the retirement of every candidate. */
  offered: LayoutChange[];
}

/** Reads only. */
export async function reviewLayout(survey: LayoutSurvey, limits: PlanLimits): Promise<LayoutReview> {
  const { planning, changeOf, proposed, ageUnknown, candidates } = await assess(survey, limits);
  const plan = await planWithin(planning, proposed, limits);
  const inScope = scopeOf(limits);
  return {
    schemaVersion: 1,
    anatomy: await anatomyOf(planning.project, survey.findings.filter(inScope)),
    ageUnknown,
    candidates,
    ...plan,
    leftOut: leftOutOf(survey.findings, changeOf, plan, inScope),
    treeAfter: treeAfter(planning.project.snapshot, plan.changes),
  };
}

/** All that can be approved by its id: also a stale candidate, and a change that the review leaves out. */
export const changesOnOffer = async (survey: LayoutSurvey, limits: PlanLimits): Promise<LayoutChange[]> =>
  (await assess(survey, limits)).offered;

const scopeOf =
  ({ scope }: PlanLimits) =>
  ({ path = '' }: { path?: string }): boolean =>
    scope !== 'top-level' || !path.includes('/');

async function assess(survey: LayoutSurvey, limits: PlanLimits): Promise<Assessment> {
  const { git, snapshot } = survey.checkout;
  const project = projectOf(survey.subject);
  const inScope = scopeOf(limits);
  const findings = survey.findings.filter(inScope);
  const all = (await suspectsIn(project)).filter(inScope);
  const history = await readFileAges(
    git,
    all.map(({ path }) => path),
  );
  const suspects = all.filter((suspect) => isOldEnough(suspect, history));
  const proposals = await Promise.all(findings.map((finding) => proposalFor(project, finding)));
  const wanted = proposals.filter(isDefined);
  const planning = await planningFor(survey.subject, snapshot, [...suspects.map(retirementOf), ...wanted]);

  const judged = await Promise.all(suspects.map((suspect) => candidateOf(planning, suspect, history)));
  const retiring = suspects.filter((_, index) => judged[index]);
  // Age alone is too little to put a file in the plan, and a reference must go before the file can.
  const named = suspects.filter(({ kind }, index) => kind !== 'stale' && judged[index]?.evidence.references === 0);
  const retirementAt = (path: string | undefined): ProposedChange | undefined =>
    named.filter((suspect) => path !== undefined && isAtOrBelow(path, suspect.path)).map(retirementOf)[0];
  const kept = wanted.filter((proposal) => !retirementAt(changedPathOf(proposal)));
  const settled = findings.flatMap((finding, index): [Finding, string][] => {
    const change = retirementAt(finding.path) ?? proposals[index];
    return change ? [[finding, withId(change).id]] : [];
  });
  return {
    planning,
    changeOf: new Map(settled),
    ageUnknown: history.known ? null : history.reason,
    candidates: judged.filter(isDefined),
    proposed: inOrder(project, [...kept, ...named.map(retirementOf)].map(withId)),
    offered: inOrder(project, [...kept, ...retiring.map(retirementOf)].map(withId)),
  };
}
