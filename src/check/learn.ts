import { groupBy } from '../base/collections.js';
import type { Host } from '../base/host.js';
import type { NamedLearned } from '../conventions/learn/compare.js';
import { declarationsFor } from '../conventions/learn/declarations.js';
import { learn, type Thresholds } from '../conventions/learn/signals.js';
import type { Severity } from '../findings/finding.js';
import { PolicyLoader, policyPathIn } from '../policy/load.js';
import { customRuleId } from '../policy/sections/custom.js';
import { readAuthority } from '../rules/authority.js';
import { projectOf, type Subject } from '../rules/evaluate.js';
import { type Checkout, nameOfCheckout, openCheckout } from '../snapshot/checkout.js';
import type { Tightening } from './tighten.js';

export interface LearnRequest extends Thresholds {
  /** Asks for the rules to be planned, at this level. */
  level?: Severity;
}

export interface Adoption extends Tightening {
  /** The ids of the new rules. */
  rules: string[];
}

export interface LearnedRepository extends NamedLearned {
  tree: Pick<Checkout, 'root' | 'git'>;
  adoption?: Adoption;
}

/** Reads one repository at a time, so that a long list takes little memory. Writes nothing. */
export async function learnFrom(
  folders: readonly string[],
  host: Host,
  request: LearnRequest,
): Promise<LearnedRepository[]> {
  const loader = new PolicyLoader(host);
  const results: LearnedRepository[] = [];
  for (const folder of folders) {
    const checkout = await openCheckout(folder, host.env);
    const { root, git, snapshot, facts } = checkout;
    if (results.some(({ tree }) => tree.root === root)) continue;
    const subject = { ...(await readAuthority(snapshot, loader)), facts, now: host.now };
    const learned = await learn(projectOf(subject), request);
    const adoption = request.level && (await planAdoption(subject, learned, request.level, loader));
    results.push({ name: nameOfCheckout(checkout), tree: { root, git }, ...learned, adoption });
  }
  const namesakes = groupBy(results, ({ name }) => name);
  return results.map((each) => (namesakes.get(each.name)?.[1] ? { ...each, name: each.tree.root } : each));
}

async function planAdoption(
  subject: Subject,
  { signals }: Pick<NamedLearned, 'signals'>,
  level: Severity,
  loader: PolicyLoader,
): Promise<Adoption> {
  const existing = subject.policy.all('custom');
  const own = existing.filter(({ layer }) => layer.local && layer.origin === policyPathIn(subject.snapshot)).length;
  const edits = declarationsFor(
    signals,
    existing.map(({ value }) => value),
    level,
  ).map((value, index) => ({
    rule: customRuleId(value),
    keys: ['custom', own + index],
    value,
  }));
  const { planTightening } = await import('./tighten.js');
  return { ...(await planTightening(subject, edits, loader)), rules: edits.map(({ rule }) => rule) };
}
