import { join } from 'node:path';
import { getOrCreate, lazy } from '../../../base/collections.js';
import { GovernanceError } from '../../../base/errors.js';
import { nameMatcher } from '../../../base/glob.js';
import type { Host } from '../../../base/host.js';
import { fullName, type RepositoryName, tryRepositoryName } from '../../../base/repository-name.js';
import { isObjectId } from '../../../git/objects.js';
import { RemoteSource } from '../../../git/remote-source.js';
import { sourceAccess } from '../../../github/source-access.js';
import type { Policy } from '../../../policy/policy.js';
import { snapshotOfCommit } from '../../../snapshot/commit.js';
import { snapshotOfFolder } from '../../../snapshot/plain-folder.js';
import { type ConventionLocation, pathFrom, type ConventionSource } from './source.js';

const BUILTIN = 'builtin:';

export const isListed = (repository: string, patterns: readonly string[]): boolean =>
  nameMatcher(patterns, { ignoreCase: true })(repository);

/** Finds the folder that a reference's `path` names, fetching each remote once and only if the policy allows it. */
export class Locator {
  readonly #remotes = new Map<string, Promise<ConventionSource>>();

  constructor(
    private readonly host: Host,
    private readonly policy: Policy,
    private readonly warnings: Set<string>,
    private readonly sourceToken: string | undefined,
  ) {}

  async locate(path: string, from: ConventionLocation): Promise<ConventionLocation> {
    if (/^\.{0,2}\//.test(path)) return { source: from.source, folder: pathFrom(from, path) };
    const within = (source: ConventionSource, folder: string): ConventionLocation => ({
      source,
      folder: pathFrom({ source, folder: '' }, folder),
    });
    if (path.startsWith(BUILTIN)) return within(this.#builtin(), path.slice(BUILTIN.length));

    const [, address = path, ref] = /^(.*)@([^@]*)$/s.exec(path) ?? [];
    const parts = address.split('/').filter(Boolean);
    const name = tryRepositoryName(parts.slice(0, 2).join('/'));
    if (!name) {
      throw new GovernanceError(`"${path}" is not a convention path.`, {
        hint: 'Write ./folder, ../folder, /folder, builtin:NAME or OWNER/REPO[/folder][@ref].',
      });
    }
    const key = `${fullName(name).toLowerCase()}@${ref ?? ''}`;
    const source = await getOrCreate(this.#remotes, key, () => this.#fetch(name, ref || undefined));
    return within(source, parts.slice(2).join('/'));
  }

  readonly #builtin = lazy((): ConventionSource => {
    const root = join(this.host.suiteRoot, 'action-templates', 'conventions');
    return { kind: 'builtin', root, snapshot: snapshotOfFolder(root) };
  });

  readonly #access = lazy(() => sourceAccess(this.host.env, this.sourceToken));

  async #fetch(name: RepositoryName, ref: string | undefined): Promise<ConventionSource> {
    const repository = fullName(name);
    const isPinned = isObjectId(ref ?? '');
    this.#requireAllowed(repository, isPinned);
    const remote = RemoteSource.onServer(name, await this.#access());
    const { commit, stale } = await remote.fetchRef(ref ?? 'HEAD');
    const label = ref === undefined ? repository : `${repository}@${ref}`;
    if (!isPinned)
      this.warnings.add(`${label} is not pinned, so what it runs can change. To pin it, write @${commit}.`);
    if (stale) this.warnings.add(`${label} could not be reached, so the commit that it last named is used.`);
    const snapshot = await snapshotOfCommit(remote.git, commit);
    return { kind: 'remote', repository, ref, commit, git: remote.git, snapshot };
  }

  #requireAllowed(repository: string, isPinned: boolean): void {
    for (const { data, origin } of this.policy.layers) {
      const { sources, requirePinned } = data.appliedConventions ?? {};
      if (sources && !isListed(repository, sources)) {
        throw new GovernanceError(`The policy does not allow conventions from ${repository}.`, {
          hint: `Remove the reference, or add the repository to appliedConventions.sources in ${origin}.`,
        });
      }
      if (requirePinned && !isPinned) {
        throw new GovernanceError(`The policy needs conventions from ${repository} to be pinned.`, {
          hint: `End the path in @ and a full commit id, as appliedConventions.requirePinned in ${origin} asks.`,
        });
      }
    }
  }
}
