import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { unique } from '../../base/collections.js';
import type { DataNode } from '../../formats/data-node.js';
import { packageManagerOf } from '../lockfiles.js';
import type { Machine, Recipe } from '../recipe.js';
import type { Install, Task } from '../task.js';
import type { Unit } from '../unit.js';
import { programFromPypi, programsFolder, type Provided, systemPython, unlessInstalled } from './programs.js';

/** The extras, groups and requirements files that hold what the gates use. */
const FOR_CHECKS = /^(dev|develop|development|tests?|testing|lint|linting|typing|types|mypy|qa)$/;
const FOR_EVERY_INSTALL = /^(requirements|for|base|common|main|app|local|ci)$/;
const USER_INSTALL = /\bpip[\d.]* install\b.* --user\b/;

/** These install into the environment that VIRTUAL_ENV names. */
const MANAGERS: Record<string, { version: string; install: string } | undefined> = {
  poetry: { version: '2.5.1', install: 'poetry install --no-interaction' },
  pdm: { version: '2.29.4', install: 'pdm install' },
  pipenv: { version: '2026.10.3', install: 'pipenv install --dev' },
};
const UV_VERSION = '0.13.8';

export interface PythonEnvironment extends Omit<Recipe, 'gates'> {
  usesUv: boolean;
  /** A task that runs in the environment. `packages` provide its program. */
  task: (run: string[], packages: string[], rest: Omit<Task, 'run' | 'fix'> & { fix?: string[] }) => Task;
}

