import { hookOf } from '../pre-commit.js';
import type { Machine, Recipe } from '../recipe.js';
import { type Task, TEMP } from '../task.js';
import type { Unit } from '../unit.js';
import { type PythonEnvironment, pythonEnvironmentOf } from './environment.js';
import { pythonPackageTasks } from './package.js';
import { CODESPELL, configuresCodespell } from './spelling.js';
import { TEST_FILE } from './test-files.js';

/** Whether pyproject.toml has `[tool.NAME]`, or an INI file has a section of that tool. */
async function configures(unit: Unit, tool: string): Promise<boolean> {
  const [manifest, shared] = await Promise.all([unit.data('pyproject.toml'), unit.text('setup.cfg', 'tox.ini')]);
  return (
    manifest?.get('tool', tool) !== undefined ||
    new RegExp(`^\\[(tool:)?${tool}[\\]:]`, 'm').test(shared) ||
    unit.named(new RegExp(`^\\.?${tool}(\\.toml|\\.ini|rc)$|^\\.${tool}$`)).length > 0
  );
}

/** A tool that the project does not install itself comes in the release that its pre-commit hook pins. */
async function packagesFor(unit: Unit, tool: string): Promise<string[]> {
  const hook = await hookOf(unit, new RegExp(`^${tool}(-check|-format)?$`));
  const isPinnedByHook = hook?.version !== undefined && !unit.dependsOn(tool);
  // A bare name leaves the project's own version in place.
  const extras =
    hook?.dependencies.map((each) => [/^[\w.-]*/.exec(each)?.[0].toLowerCase() ?? '', each] as const) ?? [];
  return [
    isPinnedByHook ? `${tool}==${hook.version}` : tool,
    ...extras.map(([name, written]) => (unit.dependsOn(name) ? name : written)),
  ];
}

async function lint(unit: Unit, { task }: PythonEnvironment): Promise<Task[]> {
  const ruff =
    (await unit.data('.ruff.toml')) ??
    (await unit.data('ruff.toml')) ??
    (await unit.data('pyproject.toml'))?.get('tool', 'ruff');
  const tool = async (run: string, configured: boolean, fix?: string): Promise<Task> =>
    task(run.split(' '), await packagesFor(unit, run.replace(/ .*/, '')), { configured, fix: fix?.split(' ') });
  const linter =
    !ruff && (await configures(unit, 'flake8'))
      ? tool('flake8 --extend-exclude=.venv', true)
      : tool('ruff check .', ruff !== undefined, 'ruff check --fix .');
  const formatsWithRuff = ruff?.get('format') !== undefined || (await unit.automates(/\bruff[ -]format\b/));
  const formatter =
    !formatsWithRuff && (await configures(unit, 'black'))
      ? tool('black --check .', true, 'black .')
      : tool('ruff format --check .', formatsWithRuff, 'ruff format .');
  return Promise.all([linter, formatter]);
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
  const hook = unit.dependsOn('mypy') ? undefined : await hookOf(unit, /^mypy$/);
  // The hook passes this flag unless it is given others.
  const isLenient = !configured || (hook && (hook.args?.includes('--ignore-missing-imports') ?? true));
  const run = ['mypy', ...(isLenient ? ['--ignore-missing-imports'] : []), ...targets];
  return [task(run, await packagesFor(unit, 'mypy'), { configured })];
}

function sourceFolderOf(unit: Unit): string {
  const module = unit.packages[0]?.name?.toLowerCase().replaceAll('-', '_');
  if (unit.files.some((path) => /^src\/.*\.py$/.test(path))) return 'src';
  return module && unit.has(`${module}/__init__.py`) ? module : '.';
}

async function tests(unit: Unit, { task }: PythonEnvironment): Promise<Task[] | string> {
  const hasSettings = await configures(unit, 'pytest');
  const namesTests = /^[ \t]*(python_files|testpaths)\s*=/m.test(
    await unit.text('pyproject.toml', 'pytest.ini', 'setup.cfg', 'tox.ini'),
  );
  if (!namesTests && !unit.files.some((path) => TEST_FILE.test(path))) return 'It has no test files.';
  if (unit.has('manage.py') && !hasSettings && !unit.dependsOn('pytest-django') && !unit.has('conftest.py')) {
    // Django exits 0 when it finds none, as in a folder without __init__.py. A new app's tests.py holds none to find.
    const texts = await unit.text(...unit.files.filter((path) => TEST_FILE.test(path)));
    const failsOn = /^\s*(async )?def test/m.test(texts) ? /^Ran 0 tests\b/ : undefined;
    return [task(['python', 'manage.py', 'test'], [], { configured: true, failsOn })];
  }
  const measures = unit.dependsOn('pytest-cov') || (await configures(unit, 'coverage'));
  // pytest reads `testpaths`, and pytest-cov `fail_under`, by themselves. Its XML would keep one of two files of a name.
  const coverage = measures ? ['--cov', '--cov-report=term', `--cov-report=lcov:${TEMP}/lcov.info`] : [];
  const manifest = await unit.data('pyproject.toml');
  const optOut = manifest?.get('tool', 'poetry', 'package-mode') ?? manifest?.get('tool', 'uv', 'package');
  const isInstalled = optOut?.scalar !== false && (unit.has('setup.py') || manifest?.get('build-system') !== undefined);
  const env = isInstalled ? undefined : { PYTHONPATH: sourceFolderOf(unit) === 'src' ? 'src' : '.' };
  return [task(['pytest', ...coverage], measures ? ['pytest', 'pytest-cov'] : ['pytest'], { configured: true, env })];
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

export async function recipe(unit: Unit, machine: Machine): Promise<Recipe> {
  const environment = await pythonEnvironmentOf(unit, machine);
  const { bootstrap, setup, env, path } = environment;
  return {
    bootstrap,
    setup,
    env,
    path,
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
