import type { Host } from '../../base/host.js';
import { readAuthority } from '../../engine/authority.js';
import { PolicyLoader } from '../../policy/load.js';
import { Project } from '../../project/project.js';
import type { Checkout } from '../../snapshot/checkout.js';
import { openBase, trustBase } from '../check/index.js';
import { checkHygiene, type HygieneReport, type HygieneRequest } from './hygiene.js';

export interface HygieneRun extends Omit<HygieneRequest, 'base'> {
  /** A commit in the checkout. Its policy and attributes decide, and its findings do not count. */
  base?: string;
  externalLinks: boolean;
  sourceToken?: string;
}

/** Lints a checkout under the policy that may judge it. */
export async function runHygiene(checkout: Checkout, host: Host, run: HygieneRun): Promise<HygieneReport> {
  const { snapshot, facts, root } = checkout;
  const loader = new PolicyLoader(host, run.sourceToken);
  const base = run.base === undefined ? undefined : await openBase(checkout, run.base);
  const head = await readAuthority(snapshot, loader);
  const trust = base && (await trustBase(head, base, loader, facts));
  const { policy, marks } = trust?.authority ?? head;
  const settings = { ignore: policy.all('ignore').map(({ value }) => value), marks };
  const report = await checkHygiene(
    { project: new Project(snapshot, facts, settings), root, env: host.env, externalLinks: run.externalLinks },
    { ...run, base: base && new Project(base.start, facts, settings) },
  );
  return { ...report, notes: [...loader.notes, ...(trust?.notes ?? []), ...report.notes] };
}
