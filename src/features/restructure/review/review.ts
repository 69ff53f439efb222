import { isDefined } from '../../../base/collections.js';
import { projectOf, type Subject } from '../../../engine/evaluate.js';
import type { Finding } from '../../../findings/finding.js';
import type { PullRequestOptions } from '../../../policy/pull-request.js';
import type { Checkout } from '../../../snapshot/checkout.js';
import { changedPathOf, isAtOrBelow, type LayoutChange, withId } from '../change.js';
import { planningFor, type PlanningTree } from '../planning.js';
import { anatomyOf, type TreeOverview } from './anatomy.js';
import { type Candidate, candidateOf, isOldEnough, readFileAges, retirementOf } from './candidates.js';
import { inOrder, type LayoutPlan, type PlanLimits, planWithin, proposalsFor } from './plan.js';
import { suspectsIn } from './suspects.js';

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
}

interface Assessment extends Pick<LayoutReview, 'ageUnknown' | 'candidates'> {
  planning: PlanningTree;
  findings: Finding[];
  proposed: LayoutChange[];
  /** Those, and the retirement of every candidate. */
  offered: LayoutChange[];
}

/** Reads only. */
export async function reviewLayout(survey: LayoutSurvey, limits: PlanLimits): Promise<LayoutReview> {
  const { planning, findings, proposed, ageUnknown, candidates } = await assess(survey, limits);
  return {
    schemaVersion: 1,
    anatomy: await anatomyOf(planning.project, findings),
    ageUnknown,
    candidates,
    ...(await planWithin(planning, proposed, limits)),
  };
}

/** All that can be approved by its id: also a stale candidate, and a change that the review leaves out. */
export const changesOnOffer = async (survey: LayoutSurvey, limits: PlanLimits): Promise<LayoutChange[]> =>
  (await assess(survey, limits)).offered;

async function assess(survey: LayoutSurvey, { scope }: PlanLimits): Promise<Assessment> {
  const { git, snapshot } = survey.checkout;
  const project = projectOf(survey.subject);
  const inScope = ({ path = '' }: { path?: string }): boolean => scope !== 'top-level' || !path.includes('/');
  const findings = survey.findings.filter(inScope);
  const all = (await suspectsIn(project)).filter(inScope);
  const history = await readFileAges(
    git,
    all.map(({ path }) => path),
  );
  const suspects = all.filter((suspect) => isOldEnough(suspect, history));
  const wanted = await proposalsFor(project, findings);
  const planning = await planningFor(survey.subject, snapshot, [...suspects.map(retirementOf), ...wanted]);

  const judged = await Promise.all(suspects.map((suspect) => candidateOf(planning, suspect, history)));
  const retiring = suspects.filter((_, index) => judged[index]);
  // Age alone is too little to put a file in the plan, and a reference must go before the file can.
  const named = suspects.filter(({ kind }, index) => kind !== 'stale' && judged[index]?.evidence.references === 0);
  const kept = wanted.filter((proposal) => !named.some(({ path }) => isAtOrBelow(changedPathOf(proposal), path)));
  return {
    planning,
    findings,
    ageUnknown: history.known ? null : history.reason,
    candidates: judged.filter(isDefined),
    proposed: inOrder(project, [...kept, ...named.map(retirementOf)].map(withId)),
    offered: inOrder(project, [...kept, ...retiring.map(retirementOf)].map(withId)),
  };
}
