import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { getOrCreate, isDefined, lazy } from '../base/collections.js';
import { GovernanceError, type Place } from '../base/errors.js';
import { type Host, serverUrl } from '../base/host.js';
import { folderOf, resolveInside } from '../base/paths.js';
import { fullName, type RepositoryName, tryRepositoryName } from '../base/repository-name.js';
import { choiceHint } from '../base/words.js';
import { parseData } from '../formats/data.js';
import type { Schema } from '../formats/schema.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { POLICY_PATH, POLICY_PATHS, type PolicyLayer } from './document.js';
import { parseLayer } from './parse.js';
import { Policy } from './policy.js';
import type { RemotePolicySource } from './remote.js';
import { type PolicySource, snapshotSource, suiteSource } from './sources.js';

const MAX_EXTENDS_DEPTH = 10;
const PACKS = 'action-templates/packs';

interface PolicyFile {
  source: PolicySource;
  path: string;
  text: string;
}

/** The repository's own policy file, if it has one. */
export function policyPathIn(snapshot: Snapshot): string | undefined {
  const [path, second] = POLICY_PATHS.filter((candidate) => snapshot.has(candidate));
  if (second === undefined) return path;
  throw new GovernanceError(`Both ${POLICY_PATH} and ${second} exist.`, {
    place: { path: second },
    hint: `Keep ${POLICY_PATH} only.`,
  });
}

/** Reads policies for any number of repositories, fetching the suite's and each remote one once. */
export class PolicyLoader {
  /** About sources that had to come from the cache. */
  readonly notes: string[] = [];
  readonly #suite: PolicySource;
  readonly #remotes = new Map<string, Promise<RemotePolicySource>>();

  /** `sourceToken` reads private sources; without it, the usual token is looked up when one is needed. */
  constructor(
    private readonly host: Host,
    private readonly sourceToken?: string,
  ) {
    this.#suite = suiteSource(host.suiteRoot);
  }

  /** The suite's policy.yml, then the repository's own file, each after the files that it extends. */
  async load(snapshot?: Snapshot): Promise<Policy> {
    const layers = [...(await this.#suiteLayers())];
    const path = snapshot && policyPathIn(snapshot);
    if (path !== undefined && snapshot) {
      const file = await open(snapshotSource(snapshot), path);
      if (!file)
        throw new GovernanceError(`${path} is a link that leads to no file in the repository.`, {
          hint: 'Replace it with a file that uses `extends:`.',
        });
      await this.#addLayers(file, layers, []);
    }
    const policy = new Policy(layers, this.host.now);
    if (layers.some(mentionsCustomRules)) await (await import('./declarations.js')).validateCustomRules(policy);
    return policy;
  }

  /** Another repository at a ref, fetched and cached as a remote policy is. Rejects with a `GovernanceError`. */
  async snapshotOf(name: RepositoryName, ref: string): Promise<Snapshot> {
    return (await this.#open(name, ref)).snapshot;
  }

  /** Where other repositories are fetched from. */
  get serverHost(): string {
    return new URL(serverUrl(this.host.env)).host;
  }

  readonly #suiteLayers = lazy(async () => {
    const layers: PolicyLayer[] = [];
    const file = await open(this.#suite, 'policy.yml');
    if (file) await this.#addLayers(file, layers, []);
    return layers;
  });

  async #addLayers(file: PolicyFile, layers: PolicyLayer[], chain: string[]): Promise<void> {
    const origin = file.source.originOf(file.path);
    const layer = await parseLayer(file.text, origin, file.source.local);
    const references = layer.data.extends ?? [];
    for (const [index, reference] of [references].flat().entries()) {
      const place = Array.isArray(references) ? layer.placeOf('extends', index) : layer.placeOf('extends');
      const target = await this.#resolve('extends', reference, file, place);
      const targetOrigin = target.source.originOf(target.path);
      const route = [...chain, origin];
      if (route.includes(targetOrigin) || route.length > MAX_EXTENDS_DEPTH) {
        const fault = route.includes(targetOrigin)
          ? 'goes in a circle'
          : `is more than ${MAX_EXTENDS_DEPTH} files deep`;
        throw new GovernanceError(`"extends" ${fault}: ${[...route, targetOrigin].join(' → ')}.`, {
          place,
          hint: 'Remove one of these references.',
        });
      }
      // A file that two others extend applies once, before the first of them.
      if (!layers.some((earlier) => earlier.origin === targetOrigin)) await this.#addLayers(target, layers, route);
    }
    await this.#readSchemas(layer, file);
    layers.push(layer);
  }

  /**
   * Replaces each custom rule's schema path with the schema. It is read from the layer's own source, so a later layer
   * or a pull request cannot swap it.
   */
  async #readSchemas(layer: PolicyLayer, from: PolicyFile): Promise<void> {
    for (const [index, declaration] of layer.data.custom?.entries() ?? []) {
      const reference: unknown = declaration.schema;
      if (typeof reference !== 'string') continue;
      const place = layer.placeOf('custom', index, 'schema');
      const { source, path, text } = await this.#resolve('schema', reference, from, place);
      const root = await parseData(text, source.originOf(path));
      if (root.kind !== 'map') {
        throw new GovernanceError(`"schema" names "${reference}", which is not a map of keys.`, {
          place,
          hint: 'Name a JSON or YAML file that holds a JSON Schema.',
        });
      }
      declaration.schema = root.toJSON() as Schema;
    }
  }

