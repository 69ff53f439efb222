import { join } from 'node:path';
import { joinPath } from '../../base/paths.js';
import type { Machine } from '../recipe.js';
import type { Sources } from '../sources.js';
import type { Task } from '../task.js';
import { programsFolder, systemPython } from './environment.js';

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
  const venv = join(machine.tools, 'codespell');
  const programs = join(venv, programsFolder(machine));
  const installs = [
    [systemPython(machine), '-m', 'venv', venv],
    [join(programs, 'python'), '-m', 'pip', 'install', 'codespell[toml]'],
  ].map((run) => ({ run, unlessFound: 'codespell' }));
  return { task: { run: CODESPELL, configured: true, installs }, path: [programs] };
}
