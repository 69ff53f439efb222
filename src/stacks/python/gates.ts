import type { Machine, QaStack, Recipe } from '../recipe.js';
import { type Task, TEMP } from '../task.js';
import type { Unit } from '../unit.js';
import { type PythonEnvironment, pythonEnvironmentOf } from './environment.js';
import { pythonPackageTasks } from './package.js';
import { CODESPELL, configuresCodespell } from './spelling.js';

const TEST_FILE = /(^|\/)(test_[^/]*|[^/]*_test|tests)\.py$/;

/** Whether pyproject.toml has `[tool.NAME]`, or an INI file has a section of that tool. */
async function configures(unit: Unit, tool: string): Promise<boolean> {
  const [manifest, shared] = await Promise.all([unit.data('pyproject.toml'), unit.text('setup.cfg', 'tox.ini')]);
  return (
    manifest?.get('tool', tool) !== undefined ||
    new RegExp(`^\\[(tool:)?${tool}[\\]:]`, 'm').test(shared) ||
    unit.named(new RegExp(`^\\.?${tool}(\\.toml|\\.ini|rc)$|^\\.${tool}$`)).length > 0
  );
}

async function lint(unit: Unit, { task }: PythonEnvironment): Promise<Task[]> {
  const ruff =
    (await unit.data('.ruff.toml')) ??
    (await unit.data('ruff.toml')) ??
    (await unit.data('pyproject.toml'))?.get('tool', 'ruff');
  const sources = ruff
    ?.get('src')
    ?.texts.filter((folder) => folder === '.' || unit.has(folder.replace(/^\.\/|\/$/g, '')));
  const targets = sources?.length ? sources : ['.'];
  const linter =
    !ruff && (await configures(unit, 'flake8'))
      ? task(['flake8', '--extend-exclude=.venv'], ['flake8'], { configured: true })
      : task(['ruff', 'check', ...targets], ['ruff'], {
          fix: ['ruff', 'check', '--fix', ...targets],
          configured: ruff !== undefined,
        });
  const formatsWithRuff = ruff?.get('format') !== undefined || (await unit.automates(/\bruff[ -]format\b/));
  const formatter =
    !formatsWithRuff && (await configures(unit, 'black'))
      ? task(['black', '--check', '.'], ['black'], { fix: ['black', '.'], configured: true })
      : task(['ruff', 'format', '--check', ...targets], ['ruff'], {
          fix: ['ruff', 'format', ...targets],
          configured: formatsWithRuff,
        });
  return [linter, formatter];
}

