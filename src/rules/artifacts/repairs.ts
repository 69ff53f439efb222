import { unique } from '../../base/collections.js';
import { baseName } from '../../base/paths.js';
import { listOf, listOfNames } from '../../base/words.js';
import type { RepairContext, TextEdit } from '../../engine/rule.js';
import { decidesLineEndings } from '../../formats/gitattributes.js';
import { artifactsOf } from './find.js';

type Context = RepairContext<unknown>;

function appendToGitignore(patterns: string[]): TextEdit[] {
  if (patterns.length === 0) return [];
  const apply = (text: string): string => {
    const present = new Set(text.split('\n').map((line) => line.trim()));
    // If a `!` line un-ignores the pattern, someone chose that, so it is not added.
    const lines = patterns.filter((pattern) => !present.has(pattern) && !present.has(`!${pattern}`));
    if (lines.length === 0) return text;
    return `${text}${text === '' || text.endsWith('\n') ? '' : '\n'}${lines.join('\n')}\n`;
  };
  return [{ path: '.gitignore', summary: `Ignore ${listOf(patterns, { limit: 4 })}`, apply }];
}

export async function ignoreOutputs({ project, findings, skip }: Context): Promise<TextEdit[]> {
  const artifacts = await artifactsOf(project);
  // `bin/` and `target/` are names of source folders too.
  const isSafe = (pattern: string): boolean => {
    const hidden = project.ownFolders.find(
      (folder) => `${baseName(folder)}/` === pattern && !artifacts.some(({ path }) => path === folder),
    );
    if (hidden) skip(`\`${pattern}\` would also hide new files in \`${hidden}/\`; ignore the output by its full path`);
    return !hidden;
  };
  return appendToGitignore(findings.map(({ identity }) => identity).filter(isSafe));
}

/** Ignoring does not untrack, and that step is left to a person: a pull would delete the files for everyone else. */
export async function ignoreArtifacts({ project, findings, skip }: Context): Promise<TextEdit[]> {
  const reported = new Set(findings.filter(({ severity }) => severity !== 'info').map(({ path }) => path));
  const artifacts = (await artifactsOf(project)).filter(({ path }) => reported.has(path));
  for (const { path, files } of artifacts) {
    if (files.some(({ tracked }) => tracked))
      skip(`\`${path}\` stays in git until you remove it with \`git rm -r --cached\``);
  }
  return appendToGitignore(
    unique(artifacts.map(({ pattern }) => pattern)).filter((pattern) => !/[\r\n]/.test(pattern)),
  );
}

/** The line goes first, because later lines override it and those for single types must keep winning. */
export async function normalizeLineEndings({ findings, snapshot, skip }: Context): Promise<TextEdit[]> {
  const stale = findings.length > 0 ? ((await snapshot.reader.storedWithCrlf?.()) ?? []) : [];
  if (stale.length > 0)
    skip(`Run \`git add --renormalize .\`, or CRLF line ends stay in ${listOfNames(stale, { limit: 3 })}`);
  const apply = (text: string): string => (decidesLineEndings(text) ? text : `* text=auto\n${text}`);
  return findings.length === 0 ? [] : [{ path: '.gitattributes', summary: 'Normalize line endings', apply }];
}
