import { attempt } from '../../../base/attempt.js';
import { GovernanceError } from '../../../base/errors.js';
import { baseName, folderOf, joinPath } from '../../../base/paths.js';
import { editText } from '../../../base/text.js';
import { escapeRegExp } from '../../../base/words.js';
import { type FileChange, planWrite } from '../../../changes/change.js';
import { snapshotAfter } from '../../../changes/overlay.js';
import { parseToml } from '../../../formats/toml.js';
import { ciJobsOf } from '../../../project/automation/ci-jobs.js';
import type { Project } from '../../../project/project.js';
import type { Snapshot } from '../../../snapshot/snapshot.js';
import type { PathMove } from '../change.js';
import type { Rewrite } from '../references/rewrite.js';
import { SettingsFile, stringsIn } from './settings-file.js';
import { type FlatProject, leftBehind, pointSetuptools } from './setuptools.js';

const SETTINGS = ['pyproject.toml', 'setup.cfg', 'setup.py', 'pytest.ini', 'tox.ini', 'mypy.ini', '.mypy.ini'];
/** Where each tool looks for its settings, in its order. */
const PYTEST = [
  ['pytest.ini', 'pytest'],
  ['pyproject.toml', 'tool.pytest.ini_options'],
  ['pyproject.toml', 'tool.pytest'],
  ['tox.ini', 'pytest'],
  ['setup.cfg', 'tool:pytest'],
] as const;
const MYPY = [
  ['mypy.ini', 'mypy'],
  ['.mypy.ini', 'mypy'],
  ['pyproject.toml', 'tool.mypy'],
  ['setup.cfg', 'mypy'],
] as const;

/** Each edits the settings, or says why it cannot. */
const BACKENDS: [name: RegExp, point: (project: FlatProject) => string | undefined][] = [
  [/^setuptools\b/, pointSetuptools],
  [/^poetry\b/, pointPoetry],
  [/^hatchling\b/, pointHatch],
  // Flit looks in `src/` by itself.
  [/^flit/, () => undefined],
  [/^pdm\b/, pointPdm],
  [/^uv_build$/, pointUv],
];

