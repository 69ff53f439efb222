import { unique } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import { choiceHint } from '../../base/words.js';
import { languageOf } from '../../formats/code/languages.js';
import type { Project } from '../../project/project.js';
import { workflowFilesIn } from '../../project/workflows.js';
import type { Codeql } from '../../stacks/stack.js';
import { isCode, STACKS } from '../../stacks/stacks.js';

/** CodeQL's languages: those of the stacks, and those that have none. */
const LANGUAGES = new Map<string, Omit<Codeql, 'language'>>([
  ['actions', {}],
  ['c-cpp', { files: ['c'] }],
  ['swift', { files: ['swift'], built: ['swift'] }],
  ...Object.values(STACKS).flatMap(({ codeql, languages }) =>
    codeql ? [[codeql.language, { files: languages, ...codeql }] as const] : [],
  ),
]);

export interface Analysis {
  language: string;
  'build-mode': 'none' | 'autobuild';
}

/** One analysis for each language in `named`, or else for each that the repository's own files are written in. */
export function analysesOf(project: Project, named: readonly string[]): Analysis[] {
  // A header alone, or a build script, gives CodeQL nothing to analyze.
  const code = project.ownFiles.filter(({ path }) => isCode(path) && !/\.(h|hpp|pyi)$/.test(path));
  const written = new Set(code.map(({ path }) => languageOf(path)?.name));
  const has = (names: readonly string[] = []): boolean => names.some((name) => written.has(name));
  const hasWorkflows = workflowFilesIn(project.snapshot).length > 0;
  const known = [...LANGUAGES.keys()].sort();
  const detected = known.filter((name) => (name === 'actions' ? hasWorkflows : has(LANGUAGES.get(name)?.files)));
  return (named.length > 0 ? unique(named) : detected).map((language) => {
    if (!known.includes(language))
      throw new GovernanceError(`CodeQL has no language "${language}".`, { hint: choiceHint(language, known) });
    return { language, 'build-mode': has(LANGUAGES.get(language)?.built) ? 'autobuild' : 'none' };
  });
}
