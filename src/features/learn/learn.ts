import { realpathSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { groupBy } from '../../base/collections.js';
import type { Host } from '../../base/host.js';
import { count, listOf } from '../../base/words.js';
import { readAuthority } from '../../engine/authority.js';
import { projectOf, type Subject } from '../../engine/evaluate.js';
import type { Severity } from '../../findings/finding.js';
import { PolicyLoader, policyPathIn } from '../../policy/load.js';
import { customRuleId } from '../../policy/sections/custom.js';
import * as md from '../../report/markdown.js';
import { declarationsFor } from '../../rules/brief/learned-declarations.js';
import { learn, type Learned, learnedWithin, type Thresholds } from '../../rules/brief/signals/signals.js';
import type { Tree } from '../../rules/subject.js';
import { type Checkout, findWorkTree, nameOfCheckout, openCheckout } from '../../snapshot/checkout.js';
import type { NamedLearned } from './compare.js';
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

/**
 * Reads one repository at a time, so that a long list takes little memory. A folder below a repository's root stands
 * for the packages that have code in it. Writes nothing.
 */
export async function learnFrom(
  folders: readonly string[],
  host: Host,
  request: LearnRequest,
): Promise<LearnedRepository[]> {
  const loader = new PolicyLoader(host);
  const places = folders.map(async (folder) => {
    const real = realpathSync(folder);
    const root = (await findWorkTree(real, host.env))?.folder ?? real;
    return { root, inside: relative(root, real).replaceAll(sep, '/') };
  });
  const results: LearnedRepository[] = [];
  for (const [root, asked] of groupBy(await Promise.all(places), (place) => place.root)) {
    const checkout = await openCheckout(root, host.env);
    const within = asked.map(({ inside }) => inside);
    const learned = await learnTree({ ...checkout, now: host.now }, loader, request, within);
    results.push({ name: nameOfCheckout(checkout), tree: { root, git: checkout.git }, ...learned });
  }
  const namesakes = groupBy(results, ({ name }) => name);
  return results.map((each) => (namesakes.get(each.name)?.[1] ? { ...each, name: each.tree.root } : each));
}

export async function learnTree(
  { snapshot, facts, now }: Tree,
  loader: PolicyLoader,
  request: LearnRequest,
  within: readonly string[] = [''],
): Promise<Learned & { adoption?: Adoption }> {
  const subject = { ...(await readAuthority(snapshot, loader)), facts, now };
  const learned = learnedWithin(await learn(projectOf(subject), request), within);
  return { ...learned, adoption: request.level && (await planAdoption(subject, learned, request.level, loader)) };
}

async function planAdoption(
  subject: Subject,
  { signals }: Learned,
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
  const tightening = await planTightening(subject, edits, { loader, dropObserved: true });
  return { ...tightening, rules: edits.map(({ rule }) => rule) };
}

/** What an adoption does, as Markdown. `verb` starts the sentence. */
export function describeAdoption({ rules, baselined, locked, changes }: Adoption, verb: string): string {
  if (rules.length === 0) return 'There is no new rule to add.';
  const files = listOf(changes.map(({ path }) => md.code(path)));
  return md.blocks(
    `${verb} ${files}: ${count(rules.length, 'new rule')}, with ${count(baselined, 'finding')} baselined.`,
    locked > 0 && `The policy locks these rules, so ${count(locked, 'finding')} cannot be baselined.`,
  );
}