const RUNS_UNINSTALLED = /^(?!.*py\.?test).*(-m unittest|\bnosetests|\b(python3?|coverage run)\b.* \S*test\S*\.py).*/m;
const INSTALLS =
  /\bpip3? install\b.* ["']?\.(\[|["'\s]|$)|\b(poetry|pdm|flit) install(?!.*--no-root)|\buv (sync|run)|setup\.py (install|develop)|\.whl\b/m;

/** Adds to `rewrite`, which has mended the paths, what builds, tests and type checks need to find a package in `src/`. */
export async function withBuildSettings(
  project: Project,
  move: PathMove,
  moved: Snapshot,
  rewrite: Rewrite,
): Promise<Rewrite> {
  const home = folderOf(move.from);
  const mended = snapshotAfter(moved, rewrite.edits);
  const texts = await Promise.all(SETTINGS.map((name) => mended.text(joinPath(home, name))));
  const files = SETTINGS.map((name, at) => new SettingsFile(joinPath(home, name), texts[at] ?? ''));
  const file = (name: string): SettingsFile => files[SETTINGS.indexOf(name)] ?? new SettingsFile(name, '');
  const others = project.snapshot
    .foldersIn(home)
    .filter(
      (each) => each !== move.from && mended.has(`${each}/__init__.py`) && project.roles.ofFolder(each) !== 'test',
    );
  const pyproject = file('pyproject.toml');
  const flat = { name: baseName(move.from), others: others.map(baseName), pyproject };
  const unbuilt = pointBackend({ ...flat, setupCfg: file('setup.cfg'), setupPy: file('setup.py') });

  const sectionOf = (places: typeof PYTEST | typeof MYPY): readonly [string, string] | undefined =>
    places.find(([name, section]) => file(name).has(section));
  const hasTests = project.snapshot.filesBelow(home).some(({ path }) => /(^|\/)test_[^/]*\.py$|_test\.py$/.test(path));
  const pytest = sectionOf(PYTEST) ?? (hasTests ? PYTEST[pyproject.text === '' ? 0 : 1] : undefined);
  const mypy = sectionOf(MYPY);
  if (pytest) addSrc(file(pytest[0]), pytest[1], 'pythonpath', ' ');
  if (mypy) addSrc(file(mypy[0]), mypy[1], 'mypy_path', ',');

  const isBroken = attempt(() => parseToml(pyproject.text, pyproject.path), GovernanceError) instanceof GovernanceError;
  const changed = files.filter(({ text }, at) => text !== (texts[at] ?? ''));
  const edits = changed.map(async ({ path, text }): Promise<FileChange[]> => {
    const bytes = editText((await mended.bytes(path)) ?? Buffer.alloc(0), () => text);
    return planWrite(moved, path, bytes);
  });
  return {
    ...rewrite,
    edits: [
      ...rewrite.edits.filter((edit) => !changed.some(({ path }) => path === edit.path)),
      ...(await Promise.all(edits)).flat(),
    ],
    obstacles: [
      ...(unbuilt === undefined ? [] : [unbuilt]),
      ...(isBroken ? [`${pyproject.path} is written in a way that cannot be edited safely`] : []),
      ...rewrite.obstacles,
      ...(await uninstalledRuns(project, home, flat.name)),
    ],
  };
}

function pointBackend(project: FlatProject): string | undefined {
  const { pyproject, setupPy, name } = project;
  const isPackage =
    pyproject.get('tool.poetry', 'package-mode') !== 'false' &&
    pyproject.get('tool.uv', 'package') !== 'false' &&
    pyproject.get('tool.pdm', 'distribution') !== 'false';
  const isBuilt = setupPy.text !== '' || pyproject.has('build-system');
  const usual = pyproject.has('tool.poetry') ? 'poetry' : isBuilt ? 'setuptools' : undefined;
  const backend = pyproject.list('build-system', 'build-backend')[0] ?? usual;
  if (backend === undefined || !isPackage)
    return `nothing installs \`${name}\`, so it can be imported only where it is`;
  const point = BACKENDS.find(([pattern]) => pattern.test(backend))?.[1];
  return point ? point(project) : `the settings of the build backend \`${backend}\` cannot be rewritten`;
}

/** Without a list, Poetry looks in `src/` by itself. With one, each package has a folder of its own. */
function pointPoetry({ name, pyproject }: FlatProject): string | undefined {
  const isOurs = (include = ''): boolean => include.split('/')[0] === name;
  if (pyproject.has('tool.poetry.packages')) {
    const entries = /(?<=^\[\[tool\.poetry\.packages\]\]\n)(?:\w.*\n?)*/gm;
    pyproject.text = pyproject.text.replace(entries, (entry) =>
      isOurs(/^include *= *["'](.*)["']/m.exec(entry)?.[1])
        ? `from = "src"\n${entry.replace(/^from *=.*\n?/m, '')}`
        : entry,
    );
    return undefined;
  }
  const listed = pyproject.get('tool.poetry', 'packages');
  const pointed = listed?.replace(/\{[^}]*\}/g, (entry) =>
    entry
      .replace(/, *from *= *["']\.?\/?["']/, (from) => (isOurs(stringsIn(entry)[0]) ? '' : from))
      .replace(/\binclude *= *["']([^"']*)["']/, (own, include: string) =>
        isOurs(include) ? `${own}, from = "src"` : own,
      ),
  );
  if (pointed !== undefined && pointed !== listed) pyproject.set('tool.poetry', 'packages', pointed);
  return undefined;
}

/** Hatch takes `src/` off the paths in `packages` by itself, and off other paths only if told to. */
function pointHatch({ pyproject }: FlatProject): undefined {
  const wheel = 'tool.hatch.build.targets.wheel';
  const has = (...keys: string[]): boolean =>
    [wheel, 'tool.hatch.build'].some((table) => keys.some((key) => pyproject.get(table, key) !== undefined));
  if (has('include', 'only-include') && !has('packages')) addSrc(pyproject, wheel, 'sources', '');
  return undefined;
}

function pointPdm({ pyproject, others }: FlatProject): string | undefined {
  const table = 'tool.pdm.build';
  const includes = pyproject.list(table, 'includes');
  const other = others.find((each) => includes.length === 0 || includes.some((path) => path.split('/')[0] === each));
  if (other !== undefined) return leftBehind(pyproject.path, other);
  if (pyproject.has(table)) pyproject.set(table, 'package-dir', '"src"');
  return undefined;
}

function pointUv({ pyproject }: FlatProject): undefined {
  if (pyproject.get('tool.uv', 'build-backend.module-root') === undefined)
    pyproject.set('tool.uv.build-backend', 'module-root', '"src"');
  else pyproject.set('tool.uv', 'build-backend.module-root', '"src"');
  return undefined;
}

/** Adds `src` to a list of folders. `separator` is that of an INI file. */
function addSrc(file: SettingsFile, section: string, key: string, separator: string): void {
  const folders = file.list(section, key).flatMap((each) => (separator === ',' ? each.split(/[,:]/) : each));
  if (folders.some((folder) => /^(\.\/)?src\/?$/.test(folder))) return;
  const all = [...folders, 'src'];
  file.set(section, key, file.isToml ? `[${all.map((folder) => `"${folder}"`).join(', ')}]` : all.join(separator));
}

/** Only pytest can be told of `src/` in a file. Any other runner needs the package installed. */
async function uninstalledRuns(project: Project, home: string, name: string): Promise<string[]> {
  const scripts = (await ciJobsOf(project))
    .flatMap(({ runs }) => runs)
    .map(({ steps }) => ({
      by: 'CI',
      script: steps.flatMap(({ script, folder }) => (folder === home ? script : [])).join('\n'),
    }));
  const images = project.ownFiles
    .filter(({ path }) => folderOf(path) === home && /(docker|container)file/i.test(baseName(path)))
    .map(async ({ path }) => ({
      by: path,
      script: ((await project.snapshot.text(path)) ?? '').replace(/\\\r?\n/g, ' '),
    }));
  const module = escapeRegExp(name);
  const imports = new RegExp(
    String.raw`^(?!\s*#).*(\bpython3?\b.*(-m[\s"',]+|\b(import|from) )${module}\b|\b([gu]\w*corn|daphne|celery)\b.*[\s"']${module}[.:]\w).*`,
    'm',
  );
  return [...scripts, ...(await Promise.all(images))].flatMap(({ by, script }) => {
    const line = INSTALLS.test(script)
      ? undefined
      : (RUNS_UNINSTALLED.exec(script) ?? imports.exec(script))?.[0].trim();
    return line === undefined
      ? []
      : `${by} runs \`${line}\` without installing the package; add \`pip install -e .\` first`;
  });
}
