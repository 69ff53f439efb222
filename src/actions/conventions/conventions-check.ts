import { defineAction } from '../action.js';
import { runCheckStep } from '../check-step.js';
import { CONVENTIONS_INPUTS, CONVENTIONS_OUTPUTS } from './inputs.js';

export const action = defineAction({
  description:
    "Checks a repository's layout, names, dependencies and workflows against the policy, makes the mechanical repairs, or applies conventions.",
  inputs: CONVENTIONS_INPUTS,
  outputs: CONVENTIONS_OUTPUTS,
  async run(context) {
    if (context.inputs.mode === 'check') return runCheckStep('conventions', 'Conventions', context);
    return (await import('./write-modes.js')).runWriteMode(context);
  },
});
