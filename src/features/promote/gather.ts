import { groupBy } from '../../base/collections.js';
import { describeError, formatPlace, GovernanceError } from '../../base/errors.js';
import { count, listOf, truncate } from '../../base/words.js';
import { applyBaseline } from '../../engine/authority.js';
import { projectOf } from '../../engine/evaluate.js';
import { judge } from '../../engine/judge.js';
import { type Finding, isNew } from '../../findings/finding.js';
import type { Git } from '../../git/git.js';
import { type PolicyLoader, PolicySourceError } from '../../policy/load.js';
import { AREAS, rulesFor } from '../../rules/catalog.js';
import { subjectOf } from '../../rules/subject.js';
import { snapshotOfCommit } from '../../snapshot/commit.js';
import type { RepositoryFacts } from '../../snapshot/facts.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { baselineInherited } from '../check/index.js';
import { type HistoryCommit, type MergedPullRequest, mergesIn } from './history.js';
import { ledgerKey, readLedger } from './ledger.js';
import type { Breach } from './promotion-ledger.schema.js';
import { isAdvisory } from './standings.js';

export interface GatheredBreaches {
  /** How many pull requests were judged. */
  judged: number;
  breaches: Breach[];
  /** The pull request that merged each entry which was recorded under a branch's name, by the entry's key. */
  carriers: Map<string, number>;
  /** The pull requests in the older half of a full window, which later runs will soon no longer read. */
  fading: Set<number>;
  notes: string[];
}

export interface HistoryReader {
  git: Git;
  facts: RepositoryFacts;
  loader: PolicyLoader;
  /** False for a rule that today's policy keeps advisory, which need not run. */
  counts: (rule: string) => boolean;
  progress: (message: string) => void;
}

export const nothingGathered = (...notes: string[]): GatheredBreaches => ({
  judged: 0,
  breaches: [],
  carriers: new Map(),
  fading: new Set(),
  notes,
});

/** Judges each merged pull request as its own run did: by the policy, waivers and baseline of its base. */
export async function gather(
  commits: readonly HistoryCommit[],
  limit: number,
  reader: HistoryReader,
): Promise<GatheredBreaches> {
  const gathered = nothingGathered();
  const unread = new Set<string>();
  let earlier: { id: string; snapshot: Snapshot } | undefined;
  for (const merge of mergesIn(commits)) {
    reader.progress(`Judging pull request ${merge.pullRequest}`);
    const head = earlier?.id === merge.id ? earlier.snapshot : await snapshotOfCommit(reader.git, merge.id);
    earlier = { id: merge.parent, snapshot: await snapshotOfCommit(reader.git, merge.parent) };
    for (const key of await recordedBy(head, earlier.snapshot)) gathered.carriers.set(key, merge.pullRequest);
    try {
      const { findings, unknown } = await judgeMerge(merge, head, earlier.snapshot, reader);
      gathered.breaches.push(...breachesOf(merge, findings));
      for (const rule of unknown) unread.add(rule);
      gathered.judged++;
    } catch (error) {
      // An outage must not look like a history without findings, which would close the open proposal.
      if (!(error instanceof GovernanceError) || error instanceof PolicySourceError) throw error;
      gathered.notes.push(`Pull request ${merge.pullRequest} was not judged: ${describeError(error)}`);
    }
  }
  const unnumbered = commits.filter(({ pullRequest }) => pullRequest === undefined).length;
  if (unnumbered > 0) gathered.notes.push(`Left out ${count(unnumbered, 'commit')} of no known pull request.`);
  if (unread.size > 0)
    gathered.notes.push(`History did not hold all that ${listOf([...unread], { limit: 5 })} had to read.`);
  if (commits.length === limit)
    gathered.fading = new Set(commits.slice(limit >> 1).flatMap(({ pullRequest }) => pullRequest ?? []));
  return gathered;
}

async function judgeMerge(
  merge: MergedPullRequest,
  head: Snapshot,
  base: Snapshot,
  { facts, loader, counts }: HistoryReader,
): Promise<{ findings: Finding[]; unknown: string[] }> {
  const tree = { snapshot: base, facts: { ...facts, pullRequest: undefined }, now: merge.date };
  const authority = await subjectOf(tree, loader);
  const { policy } = authority;
  const subject = { ...authority, snapshot: head };
  const all = await rulesFor(AREAS, policy, projectOf(authority));
  const advisory = all.filter(
    (rule) => rule.needs !== 'settings' && isAdvisory(policy.settingFor(rule)) && counts(rule.id),
  );
  const judgement = await judge(advisory, subject);
  await baselineInherited(judgement, subject, { tip: base, start: base, startCommit: merge.parent });
  await applyBaseline(judgement.findings, authority, head);
  return {
    // A finding that its rule reports below the rule's level would not become an error after promotion either.
    findings: judgement.outcomes.flatMap(({ findings, severity }) =>
      findings.filter((each) => isNew(each) && each.severity === severity),
    ),
    unknown: judgement.unknown.map(({ rule }) => rule),
  };
}

function breachesOf({ pullRequest }: MergedPullRequest, findings: readonly Finding[]): Breach[] {
  return [...groupBy(findings, ({ rule }) => rule)].map(([rule, [{ path, line, message }, ...others]]) => {
    const first = truncate(path === undefined ? message : `\`${formatPlace({ path, line })}\`: ${message}`, 200);
    return {
      rule,
      pullRequest,
      source: 'history',
      note: others.length > 0 ? `${first} (and ${others.length} more)` : first,
    };
  });
}

/** The keys of the entries without a number that a change added to the ledger. */
async function recordedBy(head: Snapshot, base: Snapshot): Promise<string[]> {
  const keysIn = async (snapshot: Snapshot): Promise<string[]> => {
    const entries = await readLedger(snapshot).catch((error: unknown) => {
      if (error instanceof GovernanceError) return [];
      throw error;
    });
    return entries.filter(({ pullRequest }) => pullRequest === undefined).map(ledgerKey);
  };
  const before = await keysIn(base);
  return (await keysIn(head)).filter((key) => !before.includes(key));
}
