import { unique } from '../../base/collections.js';
import { EXIT, GovernanceError } from '../../base/errors.js';
import { option } from '../../base/options.js';
import { choiceHint } from '../../base/words.js';
import { readAuthority } from '../../engine/authority.js';
import { projectOf } from '../../engine/evaluate.js';
import { PolicyLoader } from '../../policy/load.js';
import { CI_SYSTEMS } from '../../rules/standards/checklist.js';
import { standardsAsMarkdown } from '../../rules/standards/markdown.js';
import { reviewStandards } from '../../rules/standards/review.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { STACKS } from '../../stacks/stacks.js';
import { STACK_IDS, type StackId } from '../../stacks/vocabulary.js';
import { defineCommand } from '../command.js';

const OTHER_NAMES = new Map(
  Object.values(STACKS).flatMap(({ id, aliases = [] }) => aliases.map((name) => [name, id] as const)),
);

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
    const stacks = options.stack.length > 0 ? unique(options.stack.map(stackNamed)) : undefined;
    const { snapshot, facts } = await openCheckout(directory, host.env);
    const { policy, marks } = await readAuthority(snapshot, new PolicyLoader(host));
    const project = projectOf({ snapshot, facts, policy, marks, now: host.now });
    const review = await reviewStandards(project, policy, { stacks, ci: options.ci });
    if (format === 'json') terminal.printJson({ schemaVersion: 1, ...review });
    else terminal.print(standardsAsMarkdown(review).trimEnd());
    return EXIT.passed;
  },
});

function stackNamed(name: string): StackId {
  const lower = name.toLowerCase();
  const stack = STACK_IDS.find((id) => id === lower) ?? OTHER_NAMES.get(lower);
  if (!stack) throw new GovernanceError(`Unknown stack "${name}".`, { hint: choiceHint(name, STACK_IDS) });
  return stack;
}
