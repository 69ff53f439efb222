import { unique } from '../../../base/collections.js';
import type { Matcher } from '../../../base/glob.js';
import { folderOf, foldersUpFrom, joinPath } from '../../../base/paths.js';
import { ciJobsOf } from '../../../project/automation/ci-jobs.js';
import { commandsOf, type CommandTree } from '../../../project/automation/commands.js';
import { Project } from '../../../project/project.js';
import type { Snapshot } from '../../../snapshot/snapshot.js';
import type { PathMove } from '../change.js';
import { testsRunBy } from './runners.js';

const TEST_NAME = /[._-](test|spec|cy)\.[cm]?[jt]sx?$|(^|\/)test_[^/]*\.py$|_test\.py$|\.bats$/;
const DECLARES_TESTS = /^\s*(await )?((t\.|tap\.)?(describe|it|test|suite|context)(\.\w+)*\s*[(`]|(async )?def test)/m;

interface Script {
  text: string;
  folder: string;
  /** CI runs it, or it is the usual way to test. */
  isMain: boolean;
}

interface TestCommand {
  line: string;
  runs: Matcher;
  isMain: boolean;
}

/** Why tests among `files` would no longer run in the tree `after`. Nothing else would tell, as the rest still pass. */
export async function lostTests(project: Project, after: Snapshot, files: readonly PathMove[]): Promise<string[]> {
  const texts = await Promise.all(files.map(({ from }) => project.snapshot.text(from)));
  const tests = files.filter(({ from }, index) => TEST_NAME.test(from) || DECLARES_TESTS.test(texts[index] ?? ''));
  if (tests.length === 0) return [];
  const [today, later] = await Promise.all([
    testCommands(
      project,
      tests.map(({ from }) => from),
    ),
    testCommands(
      new Project(after, project.facts),
      tests.map(({ to }) => to),
    ),
  ]);
  return tests.flatMap(({ from, to }) => {
    const running = today.filter(({ runs }) => runs(from));
    const command = running.find(({ isMain }) => isMain) ?? running[0];
    const shared = from.endsWith('.py') ? lostConftest(after, from, to) : undefined;
    if (shared !== undefined) return `${shared} sets up the tests in ${from}, and would not apply to ${to}`;
    if (!command) {
      if (TEST_NAME.test(from)) return TEST_NAME.test(to) ? [] : `${to} would no longer be named as a test`;
      const isFoundByPlace = project.roles.ofFolder(folderOf(from)) === 'test' && !from.endsWith('.py');
      return isFoundByPlace && folderOf(from) !== folderOf(to) && !today.some(({ isMain }) => isMain)
        ? `the runner of the tests in ${from} is not known, and may not find them in ${to}`
        : [];
    }
    const stillRuns = later.some(({ runs, isMain }) => runs(to) && (isMain || !command.isMain));
    return stillRuns ? [] : `\`${command.line}\` runs the tests in ${from}, and would not find them in ${to}`;
  });
}

/** pytest gives a test the fixtures of each conftest.py above it. */
function lostConftest(after: Snapshot, from: string, to: string): string | undefined {
  const kept = foldersUpFrom(folderOf(to));
  return foldersUpFrom(folderOf(from))
    .filter((folder) => !kept.includes(folder))
    .map((folder) => joinPath(folder, 'conftest.py'))
    .find((path) => after.has(path));
}

async function testCommands(project: Project, paths: readonly string[]): Promise<TestCommand[]> {
  const leaves = (tree: CommandTree): CommandTree[] => (tree.calls.length > 0 ? tree.calls.flatMap(leaves) : [tree]);
  const found: TestCommand[] = [];
  for (const { text, folder: start, isMain } of await scriptsAround(project, paths)) {
    for (const { line, folder } of (await commandsOf(project, text, start)).flatMap(leaves)) {
      const runs = await testsRunBy(project, line, folder);
      if (runs) found.push({ line, runs, isMain });
    }
  }
  return found;
}

async function scriptsAround(project: Project, paths: readonly string[]): Promise<Script[]> {
  const steps = (await ciJobsOf(project)).flatMap(({ runs }) => runs).flatMap((run) => run.steps);
  const scripts = steps.map(({ script: text, folder }): Script => ({ text, folder, isMain: true }));
  for (const folder of unique(paths.flatMap((path) => foldersUpFrom(folderOf(path))))) {
    const has = (...names: string[]): boolean => names.some((name) => project.snapshot.has(joinPath(folder, name)));
    const named = (await project.data(joinPath(folder, 'package.json')))?.get('scripts')?.entries ?? [];
    for (const { name } of named) scripts.push({ text: `npm run ${name}`, folder, isMain: name === 'test' });
    scripts.push({ text: `make test; just test; task test${has('tox.ini') ? '; tox' : ''}`, folder, isMain: true });
    // A Python project often writes down no command.
    if (folder === '' || has('pyproject.toml', 'pytest.ini', 'setup.cfg', 'manage.py'))
      scripts.push({
        text: has('manage.py') && !has('pytest.ini', 'conftest.py') ? 'python manage.py test' : 'pytest',
        folder,
        isMain: false,
      });
  }
  return [...new Map(scripts.map((script) => [JSON.stringify(script), script])).values()];
}
