import { option } from '../../base/options.js';
import { UPDATES } from '../../engine/rule.js';

export const FIX_OPTIONS = {
  only: option.list('RULE', 'Repair only these rules or families'),
  'update-pins': option.choice(
    UPDATES,
    'Also move pinned actions to the newest release, within their major version (`minor`) or past it (`major`)',
  ),
};
