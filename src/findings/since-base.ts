import type { FileIndex } from '../snapshot/file-index.js';
import type { Finding } from './finding.js';
import { pairUp } from './matching.js';

export interface FindingsInTree {
  findings: readonly Finding[];
  files: FileIndex;
}

const identityKey = ({ rule, identity }: Finding): string => `${rule}\0${identity}`;
const placeKey = (finding: Finding): string => `${identityKey(finding)}\0${finding.path ?? ''}`;
const lineKey = (finding: Finding): string => `${placeKey(finding)}\0${finding.source ?? ''}`;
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
    [ifAbsentFrom(base.files, identityKey), ifAbsentFrom(head.files, identityKey)],
    [ifAbsentFrom(base.files, contentKey(head.files)), ifAbsentFrom(head.files, contentKey(base.files))],
  ]);
  return new Set(pairs.keys());
}
