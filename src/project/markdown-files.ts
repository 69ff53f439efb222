import { memoize } from '../base/collections.js';
import { isWrittenIn } from '../formats/code/languages.js';
import type { Project } from './project.js';

/** The repository's own Markdown files, with their text. */
export const markdownFilesOf = memoize(async (project: Project) => {
  const files = project.ownFiles.filter(({ path, kind }) => kind !== 'symlink' && isWrittenIn(path, 'markdown'));
  const texts = new Map<string, string>();
  await project.scan(files, (path, text) => texts.set(path, text));
  return texts;
});
