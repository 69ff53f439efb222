import { describeError, GovernanceError } from '../../base/errors.js';
import { count } from '../../base/words.js';
import { withPlainLineEnds } from '../../changes/template/content.js';
import { checkedEntry, expandRules, type PlacedFile } from '../../changes/template/file-rules.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { findTemplates } from './config.js';
import { regionHashes } from './files/content.js';
import { claimedPaths } from './obstacles.js';
import type { SyncSession } from './session.js';
import { fetchOffer, versionFor } from './target.js';
import { manifestPathIn, readManifest, rulesOfBundles } from './template/manifest.js';
import { labelOf } from './template/versions.js';
import type { TemplateConfig } from './template-config.js';

export interface Validation {
  schemaVersion: 1;
  valid: boolean;
  /** What was found to be in order. */
  checked: string[];
  problems: string[];
  notes: string[];
}

/** Checks the manifest that a repository offers, and the templates that it pulls from. `offline` skips reading those. */
export async function validateSync(snapshot: Snapshot, session: SyncSession, offline: boolean): Promise<Validation> {
  const validation: Validation = { schemaVersion: 1, valid: true, checked: [], problems: [], notes: [] };
  const path = manifestPathIn(snapshot, 'This repository');
  const configs = await findTemplates(snapshot, session.policies);
  if (path === undefined && !configs) {
    throw new GovernanceError('There is neither a sync manifest nor a `sync:` setting here.', {
      hint: 'A template has sync-manifest.json or .yml; a repository that pulls from one has `sync:` in its policy.',
    });
  }
  if (path !== undefined) await validateManifest(snapshot, path, validation);
  if (configs && offline)
    validation.checked.push(`The settings of ${count(configs.length, 'template')} are well formed.`);
  else if (configs) await attempt(validation, () => validateTemplates(configs, session, validation));
  return { ...validation, valid: validation.problems.length === 0 };
}

async function attempt({ problems }: Validation, check: () => unknown): Promise<void> {
  try {
    await check();
  } catch (error) {
    if (!(error instanceof GovernanceError)) throw error;
    const problem = `${describeError(error)} ${error.hint ?? ''}`.trimEnd();
    if (!problems.includes(problem)) problems.push(problem);
  }
}

async function validateManifest(snapshot: Snapshot, path: string, validation: Validation): Promise<void> {
  const { files, bundles } = await readManifest(snapshot, path, path);
  for (const name of bundles.keys()) await attempt(validation, () => rulesOfBundles(bundles, [name], path));
  let total = 0;
  for (const rule of [...files, ...[...bundles.values()].flatMap((bundle) => bundle.files)]) {
    await attempt(validation, async () => {
      const { placements } = await expandRules(snapshot, [rule]);
      if (placements.length === 0) throw new GovernanceError(`"${rule.src}" matches no file.`, { place: { path } });
      total += placements.length;
      for (const placement of placements) await attempt(validation, () => validateFile(snapshot, placement));
    });
  }
  if (validation.problems.length > 0) return;
  validation.checked.push(`${path} offers ${count(total, 'file')}, with ${count(bundles.size, 'bundle')}.`);
}

async function validateFile(snapshot: Snapshot, placement: PlacedFile): Promise<void> {
  const { src, mode } = placement;
  const entry = checkedEntry(placement);
  if (mode !== 'marker-preserve' || regionHashes(withPlainLineEnds(await snapshot.content(entry)), src).size > 0)
    return;
  throw new GovernanceError('Its mode is marker-preserve, but it has no region, so it would never be updated.', {
    place: { path: src },
    hint: 'Put "#region Template: NAME" and "#endregion Template: NAME" comments around what the template owns.',
  });
}

async function validateTemplates(
  configs: TemplateConfig[],
  session: SyncSession,
  validation: Validation,
): Promise<void> {
  const targets = await Promise.all(
    configs.map(async (config) => {
      const version = await versionFor(config, session, false);
      return { config, version, synced: undefined, offer: await fetchOffer(config, version, session) };
    }),
  );
  claimedPaths(targets);
  for (const { config, version, offer } of targets) {
    const marked = offer.files.filter(({ mode }) => mode === 'marker-preserve');
    for (const { content, src } of marked) regionHashes(content, `${config.repository}/${src}`);
    validation.checked.push(`${config.repository} ${labelOf(version)} gives ${count(offer.files.length, 'file')}.`);
    validation.notes.push(...offer.notes);
  }
}
