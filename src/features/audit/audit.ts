import { createHash } from 'node:crypto';
import { setFlagsFromString } from 'node:v8';
import { compareText } from '../../base/collections.js';
import { DiskCache } from '../../base/disk-cache.js';
import { reasonOf } from '../../base/errors.js';
import { apiUrl, cacheFolder, type Host } from '../../base/host.js';
import { fullName } from '../../base/repository-name.js';
import { ResumableResults } from '../../base/resumable-results.js';
import { count } from '../../base/words.js';
import { endsRun, type GitHubError, isGitHubError } from '../../github/errors.js';
import { type RepositoryListing, listRepositories, selectedOwners } from '../../github/list-repositories.js';
import { filterFlags, type RepositorySelection, unreadRepo, type Visibility } from '../../github/selection.js';
import type { Policy } from '../../policy/policy.js';
import type { SettingKey } from '../../policy/sections/settings.js';
import type { AuditedRepo, AuditReport } from './audit-report.js';
import { judgeOrganizations } from './judge-organization.js';
import { type AuditContext, type JudgedRepository, judgeRepository } from './judge-repository.js';
import { blindSpotsIn, blindSpotsOf, unlistedIn } from './read/blind-spots.js';
import { AuditReader } from './read/reader.js';
import { sharingParser } from './report/json.js';

export interface AuditRequest {
  selection: RepositorySelection;
  /** The policy of the repository that runs the audit. Only its `health` and `score` sections count. */
  auditor: Policy;
  /** Lists every path, and runs the rules that need that. */
  deep?: boolean;
  /** `public` stores nothing of private repositories, for a cache that anyone could read. */
  cache?: 'all' | 'public' | 'none';
  sourceToken?: string;
  onProgress?: (done: number, total: number) => void;
  /** Gets each repository while its files can still be read. With it, nothing is taken from an unfinished run. */
  onJudged?: (judged: JudgedRepository) => Promise<void> | void;
  /** The paths that `onJudged` often reads, which then come with the others. */
  readsAhead?: RegExp;
  /** The settings that `onJudged` may read. The default is those that the policy declares. */
  settingKeys?: readonly SettingKey[];
}

export const auditCacheFolder = ({ env }: Host): string => cacheFolder(env, 'audit-1');

/** Reads and judges repositories over the API. What cannot be read is named in the report, and does not throw. */
export async function audit(request: AuditRequest, context: AuditContext): Promise<AuditReport> {
  const { selection, cache: kept = 'all' } = request;
  const { host, client, loader } = context;
  const listing = await listDecided(selection, context);
  // With memory to spare, V8 lets the heap grow to four times what is in use before it collects.
  if (listing.selected.length > 1000) setFlagsFromString('--heap-growing-percent=25');
  const unlisted = [...unlistedIn(listing), ...listing.notes];
  for (const sentence of unlisted) host.progress(sentence);
  const organizations = await judgeOrganizations(selection, listing, context);

  const cache = kept === 'none' ? undefined : new DiskCache(auditCacheFolder(host));
  const mayKeep = ({ visibility }: { visibility: Visibility }): boolean => kept === 'all' || visibility === 'public';
  const store = request.onJudged ? undefined : cache;
  const results = new ResumableResults<AuditedRepo>(store, resumeKey(request, context), sharingParser());
  const since = results.resume(host.now, listing.selected.filter(mayKeep).map(fullName));
  const resumed = results.byName.size;
  const reader = new AuditReader(client, listing, {
    deep: request.deep ?? false,
    readsAhead: request.readsAhead,
    settingKeys: request.settingKeys ?? context.standards.settingKeys,
    cacheFor: (each) => (mayKeep(each) ? cache : undefined),
    // Its name alone would tell of a private repository.
    onUnanswered: (each) => mayKeep(each) && results.unanswered.add(fullName(each)),
  });
  const { failures, stop } = await judgeAll({ reader, listing, results }, request, context);
  const saved = stop ? results.suspend(since ?? host.now, host.now, mayKeep) : 0;
  if (!stop && !listing.notRead.some(({ name }) => name.endsWith('/*'))) results.finish();
  cache?.prune();

  const repos = [...results.byName.values()].sort((a, b) => compareText(a.name, b.name));
  const unread = listing.selected
    .filter((each) => !results.byName.has(fullName(each)))
    .map((each) => unreadRepo(each, failures.get(fullName(each)) ?? stop?.message ?? ''));
  const notes = [
    ...unlisted,
    ...blindSpotsOf([...repos, ...(organizations ?? [])]),
    !request.deep && 'The rules that need the whole tree did not run; --deep runs them.',
    loader.notes.length > 0 && 'A remote policy could not be fetched, so its cached copy applied.',
    since && `${count(resumed, 'result')} came from the unfinished run of ${since.toISOString()}.`,
    stop && `The run stopped early. ${stop.hint ?? ''}`.trim(),
    saved > 0 && 'The next run with the same settings and cache goes on from here.',
  ];
  return {
    schemaVersion: 1,
    generatedAt: host.now.toISOString(),
    owners: selectedOwners(selection),
    filters: filterFlags(selection),
    shard: selection.shard,
    repos,
    organizations,
    skipped: listing.skipped,
    notRead: [...listing.notRead, ...unread].sort((a, b) => compareText(a.name, b.name)),
    notes: notes.filter((note) => typeof note === 'string'),
  };
}

