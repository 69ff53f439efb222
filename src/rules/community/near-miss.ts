import type { FileIndex } from '../../snapshot/file-index.js';
import { type CommunityKey, filesNamed } from './kinds.js';

const NEAR_MISSES: Partial<Record<CommunityKey, RegExp>> = {
  license: /^licen[sc]e(\.(md|txt))?$/i,
  codeOfConduct: /^conduct\.(md|rst|txt)$/i,
  codeowners: /^codeowners\.(md|txt)$/i,
  issueTemplates: /^issue_template(\.(md|txt))?$/i,
  funding: /^funding\.ya?ml$/i,
};

/** A file that is meant as this community file, but has a place or a name that GitHub does not read. */
export const nearMissOf = (files: FileIndex, key: CommunityKey): string | undefined =>
  NEAR_MISSES[key] && filesNamed(files, ['', '.github', 'docs'], NEAR_MISSES[key])[0];
