import { SCOPES } from '../../features/restructure/change.js';
import { input } from '../inputs.js';

export const LAYOUT_INPUTS = {
  approve: input.list(),
  permanent: input.list(),
  scope: input.choice(SCOPES, 'full'),
  'max-changes': input.number(undefined),
  'max-files': input.number(undefined),
};

export const LAYOUT_OUTPUTS = { planned: '' };
