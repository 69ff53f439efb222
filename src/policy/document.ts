import type { Place } from '../base/errors.js';
import type { PolicyDocument } from './schema.js';

export const POLICY_VERSION = 1;
export const POLICY_PATH = '.github/governance.yml';
export const POLICY_PATHS = [POLICY_PATH, '.github/governance.yaml'];
export const BASELINE_PATH = '.github/governance-baseline.jsonl';

export type { RuleEntries, RuleEntry } from './levels.js';
export type { PolicyDocument, Waiver } from './schema.js';

export interface PolicyLayer {
  /** The file, as messages name it. */
  origin: string;
  /** The file is in the repository that is being judged, at the path `origin`. */
  local: boolean;
  data: PolicyDocument;
  /** Where a value was written, for errors and findings about it. */
  placeOf(...keys: (string | number)[]): Place;
}
