import { unique } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import type { Host } from '../../base/host.js';
import { choiceHint } from '../../base/words.js';
import { readAuthority } from '../../engine/authority.js';
import { projectOf } from '../../engine/evaluate.js';
import { PolicyLoader } from '../../policy/load.js';
import type { CiSystem } from '../../rules/standards/checklist.js';
import { reviewStandards } from '../../rules/standards/review.js';
import type { Checkout } from '../../snapshot/checkout.js';
import { STACKS } from '../../stacks/stacks.js';
import { STACK_IDS, type StackId } from '../../stacks/vocabulary.js';

const OTHER_NAMES = new Map(
  Object.values(STACKS).flatMap(({ id, aliases = [] }) => aliases.map((name) => [name, id] as const)),
);

/** The checklist of the stacks named or, with none, of those detected. */
export async function standardsOfCheckout(
  { snapshot, facts }: Checkout,
  host: Host,
  { stack, ci }: { stack: string[]; ci?: CiSystem },
): ReturnType<typeof reviewStandards> {
  const stacks = stack.length > 0 ? unique(stack.map(stackNamed)) : undefined;
  const { policy, marks } = await readAuthority(snapshot, new PolicyLoader(host));
  return reviewStandards(projectOf({ snapshot, facts, policy, marks, now: host.now }), policy, { stacks, ci });
}

function stackNamed(name: string): StackId {
  const lower = name.toLowerCase();
  const stack = STACK_IDS.find((id) => id === lower) ?? OTHER_NAMES.get(lower);
  if (!stack) throw new GovernanceError(`Unknown stack "${name}".`, { hint: choiceHint(name, STACK_IDS) });
  return stack;
}
