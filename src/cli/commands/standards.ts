import { EXIT } from '../../base/errors.js';
import { option } from '../../base/options.js';
import { standardsOfCheckout } from '../../features/check/standards.js';
import { CI_SYSTEMS } from '../../rules/standards/checklist.js';
import { standardsAsMarkdown } from '../../rules/standards/markdown.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { STACK_IDS } from '../../stacks/vocabulary.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  description:
    'For the stacks that the repository uses, each item comes with its status and the evidence. It always exits 0; the `standards/` rules of `check` are what can fail.',
  options: {
    stack: option.list('STACK', `${STACK_IDS.join(', ')}; by default those detected`),
    ci: option.choice(CI_SYSTEMS, 'The system to write steps for; by default the one in use'),
  },
  formats: ['markdown', 'json'],
  examples: ['governance standards', 'governance standards --stack python --ci azure-devops'],
  async run({ options, format, directory, host, terminal }) {
    const review = await standardsOfCheckout(await openCheckout(directory, host.env), host, options);
    if (format === 'json') terminal.printJson({ schemaVersion: 1, ...review });
    else terminal.print(standardsAsMarkdown(review).trimEnd());
    return EXIT.passed;
  },
});
