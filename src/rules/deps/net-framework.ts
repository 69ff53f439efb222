import type { Problem } from '../../engine/rule.js';
import { dependencySetsOf } from '../../project/dependencies/manifests.js';
import type { Project } from '../../project/project.js';
import { runtimeDeclarationsOf } from '../../project/runtimes/declarations.js';
import type { DependencySet } from '../../stacks/package.js';
import { compareVersions } from '../../stacks/versions.js';

/** The newest 4.x that ends on each day, by endoflife.date. Later ones are supported with Windows. */
const ENDS = [
  ['4.5.1', '2016-01-12'],
  ['4.6.1', '2022-04-26'],
  ['4.6.2', '2027-01-12'],
] as const;

/** From `v4.5.2` or `net452`. A list of targets is that of a library. */
const versionOf = (target: string): string | undefined =>
  /^(?:v|net)?(4(?:\.?\d){1,2})$/.exec(target)?.[1]?.match(/\d/g)?.join('.');

/** Apps that target an ended .NET Framework. Windows runs them on its newest 4.x, so that is only `info`. */
export async function endedFrameworksOf(project: Project, today: string): Promise<Problem[]> {
  const [declarations, sets] = await Promise.all([runtimeDeclarationsOf(project), dependencySetsOf(project)]);
  // A web site is built as a library.
  const isApp = ({ kind, folder }: DependencySet): boolean =>
    kind === 'app' || project.snapshot.holds(folder, /^web\.config$/i);
  const apps = new Set(sets.filter((set) => set.package?.role === 'source' && isApp(set)).map(({ folder }) => folder));
  return declarations.flatMap(({ runtime, version: target, path, folder, at }): Problem | [] => {
    const version = runtime === 'dotnet' && apps.has(folder) ? versionOf(target) : undefined;
    const date = version && ENDS.find(([last]) => compareVersions(version, last) <= 0)?.[1];
    if (!date || date >= today) return [];
    const name = `.NET Framework ${version}`;
    return {
      path,
      ...at,
      subject: name,
      cause: '.NET Framework',
      message: `${name} reached its end of life on ${date}`,
      atMost: 'info',
    };
  });
}
