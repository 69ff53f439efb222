import { option } from '../../base/options.js';
import { FAIL_ON_OPTION } from '../../findings/finding.js';

export const HYGIENE_OPTIONS = {
  only: option.list('CHECK', 'Run only these checks: markdown, links, shell, workflows'),
  skip: option.list('CHECK', 'Leave these checks out'),
  'external-links': option.flag('Also check links to other sites'),
  'fail-on': FAIL_ON_OPTION,
};
