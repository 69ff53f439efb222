import { option } from '../../base/options.js';
import { FAIL_ON_OPTION } from '../../findings/finding.js';

export const HYGIENE_OPTIONS = {
  only: option.list('CHECK', 'Run only these checks: markdown, links, shell, workflows'),
  skip: option.list('CHECK', 'Leave these checks out'),
  'external-links': option.flag('Also ask the sites that links lead to'),
  'fail-on': FAIL_ON_OPTION,
};
