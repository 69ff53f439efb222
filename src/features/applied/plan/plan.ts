import { resolve } from 'node:path';
import { GovernanceError } from '../../../base/errors.js';
import type { Host } from '../../../base/host.js';
import { baseName, folderOf } from '../../../base/paths.js';
import { PolicyLoader } from '../../../policy/load.js';
import type { Policy } from '../../../policy/policy.js';
import { type Checkout, nameOfCheckout } from '../../../snapshot/checkout.js';
import type { ConventionReference, PullRequestWishes } from './conventions-file.schema.js';
import {
  commitMessageOf,
  type ConventionsConfig,
  type ConventionsDocument,
  parseDocument,
  type SharedOptions,
} from './document.js';
import { resolveSettings } from './expressions.js';
import { at, type ConventionFolder, readFolder } from './folder.js';
import { isListed, Locator } from './locator.js';
import { type ConventionLocation, type ConventionSource, nameIn, readText } from './source.js';

/** Repeated references can multiply a few files without end. */
const MOST_CONVENTIONS = 2000;

export interface PlannedConvention extends ConventionLocation, Omit<ConventionFolder, 'document'> {
  name: string;
  settings: unknown;
  /** The message that it was given, or inherits. */
  message: string | undefined;
  /** The convention's own, then the reference's. */
  pullRequest: PullRequestWishes[];
  parent: PlannedConvention | undefined;
}

export interface ConventionPlan {
  config: ConventionsConfig;
  policy: Policy;
  /** In the order in which they run: children before their parent. */
  conventions: PlannedConvention[];
  pullRequest: PullRequestWishes;
  warnings: string[];
}

/** Reads every convention and fills in its settings. Nothing is run or written. */
export async function resolvePlan(
  checkout: Checkout,
  config: ConventionsConfig,
  host: Host,
  sourceToken?: string,
): Promise<ConventionPlan> {
  const document = parseConfig(config, checkout.root);
  const loader = new PolicyLoader(host, sourceToken);
  const policy = await loader.load(checkout.snapshot);
  const warnings = new Set(loader.notes);
  const walk = new Walk(new Locator(host, policy, warnings, sourceToken), policy, warnings, nameOfCheckout(checkout));
  await walk.addAll(document, {
    source: { kind: 'local', snapshot: checkout.snapshot },
    folder: folderOf(config.path),
  });
  const { conventions } = walk;
  return { config, policy, conventions, pullRequest: document['pull-request'] ?? {}, warnings: [...warnings] };
}

function parseConfig({ path, isInside, bytes }: ConventionsConfig, root: string): ConventionsDocument {
  if (!bytes) {
    throw new GovernanceError(`${isInside ? path : resolve(root, path)} was not found.`, {
      hint: 'Create it with `governance conventions add PATH`, or name another file with --config.',
    });
  }
  const document = parseDocument(bytes, path);
  if (document.conventions) return document;
  throw new GovernanceError('The file needs the key "conventions".', {
    place: document.placeOf(),
    hint: 'List the conventions under it. If this file belongs to another tool, name yours with --config.',
  });
}

export const lineage = (convention: PlannedConvention | undefined): PlannedConvention[] =>
  convention ? [convention, ...lineage(convention.parent)] : [];

class Walk {
  readonly conventions: PlannedConvention[] = [];

  constructor(
    private readonly locator: Locator,
    private readonly policy: Policy,
    private readonly warnings: Set<string>,
    private readonly ownName: string,
  ) {}

  async addAll(
    { conventions = [], placeOf }: ConventionsDocument,
    from: ConventionLocation,
    parent?: PlannedConvention,
  ): Promise<void> {
    for (const [index, reference] of conventions.entries()) {
      const scope = { parent, readText: (path: string) => readText(from, path) };
      const settings = await at(placeOf('conventions', index, 'settings'), resolveSettings(reference.settings, scope));
      await at(placeOf('conventions', index, 'path'), this.#add({ ...reference, settings }, from, parent));
    }
  }

  async #add(
    reference: ConventionReference,
    from: ConventionLocation,
    parent: PlannedConvention | undefined,
  ): Promise<void> {
    const location = await this.locator.locate(reference.path.trim(), from);
    const { source, folder } = location;
    if (lineage(parent).some((above) => above.source === source && above.folder === folder)) return;
    const { document, ...parts } = await readFolder(location);
    const convention: PlannedConvention = {
      ...location,
      ...parts,
      name: baseName(folder || (source.kind === 'remote' ? source.repository : this.ownName)),
      settings: reference.settings ?? null,
      message: commitMessageOf(reference) ?? commitMessageOf(document) ?? parent?.message,
      pullRequest: [this.#trusted(document, source), this.#trusted(reference, from.source)],
      parent,
    };
    await this.addAll(document, location, convention);
    if (this.conventions.push(convention) > MOST_CONVENTIONS) {
      throw new GovernanceError(`The plan has more than ${MOST_CONVENTIONS} conventions.`, {
        hint: `Each reference runs again; look for repeated ones above ${nameIn(source, folder)}.`,
      });
    }
  }

  /** A convention from another repository may add review requirements, but not remove any. */
  #trusted({ 'pull-request': wishes = {} }: SharedOptions, author: ConventionSource): PullRequestWishes {
    const { autoMergeFrom = [] } = this.policy.merged('appliedConventions');
    if (author.kind !== 'remote' || !wishes['auto-merge'] || isListed(author.repository, autoMergeFrom)) return wishes;
    this.warnings.add(
      `${author.repository} asks for auto-merge, which is ignored. To allow it, add it to appliedConventions.autoMergeFrom in the policy.`,
    );
    return { ...wishes, 'auto-merge': undefined };
  }
}
