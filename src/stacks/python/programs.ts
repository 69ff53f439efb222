import { join } from 'node:path';
import type { Machine } from '../recipe.js';
import type { Install } from '../task.js';

export const systemPython = ({ windows }: Machine): string => (windows ? 'python' : 'python3');
export const programsFolder = ({ windows }: Machine): string => (windows ? 'Scripts' : 'bin');

export interface Provided {
  installs: Install[];
  /** The folder that holds the program. */
  path: string[];
}

/**
 * A program from PyPI, apart from any project: its newest release that this Python can run, up to `version`, or within
 * it if it is a range such as `>=1,<2`.
 */
export function programFromPypi(machine: Machine, program: string, version: string, distribution = program): Provided {
  const home = join(machine.tools, `${program}-${encodeURIComponent(version).replace(/[%*]/g, '_')}`);
  const range = /^\d/.test(version) ? `<=${version}` : version;
  const own = (name: string): string => join(home, 'venv', programsFolder(machine), name);
  const install = [own('python'), '-m', 'pip', 'install', '--quiet', distribution + range];
  return {
    installs: [
      { run: [systemPython(machine), '-m', 'venv', '--clear', join(home, 'venv')], unlessFound: own('python') },
      { run: install, unlessFound: own(program) },
      // A folder with the program alone, as the environment's own would put its Python on the PATH too.
      { run: [...install, '--no-deps', '--target', home], unlessFound: join(home, 'bin', program) },
    ],
    path: [join(home, 'bin')],
  };
}

export const unlessInstalled = (program: string, { installs, path }: Provided): Provided => ({
  installs: installs.map((install) => ({ ...install, unlessFound: program })),
  path,
});
