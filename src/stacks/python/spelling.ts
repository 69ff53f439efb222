import { joinPath } from '../../base/paths.js';
import type { Machine } from '../recipe.js';
import type { Sources } from '../sources.js';
import type { Task } from '../task.js';
import { programFromPypi, unlessInstalled } from './programs.js';

/** codespell does not read .gitignore. It adds these to the repository's own `skip`. */
export const CODESPELL = [
  'codespell',
  '--skip=.git,.venv,.*_cache,node_modules,vendor,target,htmlcov,*.lock,*-lock.*,go.sum,*.min.js,*.svg',
];

export async function configuresCodespell({ snapshot }: Sources, folder: string): Promise<boolean> {
  const names = ['.codespellrc', 'setup.cfg', 'pyproject.toml'];
  const texts = await Promise.all(names.map((name) => snapshot.text(joinPath(folder, name))));
  return texts.some((text = '') => /^\[(tool\.)?codespell\]/m.test(text));
}

/** For a repository that has settings for codespell and no Python project to hold it. */
export function standaloneCodespell(machine: Machine): { task: Task; path: string[] } {
  const { installs, path } = unlessInstalled(
    'codespell',
    programFromPypi(machine, 'codespell', '2.4.1', 'codespell[toml]'),
  );
  return { task: { run: CODESPELL, configured: true, installs }, path };
}
