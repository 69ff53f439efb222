import { memoize } from '../base/collections.js';
import { extensionOf } from '../base/paths.js';
import type { Project } from './project.js';

/** The repository's own Markdown files, with their text. */
export const markdownFilesOf = memoize(async ({ ownFiles, snapshot }: Project) => {
  const files = ownFiles.filter(({ path, kind }) => kind !== 'symlink' && /^\.(md|markdown)$/i.test(extensionOf(path)));
  const texts = new Map<string, string>();
  await snapshot.scan(files, (path, text) => texts.set(path, text));
  return texts;
});
