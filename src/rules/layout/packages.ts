import { joinPath } from '../../base/paths.js';
import type { RuleContext } from '../../engine/rule.js';
import { detectionOf } from '../../project/detection.js';
import type { Project } from '../../project/project.js';
import type { Package } from '../../stacks/package.js';
import type { LayoutId } from '../../stacks/vocabulary.js';

/** The packages of a layout that a rule is about. With none, the rule does not apply. */
export async function packagesToJudge(
  { project, notApplicable }: Pick<RuleContext<unknown>, 'project' | 'notApplicable'>,
  layout: LayoutId,
  isWanted: (each: Package) => boolean = () => true,
): Promise<Package[]> {
  const { packages } = await detectionOf(project);
  const isProduct = ({ role, folder }: Package): boolean => role === 'source' && !folder.startsWith('.');
  const wanted = packages.filter((each) => each.layout === layout && isProduct(each) && isWanted(each));
  if (wanted.length === 0) notApplicable();
  return wanted;
}

/** A package's tests, as paths from its folder. */
export function testsOf({ snapshot, roles }: Project, { folder }: Package): string[] {
  const prefix = joinPath(folder, '').length;
  return snapshot.filesBelow(folder).flatMap(({ path }) => (roles.ofFile(path) === 'test' ? path.slice(prefix) : []));
}
