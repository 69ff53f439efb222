import { realpathSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { groupBy } from '../../base/collections.js';
import type { Host } from '../../base/host.js';
import { writeChanges } from '../../changes/work-tree.js';
import { type EditOptions, type EditRun, type PlannedEdit, writeOrPropose } from '../../changes/write-or-propose.js';
import { readAuthority } from '../../engine/authority.js';
import { projectOf, type Subject } from '../../engine/evaluate.js';
import type { Severity } from '../../findings/finding.js';
import { type PolicyLoader, policyPathIn } from '../../policy/load.js';
import { customRuleId } from '../../policy/sections/custom.js';
import * as md from '../../report/markdown.js';
import type { UnjudgedTree } from '../../rules/subject.js';
import { type Checkout, findWorkTree, nameOfCheckout, openCheckout } from '../../snapshot/checkout.js';
import { declarationsFor } from './declarations.js';
import { type Adoption, describeAdoption, learnedMarkdown, type LearnedRepository } from './report.js';
import { learn, type LearnedConventions, learnedWithin, type Thresholds } from './signals.js';

export interface LearnRequest extends Thresholds {
  /** Asks for the rules to be planned, at this level. */
  level?: Severity;
}

/**
 * Reads one repository at a time, so that a long list takes little memory. A folder below a repository's root stands
 * for the packages that have code in it. Nothing is written until every repository is planned.
 */
export async function learnFrom(
  folders: readonly string[],
  host: Host,
  request: LearnRequest & { dryRun: boolean },
): Promise<LearnedRepository[]> {
  const places = folders.map(async (folder) => {
    const real = realpathSync(folder);
    const root = (await findWorkTree(real, host.env))?.folder ?? real;
    return { root, inside: relative(root, real).replaceAll(sep, '/') };
  });
  const results: (EditRun<LearnedRepository> & Pick<Checkout, 'root' | 'git'>)[] = [];
  for (const [root, asked] of groupBy(await Promise.all(places), (place) => place.root)) {
    const checkout = await openCheckout(root, host.env);
    const within = asked.map(({ inside }) => inside);
    results.push({
      root,
      git: checkout.git,
      ...(await runLearn(checkout, host, { ...request, dryRun: true }, within)),
    });
  }
  if (request.level && !request.dryRun)
    for (const result of results) await writeChanges(result, result.changes, host.progress);
  const namesakes = groupBy(results, ({ name }) => name);
  return results.map((each) => (namesakes.get(each.name)?.[1] ? { ...each, name: each.root } : each));
}

/** `within` are the folders whose packages count. */
export function runLearn(
  checkout: Checkout,
  host: Host,
  request: LearnRequest & EditOptions,
  within?: readonly string[],
): Promise<EditRun<LearnedRepository>> {
  const plan = async (tree: UnjudgedTree, loader: PolicyLoader): Promise<LearnedRepository & PlannedEdit> => {
    const learned = { name: nameOfCheckout(checkout), ...(await learnTree(tree, loader, request, within)) };
    const { adoption } = learned;
    return {
      ...learned,
      changes: adoption?.changes ?? [],
      title: 'chore: make rules of the conventions that the code follows',
      body: adoption ? md.blocks(describeAdoption(adoption, 'This changes'), learnedMarkdown([learned], request)) : '',
    };
  };
  return writeOrPropose(checkout, host, { purpose: 'learn', plan }, request);
}

export async function learnTree(
  { snapshot, facts, now }: UnjudgedTree,
  loader: PolicyLoader,
  request: LearnRequest,
  within: readonly string[] = [''],
): Promise<LearnedConventions & { adoption?: Adoption }> {
  const subject = { ...(await readAuthority(snapshot, loader)), facts, now };
  const learned = learnedWithin(await learn(projectOf(subject), request), within);
  return { ...learned, adoption: request.level && (await planAdoption(subject, learned, request.level, loader)) };
}

async function planAdoption(
  subject: Subject,
  { signals }: LearnedConventions,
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
