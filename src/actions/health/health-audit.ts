import { defineAction } from '../action.js';
import { CHECK_INPUTS, CHECK_OUTPUTS, runCheckStep } from '../check-step.js';
import { PATH_INPUT, tokenInput } from '../inputs.js';
import { AUDIT_INPUTS, AUDIT_OUTPUTS } from './audit-inputs.js';

export const action = defineAction({
  description:
    'Checks the community files and ownership of a checkout or, given `repo` or `owner`, audits repositories over the API.',
  inputs: {
    ...CHECK_INPUTS,
    path: { ...PATH_INPUT, description: `${PATH_INPUT.description}. In an audit, the one whose policy decides` },
    token: tokenInput(
      "Fetches the base and reads the owner's `.github` repository. Empty means offline. With `repo` or `owner`, it reads those repositories",
    ),
    ...AUDIT_INPUTS,
  },
  outputs: { ...CHECK_OUTPUTS, ...AUDIT_OUTPUTS },
  async run(context) {
    const { repo, owner, merge, mode, apply } = context.inputs;
    const usesApi = repo.length + owner.length + merge.length > 0 || mode === 'remediate' || apply;
    if (!usesApi) return runCheckStep('health', 'Health audit', context);
    return (await import('./audit-step.js')).runAuditStep(context);
  },
});
