import { applyPlan } from '../../features/applied/apply.js';
import { resolvePlan } from '../../features/applied/plan/plan.js';
import { APPLY_FLAGS, applyOptions, openTarget, printRun, warnOf } from '../applied-conventions.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  description:
    "Needs a clean work tree. A convention that fails is undone, and the run stops. Scripts run with your user's rights, in a dry run too, so apply only conventions that you trust.",
  options: APPLY_FLAGS,
  formats: ['text', 'json'],
  examples: [
    'governance conventions apply --dry-run',
    'governance conventions apply',
    'governance conventions apply --open-pr --auto-merge',
  ],
  async run(invocation) {
    const { host } = invocation;
    const options = applyOptions(invocation);
    const { checkout, config } = await openTarget(invocation);
    return printRun(
      await applyPlan(checkout, warnOf(await resolvePlan(checkout, config, host), host), host, options),
      invocation,
    );
  },
});
