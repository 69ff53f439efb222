import { join } from 'node:path';
import { unique } from '../base/collections.js';
import { cacheFolder, type Env, type Host } from '../base/host.js';
import type { QaSession } from '../features/qa/session.js';
import { planSetup } from '../features/qa/setup.js';
import { lockfilesOf } from '../stacks/lockfiles.js';
import { cacheEnvironment } from '../stacks/recipes.js';
import { withRunCache } from './run-cache.js';

/** Points the package managers at a folder that is kept between runs, until the dependencies change. */
export async function withDependencyCache<Result>(
  { root, plan, project: { snapshot }, settings }: QaSession,
  host: Host,
  work: (env: Env) => Promise<Result>,
): Promise<Result> {
  const units = plan.members.map(({ unit }) => unit);
  const folder = cacheFolder(host.env, 'downloads');
  const variables = cacheEnvironment(
    units.map(({ stack }) => stack),
    folder,
  );
  if (Object.keys(variables).length === 0) return work(host.env);
  const files = units
    .flatMap(({ sets }) => sets)
    .flatMap((set) => [set, ...set.dependencies, ...lockfilesOf(snapshot, set)].map(({ path }) => path));
  const { hashFiles } = await import('@actions/glob');
  const patterns = unique(files).map((path) => join(root, path).replace(/[[*\r\n]/g, '?'));
  const version = await hashFiles(patterns.join('\n'), root, { followSymbolicLinks: false });
  // Jobs that install the same things share an entry.
  const scope = [
    'qa',
    process.platform,
    process.arch,
    planSetup(plan, settings).map(({ folder, run }) => [folder, run]),
  ];
  const env = { ...variables, ...host.env };
  return withRunCache({ folder, scope, version }, host, () => work(env));
}
