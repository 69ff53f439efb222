import satisfies from 'semver/functions/satisfies.js';
import validRange from 'semver/ranges/valid.js';
import type { RangeRules } from '../versions.js';

export const npmRanges: RangeRules = (range) =>
  validRange(range, { loose: true }) === null ? undefined : (release) => satisfies(release, range, { loose: true });
