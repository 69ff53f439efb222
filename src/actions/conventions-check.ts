import { type ActionContext, defineAction } from './action.js';
import { CHECK_INPUTS, CHECK_OUTPUTS, runCheckStep } from './check-step.js';
import { FIX_INPUTS, FIX_OUTPUTS, runFixStep } from './fix-step.js';
import { input } from './inputs.js';

const INPUTS = { mode: input.choice(['check', 'fix'], 'check'), ...CHECK_INPUTS, ...FIX_INPUTS };

export const action = defineAction({
  inputs: INPUTS,
  outputs: { ...CHECK_OUTPUTS, ...FIX_OUTPUTS },
  run: (context: ActionContext<typeof INPUTS>) =>
    context.inputs.mode === 'fix' ? runFixStep(context) : runCheckStep('conventions', 'Conventions', context),
});
