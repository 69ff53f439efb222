import { getOrCreate, groupBy, lazy, unique } from '../../../base/collections.js';
import type { DiskCache } from '../../../base/disk-cache.js';
import { type Fact, known, UnknownFact } from '../../../base/fact.js';
import { BatchSize } from '../../../github/batch-size.js';
import type { GitHubClient } from '../../../github/client.js';
import {
  ApiSnapshot,
  listTopLevel,
  listWholeTree,
  type ObjectSource,
  type SizedEntry,
} from '../../../github/content/api-snapshot.js';
import { MOST_QUERY_OBJECTS, ObjectFetcher, type TreeNode } from '../../../github/content/object-fetcher.js';
import { asFactOrStop } from '../../../github/errors.js';
import type { RepositoryListing } from '../../../github/list-repositories.js';
import { listOwnerDefaults } from '../../../github/owner-defaults.js';
import { PartedQuery } from '../../../github/parted-query.js';
import type { ListedRepository } from '../../../github/selection.js';
import type { SettingKey } from '../../../policy/sections/settings.js';
import { DEVELOPMENT_BRANCHES, type RepositoryFacts } from '../../../snapshot/facts.js';
import type { RepositorySettings, SettingFacts } from '../../../snapshot/settings.js';
import type { Snapshot } from '../../../snapshot/snapshot.js';
import { RepositoryAnswer } from './answer.js';
import { type DescribedReader, describeEach, describeOwner, secretScanningOf } from './described.js';
import { readFileHistory } from './file-history.js';
import { readLabels } from './labels.js';
import { type Maintenance, maintenanceOf } from './maintenance.js';
import { AUDIT_QUERY } from './query.js';
import { kindOf, samplesFirst, TokenReach } from './reach.js';
import { readSettingValues, settingsPart } from './setting-values.js';
import { repositorySettingsOf } from './settings.js';

/** Each repository brings two lists of checks, and fifty busy ones are more than GitHub answers in time. */
const BATCH = { first: 10, most: 25 };
const MOST_PREFETCHED_BYTES = 200_000;
/** What the rules read of nearly every repository. Fetching it ahead saves a query for each step of their reading. */
const USUALLY_READ =
  /^(\.github\/|docs\/)?(readme|contributing|security|support|code[-_]of[-_]conduct|pull_request_template|codeowners)(\.(md|rst|txt))?$|^\.github\/((workflows|\w+_template)\/[^/]+|[^/]+\.(ya?ml|jsonl))$|^(\.github\/actions\/.*\/)?action\.ya?ml$|^(\.git(attributes|ignore)|changelog\.md|agents\.md)$/i;

/** A repository as the rules take it. */
export interface RemoteRepository {
  listed: ListedRepository;
  commit: string;
  defaultBranch: string;
  snapshot: Snapshot;
  facts: RepositoryFacts & { settings: RepositorySettings };
  /** Whether the snapshot lists every path; a text says why that failed. */
  wholeTree: boolean | string;
  /** For some of `settingKeys`. A few of them cost a request. */
  readSettings: (keys: readonly SettingKey[]) => Promise<SettingFacts>;
  /** Absent where nothing of this repository may be kept. */
  cache: DiskCache | undefined;
  /** The snapshot with every path, which takes a request unless `snapshot` is that already. */
  whole: () => Promise<Fact<Snapshot>>;
  maintenance: Fact<Maintenance>;
}

export interface ReaderOptions {
  deep: boolean;
  /** Further paths to fetch ahead. */
  readsAhead?: RegExp;
  /** All that `readSettings` may be asked for. */
  settingKeys: readonly SettingKey[];
  cacheFor: (repository: ListedRepository) => DiskCache | undefined;
  onUnanswered: (repository: ListedRepository) => unknown;
}

/** `open` throws `UnknownFact` or a `GitHubError` for a repository that cannot be read. */
export type Visitor = (listed: ListedRepository, open: () => Promise<RemoteRepository>) => Promise<void>;

interface OwnerFacts {
  defaults: NonNullable<RepositoryFacts['ownerDefaults']>;
  describe: DescribedReader;
}

/** Reads repositories a batch at a time, and keeps none once its batch has been visited. */
export class AuditReader {
  readonly #query: PartedQuery;
  readonly #reach: TokenReach;
  readonly #objects = new BatchSize(MOST_QUERY_OBJECTS);
  readonly #owners = new Map<string, Promise<OwnerFacts>>();

  constructor(
    private readonly client: GitHubClient,
    private readonly listing: RepositoryListing,
    private readonly options: ReaderOptions,
  ) {
    const parts = { ...AUDIT_QUERY.parts, ...settingsPart(options.settingKeys) };
    this.#query = new PartedQuery(client, { ...AUDIT_QUERY, parts });
    this.#reach = new TokenReach(client);
  }

  /** Throws when the run cannot go on, once the visits under way have ended. */
  async each(groups: readonly ListedRepository[][], visit: Visitor): Promise<void> {
    for (const group of groups) await this.#eachOf(samplesFirst(group), visit);
  }

