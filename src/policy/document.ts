import type { Place } from '../base/errors.js';
import type { Level, Profile } from './levels.js';
import type { Sections } from './sections.js';

export const POLICY_VERSION = 1;
export const POLICY_PATH = '.github/governance.yml';
export const POLICY_PATHS = [POLICY_PATH, '.github/governance.yaml'];
export const BASELINE_PATH = '.github/governance-baseline.jsonl';

export type RuleEntry = Level | ({ level?: Level } & Record<string, unknown>);

export interface Waiver {
  rule: string;
  path?: string | string[];
  /** For access/ rules: globs of repository names. */
  repository?: string | string[];
  /** For access/ rules: people, or teams by slug. */
  login?: string | string[];
  reason: string;
  /** The last day on which it works, in UTC. */
  expires?: string;
}

/** One policy file, as the schema has validated it. */
export interface PolicyDocument extends Partial<Sections> {
  version?: number;
  profile?: Profile;
  extends?: string | string[];
  rules?: Record<string, RuleEntry>;
  locked?: string[];
  ignore?: string[];
  waivers?: Waiver[];
}

export interface PolicyLayer {
  /** The file, as messages name it. */
  origin: string;
  /** The file is in the repository that is being judged, at the path `origin`. */
  local: boolean;
  data: PolicyDocument;
  /** Where a value was written, for errors and findings about it. */
  placeOf(...keys: (string | number)[]): Place;
}
