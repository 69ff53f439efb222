import { GovernanceError } from '../../../base/errors.js';
import { fillVariables, lookUp } from '../../../changes/template/variables.js';
import { comparable, hashOf } from '../files/content.js';
import { type DefaultBranch, lockedFileOf, offerOf } from '../template/offer.js';
import type { TemplateSources } from '../template/sources.js';
import type { TemplateConfig } from '../template-config.js';
import type { LockedFile, LockedTemplate } from './lock.js';

export interface TemplateAccess {
  sources: TemplateSources;
  defaultBranch: DefaultBranch;
}

/** The last synced version of a file, in comparable form, if the template still has that commit. */
export async function baseOf(file: LockedFile, sources: TemplateSources): Promise<Buffer | undefined> {
  const { path, src = path, hash, origin } = file;
  const bytes = origin && (await (await sources.earlierTree(origin.repository, origin.commit))?.bytes(src));
  if (!bytes) return undefined;
  return [fillVariables(bytes, path, lookUp(origin.vars ?? {})), bytes]
    .map((candidate) => comparable(candidate, path))
    .find((content) => hashOf(content) === hash);
}

/** What a sync of `config` at `commit` would have locked. Empty if that can no longer be worked out. */
export async function lockAt(
  config: TemplateConfig,
  commit: string,
  { sources, defaultBranch }: TemplateAccess,
): Promise<Required<Pick<LockedTemplate, 'files' | 'excluded'>>> {
  const { repository } = config;
  const tree = await sources.earlierTree(repository, commit);
  try {
    const offer = tree && (await offerOf(tree, config, defaultBranch));
    return {
      files: offer?.files.map((file) => lockedFileOf(file, { repository, commit, vars: offer.vars })) ?? [],
      excluded: offer?.excluded.map(({ path, hash }) => ({ path, hash })) ?? [],
    };
  } catch (error) {
    // Today's settings need not make sense for an old version. Without its files, differences become conflicts.
    if (error instanceof GovernanceError) return { files: [], excluded: [] };
    throw error;
  }
}