  async #eachOf(repositories: readonly ListedRepository[], visit: Visitor): Promise<void> {
    const failed: Promise<void>[] = [];
    try {
      await new BatchSize(BATCH.most, BATCH.first).each<ListedRepository, Record<string, unknown>>(repositories, {
        send: (batch, options) => this.#query.send(batch, options),
        unanswered: this.options.onUnanswered,
        receive: async (batch, result) => {
          const fetcher = new ObjectFetcher(this.client, this.#objects);
          const visits = batch.map((listed, at) =>
            visit(listed, () => this.#open(listed, new RepositoryAnswer(result, at), fetcher)),
          );
          await Promise.allSettled(visits);
          await Promise.all(visits);
        },
        fail: (listed, error) => failed.push(visit(listed, () => Promise.reject(error))),
      });
    } finally {
      await Promise.all(failed);
    }
  }

  async #open(listed: ListedRepository, answer: RepositoryAnswer, fetcher: ObjectFetcher): Promise<RemoteRepository> {
    const { owner, repo } = listed;
    const core = answer.part('core');
    const branch = core?.defaultBranchRef;
    const tree = branch?.target?.tree;
    const problem = answer.problem('contents', 'core', 'defaultBranchRef', 'target', 'tree');
    if (!core || !branch?.target || !tree?.entries || problem !== undefined) {
      const cause = problem ?? answer.problem('contents', 'core', 'defaultBranchRef');
      throw new UnknownFact(cause ?? 'its default branch does not exist, or the token lacks Contents: read');
    }
    const ownerFacts = await this.#ownerFacts(listed);
    const source = { fetcher, home: { owner, repo, cache: this.options.cacheFor(listed) } };
    const [files, labels, described] = await Promise.all([
      this.#snapshot(source, tree.oid, withFolders(tree.entries, answer)),
      readLabels(this.client, listed, answer),
      ownerFacts.describe(listed),
    ]);
    const secretScanning = secretScanningOf(described);
    // An App is also shown public repositories that it is not installed in, where this setting is hidden from it.
    const kind = `${kindOf(listed)} ${secretScanning.known}`;
    const reach = await this.#reach.of(listed, branch.name, kind);
    const { oid: commit } = branch.target;
    const historyOf: RepositorySettings['historyOf'] = (paths) => readFileHistory(this.client, listed, commit, paths);
    const facts = {
      name: { owner, repo },
      remotes: [{ owner, repo }],
      defaultBranch: known(branch.name),
      branches: unique([
        branch.name,
        ...DEVELOPMENT_BRANCHES.filter((name) => (core as Record<string, unknown>)[name]),
      ]),
      ownerDefaults: ownerFacts.defaults,
      settings: repositorySettingsOf(listed, { answer, reach, labels, secretScanning, historyOf }),
    };
    const readSettings: RemoteRepository['readSettings'] = (keys) =>
      readSettingValues(this.client, listed, keys, { answer, described, seesAdministration: reach.administration });
    const whole = lazy(async () =>
      files.wholeTree === true
        ? known(files.snapshot)
        : asFactOrStop(listWholeTree(this.client, source.home, tree.oid).then((all) => new ApiSnapshot(all, source))),
    );
    const maintenance = maintenanceOf(answer);
    return {
      listed,
      commit,
      defaultBranch: branch.name,
      facts,
      readSettings,
      cache: this.options.cacheFor(listed),
      ...files,
      whole,
      maintenance,
    };
  }

  async #snapshot(
    source: ObjectSource,
    tree: string,
    root: TreeNode[],
  ): Promise<Pick<RemoteRepository, 'snapshot' | 'wholeTree'>> {
    const whole = this.options.deep ? await asFactOrStop(listWholeTree(this.client, source.home, tree)) : undefined;
    const prefetch = ({ path, kind, oid, size }: SizedEntry): void => {
      // A failure here shows again when a rule reads the file.
      if (
        kind !== 'submodule' &&
        size <= MOST_PREFETCHED_BYTES &&
        (USUALLY_READ.test(path) || this.options.readsAhead?.test(path))
      )
        source.fetcher.blob(source.home, oid, size).catch(() => undefined);
    };
    if (whole?.known) whole.value.files.forEach(prefetch);
    const listing = whole?.known ? whole.value : await listTopLevel(root, source, prefetch);
    return { snapshot: new ApiSnapshot(listing, source), wholeTree: whole ? whole.known || whole.reason : false };
  }

  #ownerFacts(listed: ListedRepository): Promise<OwnerFacts> {
    const { client, listing } = this;
    return getOrCreate(this.#owners, listed.owner, async () => {
      const countIn = (all: ListedRepository[]): number =>
        groupBy(all, ({ owner }) => owner).get(listed.owner)?.length ?? 0;
      const isBulkCheaper =
        listing.whole.includes(listed.owner.toLowerCase()) && countIn(listing.selected) > countIn(listing.all) / 100;
      return {
        defaults: await asFactOrStop(listOwnerDefaults(client, listed.owner)),
        describe: isBulkCheaper ? await describeOwner(client, listed) : describeEach(client),
      };
    });
  }
}

/** The root's entries, with `.github` and `docs` filled in where the query got them whole and of the same commit. */
function withFolders(root: TreeNode[], answer: RepositoryAnswer): TreeNode[] {
  const folders = (['github', 'docs'] as const).flatMap(
    (field) => (answer.problem('contents', 'folders', field) === undefined && answer.part('folders')?.[field]) || [],
  );
  return root.map((node) => ({ ...node, object: folders.find(({ oid }) => oid === node.oid) }));
}
