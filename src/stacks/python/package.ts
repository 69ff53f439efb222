import type { Package } from '../package.js';
import { type Machine, orSkip } from '../recipe.js';
import { type Task, TEMP } from '../task.js';
import type { Unit } from '../unit.js';
import type { PythonEnvironment } from './environment.js';
import { programsFolder, systemPython } from './programs.js';

const SMOKE_SECONDS = 60;
const LOAD_ENTRY_POINTS = 'import pkgutil, sys; [pkgutil.resolve_name(name) for name in sys.argv[1:]]';

/** Validates, builds and inspects each distribution, then tries its commands from a clean install. */
export function pythonPackageTasks(unit: Unit, environment: PythonEnvironment, machine: Machine): Task[] | string {
  const tasks = unit.packages
    .filter(({ data }) => data?.get('build-system'))
    .flatMap((each, index) => {
      const output = `${TEMP}/dist-${index}`;
      const place = { folder: each.folder, configured: true };
      const build = environment.usesUv
        ? { ...place, run: ['uv', 'build', '--out-dir', output] }
        : environment.task(['pyproject-build', '--outdir', output], ['build'], place);
      return [
        environment.task(['validate-pyproject', 'pyproject.toml'], ['validate-pyproject'], place),
        { ...build, packs: { manifest: each.manifest, into: output } },
        environment.task(['twine', 'check', `${output}/*`], ['twine'], { ...place, follows: true }),
        ...smokeTasks(each, output, { usesUv: environment.usesUv, machine }),
      ];
    });
  return orSkip(tasks, 'Its pyproject.toml has no `[build-system]`.');
}

function smokeTasks({ data, folder }: Package, output: string, on: { usesUv: boolean; machine: Machine }): Task[] {
  const scripts = data?.get('project', 'scripts')?.entries ?? [];
  if (scripts.length === 0) return [];
  const venv = `${output}-smoke`;
  const programs = `${venv}/${programsFolder(on.machine)}`;
  const [python, wheel] = [`${programs}/python`, `${output}/*.whl`];
  const install = on.usesUv
    ? [
        ['uv', 'venv', venv],
        ['uv', 'pip', 'install', '--python', python, wheel],
      ]
    : [
        [systemPython(on.machine), '-m', 'venv', venv],
        [python, '-m', 'pip', 'install', wheel],
      ];
  // -I keeps the source folder off the import path, so that a module left out of the wheel is missed.
  const load = [
    python,
    '-I',
    '-c',
    LOAD_ENTRY_POINTS,
    ...scripts.map(({ value }) => (value.text ?? '').replace(/\s|\[.*/g, '')),
  ];
  const task = (run: string[]): Task => ({ run, folder, configured: true, follows: true });
  return [
    ...install.map(task),
    { ...task(load), timeoutSeconds: SMOKE_SECONDS },
    // A command need not know `--help`.
    ...scripts.map(({ name }) => ({
      ...task([`${programs}/${name}`, '--help']),
      configured: false,
      timeoutSeconds: SMOKE_SECONDS,
    })),
  ];
}
