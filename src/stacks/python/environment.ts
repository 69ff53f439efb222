import { join } from 'node:path';
import { unique } from '../../base/collections.js';
import type { DataNode } from '../../formats/data-node.js';
import { packageManagerOf } from '../lockfiles.js';
import type { Machine } from '../recipe.js';
import type { Install, Task } from '../task.js';
import type { Unit } from '../unit.js';

/** The extras, groups and requirements files that hold what the gates use. */
const FOR_CHECKS = /^(dev|develop|development|tests?|testing|lint|linting|typing|types|mypy|qa)$/;
const REQUIREMENTS =
  /^(requirements([-_.](dev|tests?|lint))?|(dev|tests?)[-_]requirements)\.txt$|^requirements\/(dev|tests?)\.txt$/;

/** These install into the environment that VIRTUAL_ENV names. */
const OWN_INSTALLERS: Record<string, string> = {
  poetry: 'poetry install',
  pdm: 'pdm install',
  pipenv: 'pipenv install --dev',
};

export const systemPython = ({ windows }: Machine): string => (windows ? 'python' : 'python3');
export const programsFolder = ({ windows }: Machine): string => (windows ? 'Scripts' : 'bin');

export interface PythonEnvironment {
  usesUv: boolean;
  setup: Install[];
  path: string[];
  /** A task that runs in the environment. `packages` provide its program. */
  task: (run: string[], packages: string[], rest: Omit<Task, 'run' | 'fix'> & { fix?: string[] }) => Task;
}

export async function pythonEnvironmentOf(unit: Unit, machine: Machine): Promise<PythonEnvironment> {
  const usesUv = unit.has('uv.lock');
  const venv = join(machine.root, unit.folder, '.venv');
  const pip = usesUv
    ? ['uv', 'pip', 'install']
    : [join('.venv', programsFolder(machine), 'python'), '-m', 'pip', 'install'];
  const manifest = await unit.data('pyproject.toml');
  const prefix = usesUv ? ['uv', 'run', '--no-sync'] : [];
  const create: Install = { run: [systemPython(machine), '-m', 'venv', '.venv'], unlessExists: '.venv' };
  return {
    usesUv,
    setup: usesUv ? [uvSync(manifest)] : [create, ...(await pipInstalls(unit, pip, venv))],
    path: [join(venv, programsFolder(machine))],
    task: (run, packages, { fix, ...rest }) => ({
      ...rest,
      run: [...prefix, ...run],
      fix: fix && [...prefix, ...fix],
      tool: run[0],
      // Both installers leave a version that the project chose as it is.
      installs: packages.length > 0 ? [{ run: [...pip, ...packages] }] : [],
    }),
  };
}

const namesForChecks = (table: DataNode | undefined): string[] =>
  (table?.entries ?? []).map(({ name }) => name).filter((name) => FOR_CHECKS.test(name));

function uvSync(manifest: DataNode | undefined): Install {
  const extras = namesForChecks(manifest?.get('project', 'optional-dependencies')).map((name) => `--extra=${name}`);
  const groups = namesForChecks(manifest?.get('dependency-groups')).map((name) => `--group=${name}`);
  const members = manifest?.get('tool', 'uv', 'workspace') ? ['--all-packages'] : [];
  return { run: ['uv', 'sync', '--locked', ...members, ...extras, ...groups] };
}

async function pipInstalls(unit: Unit, pip: string[], venv: string): Promise<Install[]> {
  const own = unit.sets[0] && OWN_INSTALLERS[await packageManagerOf(unit.project, unit.sets[0])];
  if (own) return [{ run: ['pipx', 'run', ...own.split(' ')], env: { VIRTUAL_ENV: venv } }];
  const manifest = await unit.data('pyproject.toml');
  const optional = manifest?.get('project', 'optional-dependencies');
  const isBuilt = manifest?.get('build-system') !== undefined || unit.has('setup.py');
  // Only running setup.py tells its extras; pip passes over one that does not exist.
  const extras = optional || !unit.has('setup.py') ? namesForChecks(optional) : ['dev', 'test'];
  const project = isBuilt
    ? ['--editable', extras.length > 0 ? `.[${extras.join(',')}]` : '.']
    : [manifest?.get('project', 'dependencies'), ...extras.map((name) => optional?.get(name))].flatMap(
        (list) => list?.texts ?? [],
      );
  const files = unit.files.filter((path) => REQUIREMENTS.test(path)).flatMap((path) => ['-r', path]);
  const wanted = [...project, ...files, ...groupRequirements(manifest?.get('dependency-groups'))];
  return wanted.length > 0 ? [{ run: [...pip, ...wanted] }] : [];
}

/** Spelled out, because pip reads dependency groups only from 25.1. */
function groupRequirements(groups: DataNode | undefined): string[] {
  const names = new Set(namesForChecks(groups));
  const requirements: string[] = [];
  for (const name of names) {
    for (const item of groups?.get(name)?.items ?? []) {
      const included = item.get('include-group')?.text;
      if (included !== undefined) names.add(included);
      else requirements.push(...item.texts);
    }
  }
  return unique(requirements);
}
