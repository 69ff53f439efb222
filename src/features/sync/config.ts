import { GovernanceError, type Place } from '../../base/errors.js';
import { BASELINE_PATH, POLICY_PATH, POLICY_PATHS } from '../../policy/document.js';
import type { PolicyLoader } from '../../policy/load.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { LOCK_PATH } from './lock/lock.js';
import { readRhizaConfig, RHIZA_CONFIG_PATHS, RHIZA_HISTORY_PATHS, RHIZA_LOCK_PATH } from './rhiza/config.js';
import type { TemplateConfig } from './template-config.js';

/** The repository's own settings and state. A template that ships one of these is not heard. */
export const OWN_FILES: ReadonlySet<string> = new Set([
  ...POLICY_PATHS,
  BASELINE_PATH,
  LOCK_PATH,
  ...RHIZA_CONFIG_PATHS,
  ...RHIZA_HISTORY_PATHS,
  RHIZA_LOCK_PATH,
]);

/** The repository's own `sync:`, else its Rhiza config, else the `sync:` that it inherits. Undefined with none. */
export async function findTemplates(snapshot: Snapshot, policies: PolicyLoader): Promise<TemplateConfig[] | undefined> {
  const section = (await policies.load(snapshot)).last('sync');
  const rhiza = section?.layer.local ? undefined : await readRhizaConfig(snapshot);
  if (rhiza) return [rhiza];
  if (!section) return undefined;
  const { value, layer } = section;
  return value.map((entry, index) => ({
    ref: 'HEAD',
    bundles: [],
    include: [],
    exclude: [],
    vars: {},
    ...entry,
    placeOf: (key): Place => layer.placeOf('sync', index, ...(key in entry ? [key] : ['repository'])),
    refAt: layer.local ? { path: layer.origin, keys: ['sync', index, 'ref'] } : undefined,
  }));
}

export const noTemplates = (): GovernanceError =>
  new GovernanceError('This repository names no template.', {
    hint: `Add one to ${POLICY_PATH}, such as \`sync: [{repository: acme/template, ref: latest}]\`.`,
  });
