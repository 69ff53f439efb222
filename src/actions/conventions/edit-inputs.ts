import { SEVERITIES } from '../../findings/finding.js';
import { input } from '../inputs.js';

/** The modes that do what the `conventions` command of that name does. */
export const EDIT_MODES = ['learn', 'brief', 'record', 'new'] as const;

export const EDIT_INPUTS = {
  level: input.choice(SEVERITIES, 'warning'),
  'brief-file': input.text('AGENTS.md'),
  rule: input.text(),
  'pull-request': input.number(undefined, { minimum: 1 }),
  note: input.text(),
  convention: input.text(),
};
