import { EXIT } from '../../base/errors.js';
import { resolvePlan } from '../../features/applied/plan/plan.js';
import { planJson, conventionPlanText } from '../../features/applied/report.js';
import { openTarget, PATH_FLAGS, warnOf } from '../applied-conventions.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  description: 'Fetches every convention, fills in its settings and lists them in order. No script runs.',
  options: PATH_FLAGS,
  formats: ['text', 'json'],
  examples: ['governance conventions validate', 'governance conventions validate --format json'],
  async run(invocation) {
    const { format, host, terminal } = invocation;
    const { checkout, config } = await openTarget(invocation);
    const plan = warnOf(await resolvePlan(checkout, config, host), host);
    if (format === 'json') terminal.printJson(planJson(plan));
    else terminal.print(conventionPlanText(plan, terminal.style));
    return EXIT.passed;
  },
});
