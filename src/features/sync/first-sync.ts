import { GovernanceError } from '../../base/errors.js';
import { readState } from '../../changes/change.js';
import { checkDestinations } from '../../changes/destinations.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { decideOffered } from './files/decide.js';
import type { Fate } from './files/outcome.js';
import { unlessObstructed } from './obstacles.js';
import { manifestPathIn, readManifest } from './template/manifest.js';
import { type OfferedFile, offerOf } from './template/offer.js';
import type { TemplateConfig } from './template-config.js';

export interface FirstSync {
  /** Those of the wanted bundles that the template has. */
  bundles: string[];
  otherBundles: string[];
  /** A file that sync would refuse to write counts as a conflict. */
  files: { path: string; fate: Fate }[];
}

/** What a first sync from `tree` would do to `local`, with no fetch. Undefined if `tree` has no manifest. */
export async function foreseeFirstSync(
  tree: Snapshot,
  local: Snapshot,
  { repository, wanted, defaultBranch }: { repository: string; wanted: readonly string[]; defaultBranch: string },
): Promise<FirstSync | undefined> {
  const manifest = manifestPathIn(tree, repository);
  if (manifest === undefined) return undefined;
  const offered = (await readManifest(tree, manifest, `${repository}/${manifest}`)).bundles;
  const bundles = wanted.filter((name) => offered.has(name));
  const config: TemplateConfig = {
    repository,
    ref: 'HEAD',
    bundles,
    include: [],
    exclude: [],
    vars: {},
    placeOf: () => ({ path: `${repository}/${manifest}` }),
    refAt: undefined,
  };
  const { files } = await offerOf(tree, config, () => Promise.resolve(defaultBranch), local);
  return {
    bundles,
    otherBundles: [...offered].flatMap(([name, { required }]) => (required || bundles.includes(name) ? [] : name)),
    files: await Promise.all(files.map(async (file) => ({ path: file.path, fate: await fateOf(file, local) }))),
  };
}

async function fateOf(offered: OfferedFile, snapshot: Snapshot): Promise<Fate> {
  const { path } = offered;
  try {
    const state = await readState(snapshot, path);
    const outcome = await decideOffered(
      {
        offered,
        origin: { repository: '', commit: '', vars: {} },
        header: { repository: '', version: '' },
        previous: undefined,
        local: state && { ...state, path },
        base: () => Promise.resolve(undefined),
      },
      { markers: false, take: () => undefined },
    );
    const { fate, changes } = unlessObstructed(outcome, snapshot, new Set());
    checkDestinations(changes, snapshot);
    return fate;
  } catch (error) {
    if (error instanceof GovernanceError) return 'conflict';
    throw error;
  }
}
