import type { Project } from '../../project/project.js';
import { COMMUNITY_KINDS, type CommunityKey, nearMissOf } from './kinds.js';
import { locateCommunityFile } from './locate.js';
import { starterPaths } from './starter-files.js';

/** Whether a starter file is due: `true`, `false`, or why a person has to look. */
export async function isGap(project: Project, key: CommunityKey): Promise<boolean | string> {
  const { snapshot, facts } = project;
  const { status } = await locateCommunityFile(project, key);
  if (status === 'unknown') {
    const reason = facts.ownerDefaults?.known === false ? ` (${facts.ownerDefaults.reason})` : '';
    return `It may be inherited, and the owner's \`.github\` repository could not be read${reason}.`;
  }
  if (status !== 'missing') return false;
  const nearMiss = nearMissOf(snapshot, key);
  if (nearMiss !== undefined) return `Move \`${nearMiss}\` to \`${COMMUNITY_KINDS[key].usualPath}\`.`;
  const taken = starterPaths(key).find((path) => snapshot.exists(path));
  return taken === undefined ? true : `Something that GitHub cannot use is at \`${taken}\`.`;
}
