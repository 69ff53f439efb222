import { defineAction } from '../action.js';
import { AUDIT_INPUTS, AUDIT_OUTPUTS } from './audit-inputs.js';
import { CHECK_INPUTS, CHECK_OUTPUTS, runCheckStep } from '../check-step.js';

export const action = defineAction({
  inputs: { ...CHECK_INPUTS, ...AUDIT_INPUTS },
  outputs: { ...CHECK_OUTPUTS, ...AUDIT_OUTPUTS },
  async run(context) {
    const { repo, owner, merge, mode, apply } = context.inputs;
    const usesApi = repo.length + owner.length + merge.length > 0 || mode === 'remediate' || apply;
    if (!usesApi) return runCheckStep('health', 'Health audit', context);
    return (await import('./audit-step.js')).runAuditStep(context);
  },
});
