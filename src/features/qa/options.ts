import { option } from '../../base/options.js';
import { GATES, STACK_IDS } from '../../stacks/vocabulary.js';

export const QA_OPTIONS = {
  only: option.list('GATE', `Only these gates: ${GATES.join(', ')}`),
  skip: option.list('GATE', 'Leave these gates out'),
  stack: option.list('STACK', `Only the projects of these stacks: ${STACK_IDS.join(', ')}`),
};
