import { option } from '../../base/options.js';
import { DEFAULT_BRIEF_FILE } from '../../rules/brief/region.js';

export const BRIEF_FILE_OPTION = option.text(
  'PATH',
  'The file that holds the brief, from the root',
  DEFAULT_BRIEF_FILE,
);
