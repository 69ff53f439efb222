import { GovernanceError } from '../../../base/errors.js';
import { choiceHint } from '../../../base/words.js';
import { longRule } from '../../../changes/template/file-rules.js';
import { parseData } from '../../../formats/data.js';
import { requireKnownVersion, validateData } from '../../../formats/validate.js';
import type { Snapshot } from '../../../snapshot/snapshot.js';
import validate from './sync-manifest.generated.cjs';
import type { ManifestDocument, ManifestRule } from './sync-manifest.schema.js';

export const MANIFEST_PATHS = ['sync-manifest.json', 'sync-manifest.yml', 'sync-manifest.yaml'];

export interface Bundle {
  requires: string[];
  required: boolean;
  files: ManifestRule[];
}

export interface SyncManifest {
  header: boolean;
  /** Declared variables, with their defaults. */
  vars: Map<string, string | undefined>;
  files: ManifestRule[];
  bundles: Map<string, Bundle>;
}

export function manifestPathIn(tree: Snapshot, label: string): string | undefined {
  const [path, second] = MANIFEST_PATHS.filter((candidate) => tree.has(candidate));
  if (second === undefined) return path;
  throw new GovernanceError(`${label} has both ${path ?? ''} and ${second}.`, { hint: 'Keep one of them.' });
}

/** `origin` is the file as messages name it. */
export async function readManifest(tree: Snapshot, path: string, origin: string): Promise<SyncManifest> {
  const text = await tree.text(path);
  if (text === undefined) {
    throw new GovernanceError(`${origin} is not a text file of the template.`, { hint: 'Correct `manifest`.' });
  }
  const root = await parseData(text, origin, path.endsWith('.json') ? 'json' : 'yaml');
  requireKnownVersion(root, origin, 1);
  const { header = false, files = [], bundles = {} } = validateData(root, origin, validate) as ManifestDocument;
  // A manifest that was emptied by accident would otherwise delete every synced file in every repository.
  if (!root.get('files') && !root.get('bundles')) {
    throw new GovernanceError('The manifest has neither "files" nor "bundles".', {
      place: { path: origin },
      hint: 'List what the template offers. To withdraw every file, write `files: []`.',
    });
  }
  const rules = [...files, ...Object.values(bundles).flatMap((bundle) => bundle.files ?? [])];
  const misused = rules.map<ManifestRule>(longRule).find(({ unless, mode }) => unless && mode !== 'seed');
  if (misused) {
    throw new GovernanceError(`"${misused.src}" has \`unless\`, which is only for a seed.`, {
      place: { path: origin },
      hint: 'Give it `mode: seed`, or remove `unless`.',
    });
  }
  return {
    header,
    vars: new Map(root.get('vars')?.entries.map(({ name, value }) => [name, value.get('default')?.text])),
    files: files.map(longRule),
    bundles: new Map(
      Object.entries(bundles).map(([name, { requires = [], required = false, files: own = [] }]) => [
        name,
        { requires, required, files: own.map(longRule) },
      ]),
    ),
  };
}

/** The rules of the named bundles, each after those that it requires. */
export function rulesOfBundles(
  bundles: ReadonlyMap<string, Bundle>,
  names: readonly string[],
  label: string,
): ManifestRule[] {
  const ordered = new Set<Bundle>();
  const visit = (name: string, route: readonly string[]): void => {
    const bundle = bundles.get(name);
    if (!bundle) {
      const neededBy = route.length > 0 ? `, which "${route.at(-1) ?? ''}" requires` : '';
      throw new GovernanceError(`${label} has no bundle "${name}"${neededBy}.`, {
        hint:
          bundles.size > 0 ? choiceHint(name, [...bundles.keys()]) : 'It defines none: choose files with `include`.',
      });
    }
    if (route.includes(name)) {
      throw new GovernanceError(`The bundles of ${label} require each other: ${[...route, name].join(' → ')}.`, {
        hint: 'Remove one of these `requires` in the template.',
      });
    }
    if (ordered.has(bundle)) return;
    for (const required of bundle.requires) visit(required, [...route, name]);
    ordered.add(bundle);
  };
  for (const name of names) visit(name, []);
  return [...ordered].flatMap(({ files }) => files);
}
