import { getOrCreate } from '../base/collections.js';
import { ignoreUnknown } from '../base/fact.js';
import { pathMatcher, repositoryMatcher } from '../base/glob.js';
import { parseRepositoryName } from '../base/repository-name.js';
import type { Finding } from '../findings/finding.js';
import type { PolicyLayer, Waiver } from '../policy/document.js';
import { type Policy, selects } from '../policy/policy.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { type IgnoreFinder, ignoreFinder, type InlineIgnore, parseInlineIgnores } from './inline-ignores.js';

export interface WaiverUse {
  waiver: Waiver;
  layer: PolicyLayer;
  index: number;
  expired: boolean;
  /** The findings that it covers, or would if it had not expired. */
  matches: number;
}

export const isExpired = ({ expires }: { expires?: string }, now: Date): boolean =>
  expires !== undefined && expires < now.toISOString().slice(0, 10);

/** Marks the findings that the policy waives, and tells how each waiver fared. */
export function applyWaivers(findings: readonly Finding[], policy: Policy, now: Date): WaiverUse[] {
  return policy.all('waivers').map(({ value: waiver, layer, index }) => {
    const covers = scopeOf(waiver);
    const expired = isExpired(waiver, now);
    const matching = findings.filter(
      (finding) => selects(waiver.rule, finding.rule) && policy.reaches(layer, finding.rule) && covers(finding),
    );
    for (const finding of expired ? [] : matching) waive(finding, waiver.reason);
    return { waiver, layer, index, expired, matches: matching.length };
  });
}

function scopeOf({ path, repository, login }: Waiver): (finding: Finding) => boolean {
  const paths = path === undefined ? undefined : pathMatcher([path].flat());
  const repositories = repository === undefined ? undefined : repositoryMatcher([repository].flat());
  const logins = login === undefined ? undefined : [login].flat().map((name) => name.replace(/^@/, '').toLowerCase());
  return (finding) =>
    (!paths || paths(finding.path ?? '')) &&
    (!repositories || (finding.repository !== undefined && repositories(parseRepositoryName(finding.repository)))) &&
    (!logins || logins.includes(finding.login?.toLowerCase() ?? ''));
}

/** Marks the findings that a comment waives. A comment that cannot work says why in the finding's fix. */
export async function applyInlineIgnores(
  findings: readonly Finding[],
  policy: Policy,
  snapshot: Snapshot,
): Promise<void> {
  const byPath = new Map<string, Promise<IgnoreFinder>>();
  const ignoresIn = (path: string): Promise<IgnoreFinder> =>
    getOrCreate(byPath, path, async () => {
      let ignores: InlineIgnore[] = [];
      const file = snapshot.file(path);
      await snapshot.scan(file ? [file] : [], (_, text) => (ignores = parseInlineIgnores(text))).catch(ignoreUnknown);
      return ignoreFinder(ignores);
    });
  await Promise.all(
    findings.map(async (finding) => {
      if (finding.path === undefined || finding.status !== 'new') return;
      const comment = (await ignoresIn(finding.path))(finding.rule, finding.line);
      if (!comment) return;
      const lock = policy.lockOf(finding.rule);
      if (lock) finding.fix += ` The governance-ignore comment has no effect: ${lock.origin} locks this rule.`;
      else if (comment.reason === '') finding.fix += ' The governance-ignore comment needs a reason after the rule.';
      else waive(finding, comment.reason);
    }),
  );
}

function waive(finding: Finding, reason: string): void {
  finding.status = 'waived';
  finding.reason = reason;
}
