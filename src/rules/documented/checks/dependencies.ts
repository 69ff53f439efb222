import { nameMatcher } from '../../../base/glob.js';
import { listOf } from '../../../base/words.js';
import { dependencySetsOf, isKnownScaffold } from '../../../project/dependencies/manifests.js';
import type { Ecosystem } from '../../../stacks/ecosystem.js';
import { approvedListOf } from '../approved-list.js';
import { conventionNameOf } from '../convention.js';
import { conventionsInForce, coversStack } from '../precedence.js';
import type { DocumentCheckContext } from './context.js';

const spelled = (name: string, { id }: Ecosystem): string =>
  id === 'pip' || id === 'cargo' ? name.replace(/[-_.]+/g, '-') : name.replace(/\/v\d+$/, '');

export async function checkDependencies(context: DocumentCheckContext<{ dev: boolean }>): Promise<void> {
  const { library, project, options, report, unknown, notApplicable } = context;
  const conventions = conventionsInForce(library).filter(({ type }) => type === 'dependency');
  const all = await Promise.all(conventions.map(async (each) => ({ ...each, ...(await approvedListOf(each)) })));
  for (const gap of library.gaps) unknown(gap);
  for (const { origin, elsewhere } of all)
    if (elsewhere !== undefined) unknown(`${origin} keeps its approved list at ${elsewhere}, which was not read`);
  const lists = all.filter(({ names }) => names.length > 0);
  if (lists.length === 0) {
    notApplicable();
    return;
  }
  const sets = (await dependencySetsOf(project)).filter((set) => !isKnownScaffold(project, set));
  for (const { stack, ecosystem, dependencies } of sets) {
    const applying = lists.filter(({ scope }) => coversStack(scope, stack));
    if (applying.length === 0) continue;
    const ownPackages = sets.flatMap((set) => (set.ecosystem === ecosystem ? (set.package?.name ?? []) : []));
    const approved = [...applying.flatMap(({ names }) => names), ...ownPackages];
    const isApproved = nameMatcher(
      approved.map((name) => spelled(name, ecosystem)),
      { ignoreCase: true },
    );
    for (const { name, group, local, path, at } of dependencies) {
      if (local || group === 'indirect' || (group === 'dev' && !options.dev)) continue;
      if (isApproved(spelled(name, ecosystem))) continue;
      const message = `\`${name}\` is not an approved dependency of ${listOf(applying.map(conventionNameOf))}`;
      const fix = `Remove it, or have it approved first in ${applying[0]?.origin ?? ''}.`;
      report({ path, ...at, subject: name, message, fix });
    }
  }
}
