import { DRY_RUN_OPTION, option } from '../../base/options.js';

export const SYNC_OPTIONS = {
  bump: option.flag('Move a pinned `ref` to the newest release'),
  'dry-run': DRY_RUN_OPTION,
};
