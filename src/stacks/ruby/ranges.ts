import { satisfies } from '@renovatebot/ruby-semver';
import type { RangeRules } from '../versions.js';

const REQUIREMENT = /^\s*(~>|[<>!]=|[<>=])?\s*\d+(\.\w+)*\s*$/;

export const gemRanges: RangeRules = (written) => {
  const range = written.replace(/["']/g, '');
  return range.split(',').every((each) => REQUIREMENT.test(each)) ? (release) => satisfies(release, range) : undefined;
};
