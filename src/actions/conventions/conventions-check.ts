import { defineAction } from '../action.js';
import { runCheckStep } from '../check-step.js';
import { CONVENTIONS_INPUTS, CONVENTIONS_OUTPUTS } from './inputs.js';

export const action = defineAction({
  description:
    "Checks a repository's layout, names, dependencies and workflows against the policy, makes the mechanical repairs, or applies conventions.",
  inputs: CONVENTIONS_INPUTS,
  outputs: CONVENTIONS_OUTPUTS,
  async run(context) {
    const { mode } = context.inputs;
    if (mode === 'check') return runCheckStep('conventions', 'Conventions', context);
    if (mode === 'fix') return (await import('./fix-step.js')).runFixStep(context);
    if (mode === 'promote') return (await import('./promote-step.js')).runPromoteStep(context);
    if (mode === 'layout') return (await import('./layout-step.js')).runLayoutStep(context);
    if (mode !== 'apply' && mode !== 'deliver') return (await import('./edit-step.js')).runEditStep(mode, context);
    const { runApplyStep, runDeliverStep } = await import('./apply-step.js');
    return mode === 'apply' ? runApplyStep(context) : runDeliverStep(context);
  },
});
