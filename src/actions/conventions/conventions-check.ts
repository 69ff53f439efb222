import { type ActionContext, defineAction } from '../action.js';
import { APPLY_INPUTS, APPLY_OUTPUTS } from './apply-inputs.js';
import { CHECK_INPUTS, CHECK_OUTPUTS, runCheckStep } from '../check-step.js';
import { EDIT_INPUTS, EDIT_MODES } from './edit-inputs.js';
import { FIX_INPUTS, FIX_OUTPUTS, runFixStep } from './fix-step.js';
import { input } from '../inputs.js';
import { LAYOUT_INPUTS, LAYOUT_OUTPUTS } from './layout-inputs.js';

const INPUTS = {
  mode: input.choice(['check', 'fix', 'apply', 'deliver', 'promote', 'layout', ...EDIT_MODES], 'check'),
  ...CHECK_INPUTS,
  ...FIX_INPUTS,
  ...APPLY_INPUTS,
  ...LAYOUT_INPUTS,
  ...EDIT_INPUTS,
};

export const action = defineAction({
  inputs: INPUTS,
  outputs: { ...CHECK_OUTPUTS, ...FIX_OUTPUTS, ...APPLY_OUTPUTS, ...LAYOUT_OUTPUTS, promoted: '[]' },
  async run(context: ActionContext<typeof INPUTS>) {
    const { mode } = context.inputs;
    if (mode === 'check') return runCheckStep('conventions', 'Conventions', context);
    if (mode === 'fix') return runFixStep(context);
    if (mode === 'promote') return (await import('./promote-step.js')).runPromoteStep(context);
    if (mode === 'layout') return (await import('./layout-step.js')).runLayoutStep(context);
    if (mode !== 'apply' && mode !== 'deliver') return (await import('./edit-step.js')).runEditStep(mode, context);
    const { runApplyStep, runDeliverStep } = await import('./apply-step.js');
    return mode === 'apply' ? runApplyStep(context) : runDeliverStep(context);
  },
});
