import { unique } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import { extensionOf } from '../../base/paths.js';
import { choiceHint } from '../../base/words.js';
import type { Project } from '../../project/project.js';
import { WORKFLOW_FOLDER } from '../../project/workflows.js';

/** CodeQL's languages. Go, Kotlin and Swift cannot be analyzed without a build. */
const LANGUAGES: Record<string, { files?: RegExp; built?: RegExp }> = {
  actions: {},
  'c-cpp': { files: /^\.(c|cc|cpp|cxx)$/ },
  csharp: { files: /^\.cs$/ },
  go: { files: /^\.go$/, built: /./ },
  'java-kotlin': { files: /^\.(java|kt)$/, built: /^\.kt$/ },
  'javascript-typescript': { files: /^\.([cm]?[jt]s|[jt]sx|vue)$/ },
  python: { files: /^\.py$/ },
  ruby: { files: /^\.rb$/ },
  rust: { files: /^\.rs$/ },
  swift: { files: /^\.swift$/, built: /./ },
};

export interface Analysis {
  language: string;
  'build-mode': 'none' | 'autobuild';
}

/** One analysis for each language in `named`, or else for each that the repository's own files are written in. */
export function analysesOf(project: Project, named: readonly string[]): Analysis[] {
  const extensions = unique(project.ownFiles.map(({ path }) => extensionOf(path)));
  const has = (pattern: RegExp | undefined): boolean => extensions.some((extension) => pattern?.test(extension));
  const hasWorkflows = project.snapshot.filesIn(WORKFLOW_FOLDER).some(({ path }) => /\.ya?ml$/.test(path));
  const known = Object.keys(LANGUAGES);
  const detected = known.filter((name) => (name === 'actions' ? hasWorkflows : has(LANGUAGES[name]?.files)));
  return (named.length > 0 ? unique(named) : detected).map((language) => {
    if (!known.includes(language))
      throw new GovernanceError(`CodeQL has no language "${language}".`, { hint: choiceHint(language, known) });
    return { language, 'build-mode': has(LANGUAGES[language]?.built) ? 'autobuild' : 'none' };
  });
}
