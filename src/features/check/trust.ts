import { unique } from '../../base/collections.js';
import { describeError, GovernanceError } from '../../base/errors.js';
import { ignoreUnknown } from '../../base/fact.js';
import { type Authority, readAuthority } from '../../engine/authority.js';
import { evaluate, type Subject } from '../../engine/evaluate.js';
import { parseInlineIgnores } from '../../engine/inline-ignores.js';
import type { Judgement } from '../../engine/judge.js';
import type { Finding } from '../../findings/finding.js';
import { pairUp } from '../../findings/matching.js';
import type { PolicyChange } from '../../findings/report.js';
import { inheritedFromBase } from '../../findings/since-base.js';
import { type PolicyLoader, policyPathIn, PolicySourceError } from '../../policy/load.js';
import { selects } from '../../policy/policy.js';
import { readLinguistMarks } from '../../project/linguist.js';
import { Project } from '../../project/project.js';
import { AREAS, rulesFor } from '../../rules/catalog.js';
import type { RepositoryFacts } from '../../snapshot/facts.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import type { Base } from './base.js';
import { policyChanges, type PolicyInForce } from './policy-changes.js';

export interface Trust {
  authority: Authority;
  changes: PolicyChange[];
  notes: string[];
}

/** A change does not judge itself: the base's policy, baseline and attributes decide, and the head's are shown. */
export async function trustBase(
  head: Authority,
  base: Base,
  loader: PolicyLoader,
  facts: RepositoryFacts,
): Promise<Trust> {
  const tip = await readIfValid(base.tip, loader);
  if (tip instanceof GovernanceError) {
    // The base's broken settings are not used, or no change could ever repair them.
    const authority = { ...head, marks: await readLinguistMarks(base.tip), baseline: [] };
    const description = `The base's settings cannot be read, so this change's own policy applies. ${describeError(tip)}`;
    return { authority, changes: [{ loosens: true, description }], notes: [] };
  }
  const start = base.start === base.tip ? tip : await readIfValid(base.start, loader);
  const changes = policyChanges(
    await withRules(start instanceof GovernanceError ? tip : start, facts),
    await withRules(head, facts),
  );
  if (policyPathIn(base.tip) !== undefined || policyPathIn(head.snapshot) === undefined)
    return { authority: tip, changes, notes: [] };
  return {
    authority: { ...tip, policy: head.policy },
    changes,
    notes: ["The base has no policy yet, so this change's own applies."],
  };
}

async function readIfValid(snapshot: Snapshot, loader: PolicyLoader): Promise<Authority | GovernanceError> {
  try {
    return await readAuthority(snapshot, loader);
  } catch (error) {
    if (error instanceof GovernanceError && !(error instanceof PolicySourceError)) return error;
    throw error;
  }
}

async function withRules(authority: Authority, facts: RepositoryFacts): Promise<PolicyInForce> {
  return {
    ...authority,
    rules: await rulesFor(AREAS, authority.policy, new Project(authority.snapshot, facts)),
  };
}

/** Marks the findings that the base already had. Only the rules that found something run again. */
export async function baselineInherited({ outcomes, findings }: Judgement, head: Subject, base: Base): Promise<void> {
  const isOpen = ({ status }: Finding): boolean => status === 'new';
  const suspects = outcomes.filter((outcome) => outcome.findings.some(isOpen)).map(({ rule }) => rule);
  // A rule that runs last depends on what the others read, so they must all run.
  const rules = suspects.some(({ last }) => last) ? outcomes.map(({ rule }) => rule) : suspects;
  const earlier = await evaluate(rules, {
    ...head,
    snapshot: base.start,
    own: undefined,
    facts: { ...head.facts, pullRequest: undefined },
  });
  const inherited = inheritedFromBase(
    { findings, files: head.snapshot },
    { findings: earlier.flatMap((outcome) => outcome.findings).filter(canBeInherited), files: base.start },
  );
  for (const finding of inherited) if (isOpen(finding)) finding.status = 'baselined';
  // The base has shown which these are not, so an inexact baseline entry is not theirs.
  for (const finding of findings) if (!inherited.has(finding)) finding.formerIdentity = undefined;
}

/** What could not be checked at all, such as a hub that is down, hides the change as it did the base. */
const canBeInherited = ({ unjudged, path }: Finding): boolean => !unjudged || path !== undefined;

/** An inline comment works at once, even in the change that adds it, so reviewers are told of each new one. */
export async function addedIgnores(
  findings: readonly Finding[],
  trees: { before: Snapshot; after: Snapshot },
): Promise<PolicyChange[]> {
  const waived = findings.filter(({ status }) => status === 'waived');
  const perFile = unique(waived.flatMap(({ path }) => path ?? [])).map(async (path) => {
    const [before = [], after = []] = await Promise.all(
      [trees.before, trees.after].map(async (tree) => {
        const text = tree.has(path) ? await tree.text(path).catch(ignoreUnknown) : undefined;
        return parseInlineIgnores(text ?? '').flatMap(({ rules }) => rules.map((rule) => ({ rule })));
      }),
    );
    const kept = pairUp(after, before, [[({ rule }) => rule, ({ rule }) => rule]]);
    const hides = (rule: string): boolean => waived.some((each) => each.path === path && selects(rule, each.rule));
    return unique(after.filter((ignore) => !kept.has(ignore)).map(({ rule }) => rule))
      .filter(hides)
      .map((rule) => ({ loosens: true, description: `A comment that ignores \`${rule}\` is added to ${path}.` }));
  });
  return (await Promise.all(perFile)).flat();
}