async function types(unit: Unit, { task }: PythonEnvironment): Promise<Task[]> {
  const configured = await configures(unit, 'mypy');
  const table = (await unit.data('pyproject.toml'))?.get('tool', 'mypy');
  const section =
    /^\[mypy\][^]*?(?=^\[|(?![^]))/m.exec(await unit.text('mypy.ini', '.mypy.ini', 'setup.cfg'))?.[0] ?? '';
  const namesTargets = ['files', 'packages', 'modules'].some(
    (key) => table?.get(key) ?? new RegExp(`^${key}\\s*=`, 'm').test(section),
  );
  const targets = namesTargets ? [] : [sourceFolderOf(unit)];
  return [task(['mypy', ...(configured ? [] : ['--ignore-missing-imports']), ...targets], ['mypy'], { configured })];
}

function sourceFolderOf(unit: Unit): string {
  const module = unit.packages[0]?.name?.toLowerCase().replaceAll('-', '_');
  if (unit.files.some((path) => /^src\/.*\.py$/.test(path))) return 'src';
  return module && unit.has(`${module}/__init__.py`) ? module : '.';
}

async function tests(unit: Unit, { task }: PythonEnvironment): Promise<Task[] | string> {
  const hasSettings = await configures(unit, 'pytest');
  const namesTests = /^\s*(python_files|testpaths)\s*=/m.test(
    await unit.text('pyproject.toml', 'pytest.ini', 'setup.cfg', 'tox.ini'),
  );
  if (!namesTests && !unit.files.some((path) => TEST_FILE.test(path))) return 'It has no test files.';
  if (unit.has('manage.py') && !hasSettings && !unit.dependsOn('pytest-django'))
    return [task(['python', 'manage.py', 'test'], [], { configured: await unit.automates(/manage\.py test/) })];
  const configured = hasSettings || unit.dependsOn('pytest') || (unit.packages.length > 0 && unit.has('tests', 'test'));
  const measures = unit.dependsOn('pytest-cov') || (await configures(unit, 'coverage'));
  // pytest reads `testpaths`, and pytest-cov `fail_under`, by themselves.
  const coverage = measures ? ['--cov', '--cov-report=term', `--cov-report=xml:${TEMP}/coverage.xml`] : [];
  const isInstalled = unit.has('setup.py') || (await unit.data('pyproject.toml'))?.get('build-system') !== undefined;
  const env = isInstalled ? undefined : { PYTHONPATH: sourceFolderOf(unit) === 'src' ? 'src' : '.' };
  return [task(['pytest', ...coverage], measures ? ['pytest', 'pytest-cov'] : ['pytest'], { configured, env })];
}

async function audit(unit: Unit, { task, usesUv }: PythonEnvironment): Promise<Task[] | string> {
  const pipAudit = (...args: string[]): Task => task(['pip-audit', ...args], ['pip-audit'], { configured: false });
  if (usesUv) {
    const file = `${TEMP}/requirements.txt`;
    const run = ['uv', 'export', '--quiet', '--frozen', '--no-emit-workspace', '--output-file', file];
    return [
      { run, configured: false },
      { ...pipAudit('--disable-pip', '-r', file), follows: true },
    ];
  }
  if (unit.has('requirements.txt')) return [pipAudit('-r', 'requirements.txt')];
  if ((await unit.data('pyproject.toml'))?.get('project', 'dependencies')) return [pipAudit('.')];
  return unit.packages.length > 0 ? [pipAudit('--skip-editable')] : 'It declares no dependencies to audit.';
}

/** mypy and pytest read the settings of the folder that they start in, so a workspace's members may each need a run. */
async function wherever(
  unit: Unit,
  tool: string,
  tasksOf: (unit: Unit) => Promise<Task[] | string>,
): Promise<Task[] | string> {
  const { members } = unit;
  if (members.length === 0 || (await configures(unit, tool))) return tasksOf(unit);
  const perMember = members.map(async (member) => {
    const tasks = await tasksOf(member);
    return typeof tasks === 'string' ? [] : tasks.map((task) => ({ ...task, folder: member.folder }));
  });
  const tasks = (await Promise.all(perMember)).flat();
  return tasks.length > 0 && !unit.has('src', 'tests') ? tasks : tasksOf(unit);
}

async function recipe(unit: Unit, machine: Machine): Promise<Recipe> {
  const environment = await pythonEnvironmentOf(unit, machine);
  return {
    setup: environment.setup,
    path: environment.path,
    gates: {
      lint: await lint(unit, environment),
      types: await wherever(unit, 'mypy', (each) => types(each, environment)),
      tests: await wherever(unit, 'pytest', (each) => tests(each, environment)),
      security: await audit(unit, environment),
      spelling: [
        environment.task(CODESPELL, ['codespell[toml]'], {
          configured: await configuresCodespell(unit.project, unit.folder),
        }),
      ],
      package: pythonPackageTasks(unit, environment, machine),
    },
  };
}

const INSTALL_PYTHON = 'Install Python (https://www.python.org/downloads/), then run `governance qa setup`.';

export const python: QaStack = {
  runtime: 'python',
  recipe,
  prerequisites: {
    python: INSTALL_PYTHON,
    python3: INSTALL_PYTHON,
    uv: 'Install uv: https://docs.astral.sh/uv/getting-started/installation/',
    pipx: 'Install pipx: https://pipx.pypa.io/stable/installation/',
  },
  versions: { oldest: '3.10', prerelease: (line) => `3.${Number(line.split('.')[1]) + 1}-dev` },
  cacheVariables: ['PIP_CACHE_DIR', 'POETRY_CACHE_DIR'],
};
