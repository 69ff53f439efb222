import { groupBy } from '../../base/collections.js';
import { listOf } from '../../base/words.js';
import { readAuthority } from '../../engine/authority.js';
import type { Profile } from '../../policy/levels.js';
import type { PolicyLoader } from '../../policy/load.js';
import { Project } from '../../project/project.js';
import type { Checkout } from '../../snapshot/checkout.js';
import {
  carryCi,
  describeSecrets,
  neededSecrets,
  type JobVerdict,
  policyTextOf,
  settingsOf,
  uncheckedBy,
} from '../qa/index.js';

/** What becomes of the CI that a repository already has. */
export interface OldCi {
  /** The `qa:` block that runs the same. Absent if there is nothing to carry. */
  block?: string;
  /** The repository's own policy has such a block already, which is left alone. */
  hasSection: boolean;
  jobs: JobVerdict[];
  /** Why the first run may fail whatever the code does, and what to do about it. */
  faults: string[];
}

export async function readOldCi(
  { snapshot, facts }: Pick<Checkout, 'snapshot' | 'facts'>,
  loader: PolicyLoader,
  profile?: Profile,
): Promise<OldCi> {
  const authority = await readAuthority(snapshot, loader);
  const { settings: written } = settingsOf(authority);
  const settings = profile ? { ...written, strict: profile === 'strict' } : written;
  const project = new Project(snapshot, facts, settings.project);
  const carried = await carryCi(project, settings);
  return {
    block: Object.keys(carried.section).length > 0 ? policyTextOf(carried) : undefined,
    hasSection: authority.policy.layers.some(({ local, data }) => local && data.qa !== undefined),
    jobs: carried.jobs,
    faults: [
      ...describeSecrets(await neededSecrets(project, carried)),
      ...(await uncheckedBy(project, carried, settings)),
    ],
  };
}

export function describeOldCi(jobs: readonly JobVerdict[]): string[] {
  const perFile = (chosen: readonly JobVerdict[]): string[] =>
    [...groupBy(chosen, ({ path }) => path)].map(([path, own]) => `  ${path}: ${listOf(own.map(describeJob))}`);
  const describeJob = ({ job, canGo, neededBy }: JobVerdict): string =>
    canGo && neededBy.length > 0 ? `${job} (still needed by ${listOf(neededBy)})` : job;
  const left = jobs.flatMap(({ job, left: steps }) => steps.map(({ step, reason }) => `  ${job}: ${step} ${reason}.`));
  const sections: [string, string[]][] = [
    ['These jobs can go, as qa now runs the same:', perFile(jobs.filter(({ canGo }) => canGo))],
    ['These must stay:', perFile(jobs.filter(({ canGo }) => !canGo))],
    ['Not carried over:', left],
  ];
  return sections.flatMap(([title, lines]) => (lines.length > 0 ? ['', title, ...lines] : []));
}
