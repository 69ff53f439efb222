import type { FileIndex } from '../snapshot/file-index.js';
import type { Finding } from './finding.js';
import { identityHash } from './fingerprint.js';
import { pairUp } from './matching.js';

export interface FindingsInTree {
  findings: readonly Finding[];
  files: FileIndex;
}

const MAX_COMPARED = 500;

const placeKey = (finding: Finding): string => `${identityHash(finding)}\0${finding.path ?? ''}`;
const lineKey = (finding: Finding): string => `${placeKey(finding)}\0${finding.source?.slice(0, MAX_COMPARED) ?? ''}`;
const exactKey = (finding: Finding): string => `${lineKey(finding)}\0${finding.surroundings ?? ''}`;

/** The head's findings that the base already had, even if their lines moved or their files were renamed. */
export function inheritedFromBase(head: FindingsInTree, base: FindingsInTree): Set<Finding> {
  const ifAbsentFrom = (other: FileIndex, key: (finding: Finding) => string | undefined) => (finding: Finding) =>
    other.exists(finding.path ?? '') ? undefined : key(finding);
  // A finding about a whole file is matched by the file's name or, after a rename, by its content.
  const contentKey = (files: FileIndex) => (finding: Finding) => {
    const oid = finding.line === undefined ? files.file(finding.path ?? '')?.oid : undefined;
    return oid && `${finding.rule}\0${oid}`;
  };
  const pairs = pairUp(head.findings, base.findings, [
    [exactKey, exactKey],
    [lineKey, lineKey],
    [placeKey, placeKey],
    [ifAbsentFrom(base.files, identityHash), ifAbsentFrom(head.files, identityHash)],
    [ifAbsentFrom(base.files, contentKey(head.files)), ifAbsentFrom(head.files, contentKey(base.files))],
  ]);
  return new Set(pairs.keys());
}
