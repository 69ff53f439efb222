import { defineAction } from './action.js';
import { CHECK_INPUTS, CHECK_OUTPUTS, runCheckStep } from './check-step.js';

export const action = defineAction({
  inputs: CHECK_INPUTS,
  outputs: CHECK_OUTPUTS,
  run: (context) => runCheckStep('health', 'Health audit', context),
});