/** Judged by the wrong entries of the policy, a repository could pass, or get repairs that are not meant for it. */
async function listDecided(
  selection: RepositorySelection,
  { client, standards }: AuditContext,
): Promise<RepositoryListing> {
  const listing = await listRepositories(client, selection, standards.conditions);
  const selected = listing.selected.filter((listed) => {
    const doubt = standards.doubtAbout(listed);
    if (doubt !== undefined) listing.notRead.push(unreadRepo(listed, doubt));
    return doubt === undefined;
  });
  return { ...listing, selected };
}

async function judgeAll(
  {
    reader,
    listing,
    results,
  }: { reader: AuditReader; listing: RepositoryListing; results: ResumableResults<AuditedRepo> },
  { onProgress, onJudged }: AuditRequest,
  context: AuditContext,
): Promise<{ failures: Map<string, string>; stop?: GitHubError }> {
  const failures = new Map<string, string>();
  const said = new Set<string>();
  const tick = (): void => onProgress?.(results.byName.size + failures.size, listing.selected.length);
  tick();
  try {
    await reader.each(results.pending(listing.selected, fullName), async (listed, open) => {
      try {
        const remote = await open();
        for (const sentence of blindSpotsIn(remote.facts.settings).filter((each) => !said.has(each))) {
          said.add(sentence);
          context.host.progress(sentence);
        }
        const judged = await judgeRepository(remote, context);
        await onJudged?.(judged);
        // A finding's text is a slice that would keep its whole file alive, and may hold a credential.
        const findings = judged.report.findings.map((each) => ({
          ...each,
          source: undefined,
          surroundings: undefined,
          formerIdentity: undefined,
        }));
        results.add({ ...judged.report, findings });
      } catch (error) {
        if (isGitHubError(error) && endsRun(error)) throw error;
        // Whatever one repository holds, it must not cost the report on all the others.
        failures.set(fullName(listed), reasonOf(error));
      }
      tick();
    });
    return { failures };
  } catch (error) {
    if (isGitHubError(error)) return { failures, stop: error };
    throw error;
  }
}

function resumeKey(
  { selection, deep = false }: AuditRequest,
  { host, suite, standards, auditor }: AuditContext,
): string {
  const settings = [
    apiUrl(host.env),
    selection,
    deep,
    standards,
    auditor.merged('score'),
    suite.layers.map(({ data }) => data),
  ];
  return createHash('sha256').update(JSON.stringify(settings)).digest('hex');
}
