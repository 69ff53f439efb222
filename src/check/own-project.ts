import type { Policy } from '../policy/policy.js';
import { readLinguistMarks } from '../project/linguist.js';
import { Project } from '../project/project.js';
import type { Checkout } from '../snapshot/checkout.js';

/** A checkout whose own files leave out what `policy` ignores and what its attributes disown. Without it, neither counts. */
export async function ownProject({ snapshot, facts }: Checkout, policy?: Policy): Promise<Project> {
  if (!policy) return new Project(snapshot, facts);
  const ignore = policy.all('ignore').map(({ value }) => value);
  return new Project(snapshot, facts, { ignore, marks: await readLinguistMarks(snapshot) });
}
