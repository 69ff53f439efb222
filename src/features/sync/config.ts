import { GovernanceError, type Place } from '../../base/errors.js';
import { POLICY_PATH } from '../../policy/document.js';
import type { PolicyLoader } from '../../policy/load.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { readRhizaConfig } from './rhiza/config.js';
import type { TemplateConfig } from './template-config.js';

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
