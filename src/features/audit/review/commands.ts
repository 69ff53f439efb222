import { unique } from '../../../base/collections.js';
import { shellWord } from '../../../base/words.js';
import type { RuleInfo } from '../../../engine/rule.js';
import { STARTER_RULES } from '../../../rules/community/kinds.js';
import { isNarrowable, kindFor } from '../repair/by-rule.js';
import { ownerOf } from './across.js';
import type { StoredAudit, StoredRepo } from './audit-review.js';

/** More are chosen as the audit chose them. */
const MOST_NAMED = 3;

export type AuditScope = Pick<StoredAudit, 'owners' | 'filters' | 'skipped' | 'shard'>;

export const isDeep = (rule: RuleInfo | undefined): boolean =>
  rule !== undefined && 'needs' in rule && rule.needs === 'tree';

/** The command that previews the repair of `rule` in `repos`, if a machine can make it. */
export function repairCommand(rule: RuleInfo, repos: readonly StoredRepo[], scope: AuditScope): string | undefined {
  const only = onlyFor(rule, repos);
  if (only === undefined) return undefined;
  const deep = isDeep(rule) ? ['--deep'] : [];
  return ['governance', 'health', '--mode', 'remediate', '--only', only, ...deep, ...selectionOf(repos, scope)]
    .map(shellWord)
    .join(' ');
}

function onlyFor(rule: RuleInfo, repos: readonly StoredRepo[]): string | undefined {
  const [kind, file] = [kindFor(rule), STARTER_RULES.get(rule.id)];
  // The rule of a community file also reports one that is empty.
  if (!kind || (file && !repos.some(({ files }) => files[file]?.status === 'missing'))) return undefined;
  return isNarrowable(kind) ? `${kind},${rule.id}` : kind;
}

function selectionOf(repos: readonly StoredRepo[], { owners, filters, skipped, shard }: AuditScope): string[] {
  const names = repos.map(({ name }) => name);
  const ownerAmong = (name: string): string | undefined =>
    owners.find((owner) => owner.toLowerCase() === ownerOf(name).toLowerCase());
  const isRepeatable = names.length > MOST_NAMED && (filters !== undefined || skipped.filtered === 0);
  const whole = isRepeatable ? unique(names.flatMap((name) => ownerAmong(name) ?? [])) : [];
  const named = names.filter((name) => whole.length === 0 || ownerAmong(name) === undefined);
  const narrowed = [...(filters ?? []), ...(shard ? ['--shard', `${shard.index}/${shard.total}`] : [])];
  return [
    ...(whole.length > 0 ? ['--owner', whole.join(), ...narrowed] : []),
    ...(named.length > 0 ? ['--repo', named.join()] : []),
  ];
}