export async function pythonEnvironmentOf(unit: Unit, machine: Machine): Promise<PythonEnvironment> {
  const usesUv = unit.has('uv.lock');
  const prefix = usesUv ? ['uv', 'run', '--no-sync'] : [];
  const { python, create, ...surroundings } =
    machine.namedInstall !== undefined && !usesUv ? await outsideOf(unit, machine) : insideOf(unit, machine);
  const pip = usesUv ? ['uv', 'pip', 'install'] : [python, '-m', 'pip', 'install'];
  const { manager: ours, setup } = await installerOf(unit, machine, pip);
  // Ours would hide the policy's own, with its version and its plug-ins. uv is needed sooner, to make `.venv`.
  const isNamed = /\binstall\b.* (poetry|uv|pdm|pipenv)\b/.test(machine.namedInstall ?? '');
  const manager = isNamed && !usesUv ? undefined : ours;
  return {
    usesUv,
    bootstrap: [...(manager?.installs ?? []), ...create],
    setup,
    env: surroundings.env,
    path: [...surroundings.path, ...(manager?.path ?? [])],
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

interface Interpreter {
  python: string;
  create: Install[];
  path: string[];
  env?: Record<string, string>;
}

function insideOf(unit: Unit, machine: Machine): Interpreter {
  const venv = join(machine.root, unit.folder, '.venv');
  const run = unit.has('uv.lock') ? ['uv', 'venv'] : [systemPython(machine), '-m', 'venv', '.venv'];
  const programs = programsFolder(machine);
  return {
    python: join('.venv', programs, 'python'),
    create: [{ run, unlessExists: '.venv' }],
    path: [join(venv, programs)],
    env: { VIRTUAL_ENV: venv },
  };
}

/** Commands from a workflow expect no `.venv` in the project: `flake8 .` would read it, and Poetry would take it. */
async function outsideOf(unit: Unit, machine: Machine): Promise<Interpreter> {
  if (machine.isRunner) return { python: systemPython(machine), create: [], path: [] };
  const name = createHash('sha256').update(join(machine.root, unit.folder)).digest('hex').slice(0, 16);
  const venv = join(machine.tools, 'environments', name);
  const python = join(venv, programsFolder(machine), 'python');
  // pip refuses `--user` in a closed environment. With this one as the user's base, that is where it installs.
  const isOpen = USER_INSTALL.test(machine.namedInstall ?? '') || (await unit.automates(USER_INSTALL));
  const flags = isOpen ? ['--system-site-packages'] : [];
  return {
    python,
    create: [{ run: [systemPython(machine), '-m', 'venv', ...flags, venv], unlessFound: python }],
    path: [join(venv, programsFolder(machine))],
    env: isOpen ? { PYTHONUSERBASE: venv } : undefined,
  };
}

async function installerOf(
  unit: Unit,
  machine: Machine,
  pip: string[],
): Promise<{ manager?: Provided; setup: Install[] }> {
  const manifest = await unit.data('pyproject.toml');
  if (unit.has('uv.lock')) {
    // Any other release refuses to run.
    const settings = unit.has('uv.toml') ? await unit.data('uv.toml') : manifest?.get('tool', 'uv');
    const required = settings?.get('required-version')?.text?.replace(/\s/g, '').replace(/^\d/, '==$&');
    const uv = programFromPypi(machine, 'uv', required ?? UV_VERSION);
    return { manager: unlessInstalled('uv', uv), setup: [uvSync(manifest)] };
  }
  const name = unit.sets[0] ? await packageManagerOf(unit.project, unit.sets[0]) : 'pip';
  const own = MANAGERS[name];
  if (!own) return { setup: await pipInstalls(unit, manifest, pip) };
  // Another release of Poetry may call the lockfile outdated, or refuse the manifest.
  const writer = /@generated by Poetry (\d+\.\d+\.\d+)/.exec(await unit.text('poetry.lock'))?.[1];
  return {
    manager: programFromPypi(machine, name, writer ?? own.version),
    setup: [{ run: [...own.install.split(' '), ...(name === 'poetry' ? poetryChoices(manifest) : [])] }],
  };
}

function poetryChoices(manifest: DataNode | undefined): string[] {
  const poetry = manifest?.get('tool', 'poetry');
  const groups = namesForChecks(poetry?.get('group')).filter((name) => poetry?.get('group', name, 'optional')?.scalar);
  const extras = namesForChecks(manifest?.get('project', 'optional-dependencies') ?? poetry?.get('extras'));
  return [...groups.map((name) => `--with=${name}`), ...extras.map((name) => `--extras=${name}`)];
}

/** Such as requirements_for_test.txt, requirements/dev.txt and tests/requirements.txt, but not those of the docs. */
function isRequirementsForChecks(path: string): boolean {
  if (!/^([^/]*requirements[^/]*|requirements\/[^/]+|tests?\/[^/]*requirements[^/]*)\.txt$/.test(path)) return false;
  const words = path.replace(/\.txt$/, '').split(/[-_./]/);
  return words.every((word) => FOR_CHECKS.test(word) || FOR_EVERY_INSTALL.test(word));
}

const namesForChecks = (table: DataNode | undefined): string[] =>
  (table?.entries ?? []).map(({ name }) => name).filter((name) => FOR_CHECKS.test(name));

function uvSync(manifest: DataNode | undefined): Install {
  const extras = namesForChecks(manifest?.get('project', 'optional-dependencies')).map((name) => `--extra=${name}`);
  const groups = namesForChecks(manifest?.get('dependency-groups')).map((name) => `--group=${name}`);
  const members = manifest?.get('tool', 'uv', 'workspace') ? ['--all-packages'] : [];
  return { run: ['uv', 'sync', '--locked', ...members, ...extras, ...groups] };
}

async function pipInstalls(unit: Unit, manifest: DataNode | undefined, pip: string[]): Promise<Install[]> {
  const optional = manifest?.get('project', 'optional-dependencies');
  const isBuilt = manifest?.get('build-system') !== undefined || unit.has('setup.py');
  // Only running setup.py tells its extras; pip passes over one that does not exist.
  const extras = optional || !unit.has('setup.py') ? namesForChecks(optional) : ['dev', 'test'];
  const project = isBuilt
    ? ['--editable', extras.length > 0 ? `.[${extras.join(',')}]` : '.']
    : [manifest?.get('project', 'dependencies'), ...extras.map((name) => optional?.get(name))].flatMap(
        (list) => list?.texts ?? [],
      );
  const hashed: string[] = [];
  const plain: string[] = [];
  for (const path of unit.files.filter(isRequirementsForChecks))
    ((await hasHashes(unit, path)) ? hashed : plain).push('-r', path);
  // Given one hash, pip wants one for everything. The pinned versions go first, and the second install keeps them.
  return [hashed, [...project, ...plain, ...groupRequirements(manifest?.get('dependency-groups'))]]
    .filter((wanted) => wanted.length > 0)
    .map((wanted) => ({ run: [...pip, ...wanted] }));
}

const hasHashes = async (unit: Unit, path: string): Promise<boolean> =>
  /^[^#\n]*--(hash[= ]|require-hashes)/m.test(await unit.text(path));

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
