import { compareText } from '../../../base/collections.js';
import { baseName, folderOf, joinPath } from '../../../base/paths.js';
import type { Finding } from '../../../findings/finding.js';
import { detectionOf } from '../../../project/detection.js';
import type { Project } from '../../../project/project.js';
import { OPS, type ProposedChange, changedPathOf } from '../change.js';

/** The moves and creations that would settle findings. */
export async function proposalsFor(project: Project, findings: readonly Finding[]): Promise<ProposedChange[]> {
  const { packageOf } = await detectionOf(project);
  return findings.flatMap(({ rule, path, moveTo, identity, message: reason }): ProposedChange[] => {
    if (path !== undefined && moveTo !== undefined)
      return [{ op: folderOf(path) === folderOf(moveTo) ? 'rename' : 'move', from: path, to: moveTo, reason }];
    const folder = folderOf(path ?? '');
    const title = packageOf(folder)?.name ?? baseName(folder);
    const about = packageOf(folder)?.data?.get('description')?.text;
    const content = {
      'README.md': `# ${title}\n${about ? `\n${about}\n` : ''}`,
      'CHANGELOG.md': '# Changelog\n\n## Unreleased\n',
    }[identity];
    if (rule !== 'layout/required' || typeof content !== 'string') return [];
    return [{ op: 'create', from: null, to: joinPath(folder, identity), content, reason }];
  });
}

/** Files go before folders, and inner folders before outer ones, so that no change takes away a later one's path. */
export function inOrder<Change extends ProposedChange>({ snapshot }: Project, changes: readonly Change[]): Change[] {
  const rank = (change: Change): number => {
    const path = changedPathOf(change);
    return snapshot.hasFolder(path) ? 1000 - path.split('/').length : OPS.indexOf(change.op);
  };
  return changes.toSorted((a, b) => rank(a) - rank(b) || compareText(changedPathOf(a), changedPathOf(b)));
}
