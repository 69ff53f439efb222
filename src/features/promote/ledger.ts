import { isDeepStrictEqual } from 'node:util';
import { compareText, groupBy } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import { type FileChange, planTextEdit } from '../../changes/change.js';
import { parseJson } from '../../formats/json.js';
import { DataSyntaxError } from '../../formats/syntax-error.js';
import { requireKnownVersion, validateData } from '../../formats/validate.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import validate from './promotion-ledger.generated.cjs';
import type { Breach, Ledger } from './promotion-ledger.schema.js';

export const LEDGER_PATH = '.github/governance-ledger.json';
const LEDGER_VERSION = 1;

export const changeOf = ({ pullRequest, ref = '' }: Breach): string =>
  pullRequest === undefined ? ref : `#${pullRequest}`;

export const ledgerKey = (breach: Breach): string => `${breach.rule} ${changeOf(breach)}`;

/** Each rule and pull request once, in order. Of two entries, the first stays. */
export const distinct = (breaches: readonly Breach[]): Breach[] =>
  [...groupBy(breaches, ledgerKey).values()]
    .map(([first]) => first)
    .sort(
      (a, b) =>
        compareText(a.rule, b.rule) ||
        (a.pullRequest ?? 0) - (b.pullRequest ?? 0) ||
        compareText(ledgerKey(a), ledgerKey(b)),
    );

export async function readLedger(snapshot: Snapshot): Promise<Breach[]> {
  if (!snapshot.has(LEDGER_PATH)) return [];
  try {
    const root = parseJson((await snapshot.text(LEDGER_PATH)) ?? '', LEDGER_PATH);
    requireKnownVersion(root, LEDGER_PATH, LEDGER_VERSION);
    return distinct((validateData(root, LEDGER_PATH, validate) as Ledger).entries);
  } catch (error) {
    if (!(error instanceof DataSyntaxError)) throw error;
    const hint = `After a merge conflict, keep the entries of both sides. Otherwise restore it: \`git checkout -- ${LEDGER_PATH}\`.`;
    throw new GovernanceError(error.message, { place: error.place, hint, cause: error });
  }
}

/** No change if the ledger already says this, however a formatter has laid it out. */
export async function planLedger(snapshot: Snapshot, breaches: readonly Breach[]): Promise<FileChange[]> {
  const linesOf = (all: readonly Breach[]): string[] =>
    distinct(all).map(
      ({ rule, pullRequest, ref, source, note, pattern, files, spent }) =>
        `\n    ${JSON.stringify({ rule, pullRequest, ref, source, note, pattern, files, spent })}`,
    );
  const lines = linesOf(breaches);
  if (isDeepStrictEqual(lines, linesOf(await readLedger(snapshot)))) return [];
  return planTextEdit(
    snapshot,
    LEDGER_PATH,
    () => `{\n  "version": ${LEDGER_VERSION},\n  "entries": [${lines.join(',')}\n  ]\n}\n`,
  );
}