  async #resolve(key: string, reference: string, from: PolicyFile, place: Place): Promise<PolicyFile> {
    const notFound = (hint: string): never => {
      throw new GovernanceError(`"${key}" names "${reference}", which was not found.`, { place, hint });
    };
    const pack = /^pack:([\w-]+)$/.exec(reference)?.[1];
    if (pack !== undefined) {
      const packs = (): string[] =>
        readdirSync(join(this.host.suiteRoot, PACKS)).map((name) => `pack:${name.replace('.yml', '')}`);
      return (await open(this.#suite, `${PACKS}/${pack}.yml`)) ?? notFound(choiceHint(reference, packs()));
    }
    const [, repository = '', path = '', ref = ''] = /^([^/]+\/[^/]+)\/(.+)@([^@]+)$/.exec(reference) ?? [];
    const name = tryRepositoryName(repository);
    if (name) {
      const source = await this.#remote(name, ref, place);
      return (await open(source, path)) ?? notFound(`${repository} has no file ${path} at ${ref}.`);
    }
    const folders = reference.startsWith('/')
      ? ['']
      : /^\.\.?\//.test(reference)
        ? [folderOf(from.path), '']
        : ['', folderOf(from.path)];
    for (const candidate of folders
      .map((folder) => resolveInside(folder, reference.replace(/^\//, '')))
      .filter(isDefined)) {
      const file = await open(from.source, candidate);
      if (file) return file;
    }
    return notFound('Name a file in this repository, owner/repo/path@ref for one in another, or pack:NAME.');
  }

  #open(name: RepositoryName, ref: string): Promise<RemotePolicySource> {
    return getOrCreate(this.#remotes, `${fullName(name)}@${ref}`, async () => {
      const [{ openRemoteSource }, { sourceAccess }] = await Promise.all([
        import('./remote.js'),
        import('../github/source-access.js'),
      ]);
      const opened = await openRemoteSource(name, ref, await sourceAccess(this.host.env, this.sourceToken));
      if (opened.note) this.notes.push(opened.note);
      return opened;
    });
  }

  async #remote(name: RepositoryName, ref: string, place: Place): Promise<PolicySource> {
    try {
      return (await this.#open(name, ref)).source;
    } catch (error) {
      throw error instanceof GovernanceError
        ? new PolicySourceError(error.message, { place, hint: error.hint, cause: error })
        : error;
    }
  }
}

/** A remote policy could be neither fetched nor found in the cache. The file that names it may be sound. */
export class PolicySourceError extends GovernanceError {}

const mentionsCustomRules = ({ data: { custom, rules, locked, waivers } }: PolicyLayer): boolean =>
  custom !== undefined || JSON.stringify([rules, locked, waivers]).includes('"custom/');

async function open(source: PolicySource, path: string): Promise<PolicyFile | undefined> {
  const text = await source.read(path);
  return text === undefined ? undefined : { source, path, text };
}
