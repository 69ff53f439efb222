import { tryJson } from '../base/attempt.js';
import { compareText, isRecord } from '../base/collections.js';
import { GovernanceError } from '../base/errors.js';
import type { FileIndex } from '../snapshot/file-index.js';
import type { Finding } from './finding.js';
import { identityHash } from './fingerprint.js';
import { pairUp } from './matching.js';

const VERSION = 1;

export interface BaselineEntry {
  /** Empty for a finding about the whole repository. For an access finding, its repository or organization. */
  path: string;
  rule: string;
  id: string;
  /** The id is of the finding's present identity, and so does not stand for its former one. */
  exact?: true;
}

export const entryOf = (finding: Finding): BaselineEntry => ({
  path: finding.path ?? finding.repository ?? finding.owner ?? '',
  rule: finding.rule,
  id: identityHash(finding),
  ...(finding.formerIdentity === finding.identity && { exact: true }),
});

const entryKey = ({ path, rule, id }: BaselineEntry): string => JSON.stringify({ path, rule, id });

const lineOf = ({ path, rule, id, exact }: BaselineEntry): string => JSON.stringify({ path, rule, id, exact });

/** One sorted line per finding, without line numbers or totals, so that branches rarely touch the same line. */
export function formatBaseline(entries: readonly BaselineEntry[]): string {
  return `${[JSON.stringify({ version: VERSION }), ...entries.map(lineOf).sort(compareText)].join('\n')}\n`;
}

export function parseBaseline(text: string, path: string): BaselineEntry[] {
  return text.split('\n').flatMap((content, index): BaselineEntry[] => {
    if (content.trim() === '') return [];
    const place = { path, line: index + 1 };
    const parsed = tryJson(content);
    const value = isRecord(parsed) ? parsed : undefined;
    if (typeof value?.version === 'number') {
      if (value.version <= VERSION) return [];
      throw new GovernanceError(
        `This baseline has format version ${value.version}; this release reads up to ${VERSION}.`,
        {
          place,
          hint: 'Update governance to a release that knows this version.',
        },
      );
    }
    if (typeof value?.path === 'string' && typeof value.rule === 'string' && typeof value.id === 'string') {
      return [{ path: value.path, rule: value.rule, id: value.id, ...(value.exact === true && { exact: true }) }];
    }
    throw /^(<{7}|={7}|>{7})/.test(content)
      ? new GovernanceError('The baseline has a merge conflict.', {
          place,
          hint: 'Keep the lines of both sides, then run `governance baseline`.',
        })
      : new GovernanceError('This line is not a baseline entry.', {
          place,
          hint: 'Restore the line from git, or delete it.',
        });
  });
}

/** The entry that covers each finding. An entry whose file is gone follows the finding to its new path. */
export function matchBaseline(
  findings: readonly Finding[],
  entries: readonly BaselineEntry[],
  files: Pick<FileIndex, 'exists'>,
): Map<Finding, BaselineEntry> {
  const former = (finding: Finding): Finding => ({ ...finding, identity: finding.formerIdentity ?? finding.identity });
  const pairs = pairUp(findings, entries, [
    [(finding) => entryKey(entryOf(finding)), entryKey],
    [identityHash, ({ path, id }) => (files.exists(path) ? undefined : id)],
    [(finding) => entryKey(entryOf(former(finding))), (entry) => (entry.exact ? undefined : entryKey(entry))],
    [
      (finding) => identityHash(former(finding)),
      ({ path, id, exact }) => (exact || files.exists(path) ? undefined : id),
    ],
  ]);
  // Earlier releases recorded some causes at one place only, and that entry stands for all of them.
  const inexact = new Map(entries.flatMap((entry) => (entry.exact ? [] : [[entry.id, entry] as const])));
  for (const finding of findings) {
    const isCovered = !pairs.has(finding) && finding.cause !== undefined && finding.formerIdentity === finding.identity;
    const entry = isCovered ? inexact.get(identityHash(finding)) : undefined;
    if (entry) pairs.set(finding, entry);
  }
  return pairs;
}
