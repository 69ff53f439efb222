import type { Env } from '../../base/host.js';
import { extensionOf } from '../../base/paths.js';
import type { Finding } from '../../findings/finding.js';
import type { Project } from '../../project/project.js';

export type Problem = Pick<Finding, 'rule' | 'severity' | 'path' | 'line' | 'column' | 'message' | 'fix'>;

export interface LintContext {
  project: Project;
  /** Where the project's files are on disk. A commit has no such place. */
  root?: string;
  env: Env;
  externalLinks: boolean;
}

export interface Linted {
  /** How many files were looked at. */
  files: number;
  problems: Problem[];
  /** What was left unchecked, and why. */
  notes?: string[];
}

export type Linter = (context: LintContext) => Promise<Linted>;

/** The repository's own Markdown files, with their text. */
export async function markdownFilesOf({ ownFiles, snapshot }: Project): Promise<Map<string, string>> {
  const files = ownFiles.filter(({ path, kind }) => kind !== 'symlink' && /^\.(md|markdown)$/i.test(extensionOf(path)));
  const texts = new Map<string, string>();
  await snapshot.scan(files, (path, text) => texts.set(path, text));
  return texts;
}
