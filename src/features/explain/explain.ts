import { unique } from '../../base/collections.js';
import type { Host } from '../../base/host.js';
import { findRule, unknownRule } from '../../engine/codes.js';
import type { RuleInfo } from '../../engine/rule.js';
import { familyOf } from '../../findings/finding.js';
import type { DatedLevel } from '../../policy/levels.js';
import { PolicyLoader } from '../../policy/load.js';
import { Project } from '../../project/project.js';
import { rulesFor } from '../../rules/catalog.js';
import { REGISTRY_PATH } from '../../rules/documented/format.js';
import { heedsDocuments, withSources } from '../../rules/documented/sources.js';
import { ALL_RULES } from '../../rules/reference.js';
import { checkoutIfAny } from '../../snapshot/checkout.js';
import { OFFLINE_FACTS } from '../../snapshot/facts.js';
import { snapshotOfFiles } from '../../snapshot/memory.js';

/** A rule, with what the repository's policy makes of it. */
export interface RuleHere extends DatedLevel {
  rule: RuleInfo;
  lockedBy: string | undefined;
}

/** The rule of that id; else those of that family, or with no name all. It runs in any folder. */
export async function explain(
  wanted: string | undefined,
  directory: string,
  host: Host,
): Promise<RuleHere | RuleHere[]> {
  const checkout = await checkoutIfAny(directory, host.env, ['.github', REGISTRY_PATH]);
  const { snapshot = snapshotOfFiles([]), facts: known = OFFLINE_FACTS } = checkout ?? {};
  const loader = new PolicyLoader(host);
  const policy = await loader.load(snapshot);
  const facts = heedsDocuments(policy) ? await withSources(known, [snapshot], loader, { hubsOnly: true }) : known;
  const rules = unique([...ALL_RULES, ...(await rulesFor(['conventions'], policy, new Project(snapshot, facts)))]);
  const here = (rule: RuleInfo): RuleHere => {
    const { level, errorFrom, lockedBy } = policy.settingFor(rule);
    return { rule, level, errorFrom, lockedBy: lockedBy?.origin };
  };
  const rule = findRule(rules, wanted ?? '');
  if (rule) return here(rule);
  const listed = rules.filter(({ id }) => wanted === undefined || familyOf(id) === wanted.replace(/\/\*?$/, ''));
  if (listed.length === 0) throw unknownRule(wanted ?? '', rules);
  return listed.map(here);
}
