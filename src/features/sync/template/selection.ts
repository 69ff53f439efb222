import { GovernanceError } from '../../../base/errors.js';
import { listOf } from '../../../base/words.js';
import type { Snapshot } from '../../../snapshot/snapshot.js';
import { RHIZA_BUNDLES_PATH, rhizaRules } from '../rhiza/bundles.js';
import type { TemplateConfig } from '../template-config.js';
import { type SyncManifest, manifestPathIn, readManifest, rulesOfBundles } from './manifest.js';
import type { ManifestRule } from './sync-manifest.schema.js';

export interface SelectedRules extends Pick<SyncManifest, 'header' | 'vars'> {
  rules: ManifestRule[];
  /** A rule of a manifest that matches nothing is worth a note; Rhiza's own bundles hold many. */
  fromManifest: boolean;
}

/** The file rules that `config` picks from the template, before `include` and `exclude`. */
export async function selectRules(tree: Snapshot, config: TemplateConfig): Promise<SelectedRules> {
  const { repository, bundles } = config;
  const bare = { header: false, vars: new Map<string, string>(), fromManifest: false };
  if (config.rhiza) return { ...bare, rules: await rhizaRules(tree, config) };

  const path = config.manifest ?? manifestPathIn(tree, repository);
  if (path === undefined && bundles.length > 0 && tree.has(RHIZA_BUNDLES_PATH)) {
    return { ...bare, rules: await rhizaRules(tree, config) };
  }
  if (path === undefined) {
    return { ...bare, rules: [...rulesOfBundles(new Map(), bundles, repository), { src: '.', mode: 'merge' }] };
  }
  const manifest = await readManifest(tree, path, `${repository}/${path}`);
  const required = [...manifest.bundles].flatMap(([name, bundle]) => (bundle.required ? name : []));
  const rules = [...manifest.files, ...rulesOfBundles(manifest.bundles, [...required, ...bundles], repository)];
  if (rules.length === 0 && bundles.length === 0 && manifest.bundles.size > 0) {
    throw new GovernanceError(`${repository} offers only bundles, and none is chosen.`, {
      hint: `List some of ${listOf([...manifest.bundles.keys()])} under \`bundles\`.`,
    });
  }
  return { rules, header: manifest.header, vars: manifest.vars, fromManifest: true };
}
