import { heedsDocuments, requireDefaults, withSources } from '../../conventions/documented/sources.js';
import type { PolicyLoader } from '../../policy/load.js';
import { type Authority, readAuthority } from '../../rules/authority.js';
import type { Subject } from '../../rules/evaluate.js';

/** A tree whose settings have not been read yet. */
export type Tree = Pick<Subject, 'snapshot' | 'facts' | 'now'>;

/** The tree as its own policy sees it, with the hubs whose rules it follows. */
export async function subjectOf({ snapshot, facts, now }: Tree, loader: PolicyLoader): Promise<Subject & Authority> {
  const authority = await readAuthority(snapshot, loader);
  if (!heedsDocuments(authority.policy)) return { ...authority, facts, now };
  const withHubs = await withSources(facts, [snapshot], loader, { hubsOnly: true });
  await requireDefaults(snapshot, withHubs);
  return { ...authority, facts: withHubs, now };
}
