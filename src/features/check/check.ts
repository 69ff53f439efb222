import { GovernanceError } from '../../base/errors.js';
import type { Host } from '../../base/host.js';
import { applyBaseline, readAuthority } from '../../engine/authority.js';
import { projectOf, type Subject } from '../../engine/evaluate.js';
import { judge, type Judgement } from '../../engine/judge.js';
import { scoreOf } from '../../engine/score.js';
import { type DetectedProject, type RepoReport, verdictsByArea } from '../../findings/report.js';
import type { Score } from '../../findings/score.js';
import { PolicyLoader } from '../../policy/load.js';
import { detectionOf } from '../../project/detection.js';
import type { Project } from '../../project/project.js';
import { agentInventory } from '../../rules/agents/inventory.js';
import { type Area, AREAS, rulesFor } from '../../rules/catalog.js';
import { communityFileStatuses } from '../../rules/community/locate.js';
import { inheritanceNotes } from '../../rules/community/presence.js';
import { heedsDocuments, requireDefaults, withSources } from '../../rules/documented/sources.js';
import { forSurvey } from '../../rules/taste.js';
import { type Checkout, nameOfCheckout } from '../../snapshot/checkout.js';

export interface CheckRequest {
  areas?: readonly Area[];
  /** A commit in the checkout. Findings that it already had are baselined, and its policy decides. */
  base?: string;
  /** Asks GitHub for the owner's default files. */
  online?: boolean;
  /** Also runs the rules that `standard` keeps for audits and repairs. `online` implies it. */
  survey?: boolean;
  token?: string;
  sourceToken?: string;
}

export interface CheckResult {
  report: RepoReport & Score;
  subject: Subject;
  judgement: Judgement;
}

/** The health and conventions of a checkout. */
export async function check(checkout: Checkout, host: Host, request: CheckRequest = {}): Promise<CheckResult> {
  const { snapshot } = checkout;
  const isEmpty = snapshot.files.length === 0;
  if (isEmpty && !checkout.git) {
    throw new GovernanceError(`${checkout.root} has no files to check.`, {
      hint: 'Name a repository. In a workflow, run actions/checkout first.',
    });
  }
  const loader = new PolicyLoader(host, request.sourceToken);
  const [head, known, comparison] = await Promise.all([
    readAuthority(snapshot, loader),
    request.online
      ? (await import('./online-facts.js')).withOnlineFacts(checkout.facts, host, request.token)
      : checkout.facts,
    request.base === undefined ? undefined : openComparison(checkout, request.base),
  ]);
  const areas = request.areas ?? AREAS;
  const change = comparison && { base: comparison.base.tip, start: comparison.base.start, head: snapshot };
  const readsHubs = areas.includes('conventions') && (change !== undefined || heedsDocuments(head.policy));
  const facts = readsHubs ? await withSources(known, change ? Object.values(change) : [snapshot], loader) : known;
  const trust = await comparison?.trustBase(head, comparison.base, loader, facts);
  const authority = trust?.authority ?? head;
  if (heedsDocuments(authority.policy)) await requireDefaults(snapshot, facts);
  const subject: Subject = {
    snapshot,
    facts: { ...facts, change },
    policy: authority.policy,
    marks: authority.marks,
    own: trust && { policy: head.policy, marks: head.marks },
    now: host.now,
  };
  const trusted = projectOf(trust ? { ...subject, snapshot: authority.snapshot } : subject);
  const rules = (await rulesFor(areas, authority.policy, trusted)).map((rule) =>
    (request.survey ?? request.online) ? forSurvey(rule) : rule,
  );

  if (areas.includes('conventions')) await snapshot.reader.readAhead?.(projectOf(subject).ownFiles);
  const judgement = await judge(isEmpty ? [] : rules.filter(({ needs }) => needs !== 'settings'), subject);
  const { outcomes, findings, unknown } = judgement;
  await comparison?.baselineInherited(judgement, subject, comparison.base);
  await applyBaseline(findings, authority, snapshot);
  const ignores = await comparison?.addedIgnores(findings, { before: comparison.base.start, after: snapshot });

  const score = scoreOf(outcomes, authority.policy, findings);
  const report: CheckResult['report'] = {
    name: nameOfCheckout(checkout),
    ...score,
    files: await communityFileStatuses(projectOf(subject)),
    agents: agentInventory(snapshot),
    findings,
    unknown,
    areas: verdictsByArea(score.checked, findings, unknown),
    profile: authority.policy.profile,
    detected: areas.includes('conventions') && !isEmpty ? await detectedIn(projectOf(subject)) : undefined,
    base: comparison?.base.startCommit,
    policyChanges: trust && [...(ignores ?? []), ...trust.changes],
    notes: [
      ...(isEmpty ? ['The repository has no files yet, so no rule applies.'] : []),
      ...loader.notes,
      ...(trust?.notes ?? []),
      ...(comparison?.base.caveat && findings.some(({ status }) => status === 'new') ? [comparison.base.caveat] : []),
      ...judgement.notes,
      ...inheritanceNotes(findings),
    ],
  };
  return { report, subject, judgement };
}

async function openComparison(checkout: Checkout, ref: string) {
  const [{ openBase }, trust] = await Promise.all([import('./base.js'), import('./trust.js')]);
  return { ...trust, base: await openBase(checkout, ref) };
}

async function detectedIn(project: Project): Promise<DetectedProject> {
  const { stacks, kind, layouts, packages } = await detectionOf(project);
  return {
    stacks,
    kind,
    layouts,
    packages: packages.map(({ folder, stack, manifest, name, kind, layout, published, workspaceRoot }) => ({
      folder: folder || '.',
      stack,
      manifest,
      name,
      kind,
      layout,
      published,
      workspaceRoot: workspaceRoot === '' ? '.' : workspaceRoot,
    })),
  };
}
