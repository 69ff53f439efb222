import { type Authority, readAuthority } from '../engine/authority.js';
import type { Subject } from '../engine/evaluate.js';
import type { PolicyLoader } from '../policy/load.js';
import { heedsDocuments, requireDefaults, withSources } from './documented/sources.js';

/** A tree whose settings have not been read yet. */
export type UnjudgedTree = Pick<Subject, 'snapshot' | 'facts' | 'now'>;

/** The tree as its own policy sees it, with the hubs whose rules it follows. */
export async function subjectOf(
  { snapshot, facts, now }: UnjudgedTree,
  loader: PolicyLoader,
): Promise<Subject & Authority> {
  const authority = await readAuthority(snapshot, loader);
  if (!heedsDocuments(authority.policy)) return { ...authority, facts, now };
  const withHubs = await withSources(facts, [snapshot], loader, { hubsOnly: true });
  await requireDefaults(snapshot, withHubs);
  return { ...authority, facts: withHubs, now };
}
