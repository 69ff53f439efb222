import { quietly } from '../../../base/attempt.js';
import { type Matcher, nameMatcher, pathMatcher } from '../../../base/glob.js';
import { baseName, folderOf, foldersUpFrom, isInside, joinPath, resolveInside } from '../../../base/paths.js';
import { compilePattern } from '../../../formats/pattern.js';
import { moveTo, readFlags, valuesOf } from '../../../project/automation/tasks/runner.js';
import type { Project } from '../../../project/project.js';
import { isAtOrBelow } from '../change.js';
import { runnerSettings } from './settings.js';

/** Which files a runner takes for tests, when it is started in `folder` with `args`. */
type TestRunner = (project: Project, folder: string, args: string[]) => Promise<Matcher> | Matcher;

const SCRIPT = '{,c,m}{j,t}s{,x}';
const NAMED_AS_TEST = `**/*.{test,spec}.${SCRIPT}`;

const scriptsNamed = (stem: string): string[] =>
  ['ts', 'js', 'mts', 'mjs', 'cts', 'cjs'].map((end) => `${stem}.${end}`);
const firstGiven = (...lists: string[][]): string[] => lists.find((list) => list.length > 0) ?? [];

/** Runners also know `?(a|b)`, `@(a|b)` and `[jt]`. A glob that is past our limits matches nothing. */
function globsIn(folder: string, globs: readonly string[], { below = false } = {}): Matcher {
  const plain = globs.flatMap((glob) => {
    const braced = glob
      .replace(/^!/, '')
      .replace(/\[(\w{2,})\]/g, (_, letters: string) => `{${letters.split('').join()}}`)
      .replace(/([?*+@]?)\(([^()]*)\)/g, (_, sign: string, list: string) => {
        const choices = [...(/[?*]/.test(sign) ? [''] : []), ...list.split('|')];
        return choices.length > 1 ? `{${choices.join()}}` : list;
      });
    const path = resolveInside(folder, braced.replace(/^<rootDir>\/?/, ''));
    return path === undefined ? [] : `${glob.startsWith('!') ? '!' : ''}${path || '**'}`;
  });
  return quietly(() => pathMatcher(plain, { below })) ?? (() => false);
}

/** Jest holds its patterns against the absolute path. One that cannot be read here gives `otherwise`. */
function patternsIn(root: string, patterns: readonly string[], otherwise: boolean): Matcher {
  const compiled = patterns.map((each) => quietly(() => compilePattern(each.replace('<rootDir>', root && `/${root}`))));
  return (path) => compiled.some((pattern) => pattern?.test(`/${path}`) ?? otherwise);
}

/** Each of `names` is a file, a glob, or a folder in which `inFolder` applies. */
function namedIn({ snapshot }: Project, folder: string, names: readonly string[], inFolder: string[]): Matcher {
  const expanded = names.flatMap((name) => {
    const path = resolveInside(folder, name);
    const isFolder = path === '' || (path !== undefined && snapshot.hasFolder(path));
    return isFolder ? inFolder.map((glob) => `${name}/${glob}`) : [name, `${name}.${SCRIPT}`];
  });
  return globsIn(folder, expanded);
}

const mocha: TestRunner = async (project, folder, args) => {
  const { values, rest } = readFlags(
    args,
    /^(-[rRutsgfOjn]|--(require|reporter(-options?)?|ui|timeouts?|slow|f?grep|jobs|config|extension|ignore|exclude|file|spec|import|loader|retries|node-option|watch-files|globals?))$/,
  );
  const usual = ['cjs', 'js', 'yaml', 'yml', 'jsonc', 'json'].map((ending) => `.mocharc.${ending}`);
  const files = [...valuesOf(values, '--config'), ...usual];
  const settings = await runnerSettings(project, folder, [...files, 'package.json#mocha']);
  const given = (key: string): string[] => [...valuesOf(values, `--${key}`), ...settings(key)];
  const texts = await Promise.all(
    [...files, 'package.json'].map((file) => project.snapshot.text(joinPath(folder, file))),
  );
  const isRecursive = args.includes('--recursive') || /\brecursive["']?\s*:\s*true/.test(texts.join());
  const endings = firstGiven(given('extension').join().match(/[^,]+/g) ?? [], ['js', 'cjs', 'mjs']);
  const inFolder = endings.map((ending) => `${isRecursive ? '**/' : ''}*.${ending.replace(/^\./, '')}`);
  const isNamed = namedIn(project, folder, firstGiven([...rest, ...given('spec')], ['test']), inFolder);
  const isIgnored = globsIn(folder, [...given('ignore'), ...given('exclude')]);
  return (path) => isNamed(path) && !isIgnored(path);
};

const jest: TestRunner = async (project, folder, args) => {
  const { values, rest } = readFlags(
    args,
    /^(-[ctw]|--(config|rootDir|roots|env|maxWorkers|shard|reporters|outputFile|selectProjects|coverage[A-Z]\w+|test(Path\w+|Match|Regex|NamePattern|Timeout|Environment)))$/,
  );
  const [config] = valuesOf(values, '-c', '--config');
  const files =
    config === undefined ? [...scriptsNamed('jest.config'), 'jest.config.json', 'package.json#jest'] : [config];
  const settings = await runnerSettings(project, folder, files);
  const given = (key: string): string[] => firstGiven(valuesOf(values, `--${key}`), settings(key));
  const root = moveTo(moveTo(folder, folderOf(config ?? '')), given('rootDir')[0]);
  const filters = [...rest, ...valuesOf(values, '--testPathPattern', '--testPathPatterns')];
  const globs = firstGiven(given('testMatch'), [`**/__tests__/**/*.${SCRIPT}`, `**/?(*.){test,spec}.${SCRIPT}`]);
  const isIgnored = patternsIn(root, given('testPathIgnorePatterns'), false);
  const tests = [
    globsIn(root, firstGiven(given('roots'), ['.']), { below: true }),
    given('testRegex').length > 0 ? patternsIn(root, given('testRegex'), true) : globsIn(root, globs),
    patternsIn(root, firstGiven(filters, ['.']), true),
  ];
  return (path) => tests.every((test) => test(path)) && !isIgnored(path);
};

const vitest: TestRunner = async (project, folder, args) => {
  const { values, rest } = readFlags(
    args,
    /^(-[crt]|--(config|root|dir|exclude|project|reporter|environment|mode|shard))$/,
  );
  const root = moveTo(folder, valuesOf(values, '-r', '--root')[0]);
  const files = [
    ...valuesOf(values, '-c', '--config'),
    ...scriptsNamed('vitest.config'),
    ...scriptsNamed('vite.config'),
  ];
  const settings = await runnerSettings(project, root, files);
  const start = moveTo(root, firstGiven(valuesOf(values, '--dir'), settings('dir'), settings('root'))[0]);
  const isIncluded = globsIn(start, firstGiven(settings('include'), [NAMED_AS_TEST]));
  const isExcluded = globsIn(start, [...settings('exclude'), ...valuesOf(values, '--exclude')], { below: true });
  const filters = firstGiven(
    rest.filter((word) => !/^(run|watch|dev)$/.test(word)),
    [''],
  );
  return (path) =>
    isIncluded(path) && !isExcluded(path) && filters.some((filter) => path.includes(filter.replace(/^\.\//, '')));
};

/** A runner that takes the files on its command line, else those of its settings' `key`, else the `usual` ones. */
const simple =
  (usual: string[], files: string[] = [], key = ''): TestRunner =>
  async (project, folder, args) => {
    const { values, rest } = readFlags(
      args,
      /^(-r|--(require|import|loader|config|timeout|reporter|test-reporter[\w-]*))$/,
    );
    const settings = await runnerSettings(project, folder, [...valuesOf(values, '--config'), ...files]);
    if (rest.length > 0) return namedIn(project, folder, rest, [`**/*.${SCRIPT}`]);
    const given = settings(key);
    return given.some((glob) => !glob.startsWith('!'))
      ? globsIn(moveTo(folder, settings('spec_dir')[0]), given)
      : globsIn(folder, [...usual, ...given]);
  };

const cypress: TestRunner = (project, folder, args) => {
  const { values } = readFlags(args, /^(-[sC]|--(spec|config-file))$/);
  const files = [...valuesOf(values, '-C', '--config-file'), ...scriptsNamed('cypress.config')];
  const specs = valuesOf(values, '-s', '--spec').flatMap((list) => list.split(','));
  return simple([`cypress/e2e/**/*.cy.${SCRIPT}`], files, 'specPattern')(project, folder, specs);
};

const bats: TestRunner = (project, folder, args) => {
  const { rest } = readFlags(args, /^(-[fFjo]|--(filter[\w-]*|(report-)?formatter|jobs|output))$/);
  return namedIn(project, folder, rest, [args.some((arg) => /^(-r|--recursive)$/.test(arg)) ? '**/*.bats' : '*.bats']);
};

const playwright: TestRunner = async (project, folder, args) => {
  const { values } = readFlags(args, /^(-c|--config)$/);
  const [config] = valuesOf(values, '-c', '--config');
  const settings = await runnerSettings(
    project,
    folder,
    config === undefined ? scriptsNamed('playwright.config') : [config],
  );
  const home = moveTo(folder, folderOf(config ?? ''));
  const globs = firstGiven(settings('testMatch'), [NAMED_AS_TEST]).map((glob) => glob.replace(/^(\*\*\/)?/, '**/'));
  const inFolders = firstGiven(settings('testDir'), ['.']).map((each) => globsIn(moveTo(home, each), globs));
  return (path) => inFolders.some((matches) => matches(path));
};

const pytest: TestRunner = async (project, folder, args) => {
  const settings = await runnerSettings(project, folder, [
    'pytest.ini#pytest',
    'pyproject.toml#tool#pytest#ini_options',
    'pyproject.toml#tool#pytest',
    'tox.ini#pytest',
    'setup.cfg#tool:pytest',
  ]);
  const words = (key: string): string[] => settings(key).join(' ').match(/\S+/g) ?? [];
  const { values, rest } = readFlags(
    [...words('addopts'), ...args],
    /^(-[kmpcnoW]|--(ignore(-glob)?|cov(-\w+)?|rootdir))$/,
  );
  const paths = rest
    .map((word) => word.replace(/::.*/, ''))
    .filter(
      (word) => word === '.' || word.includes('*') || project.snapshot.exists(resolveInside(folder, word) ?? word),
    );
  const isGiven = globsIn(folder, paths);
  const isBelow = globsIn(folder, firstGiven(paths, words('testpaths'), ['.']), { below: true });
  const isIgnored = globsIn(folder, valuesOf(values, '--ignore', '--ignore-glob'), { below: true });
  const isNamed = nameMatcher(firstGiven(words('python_files'), ['test_*.py', '*_test.py']).map(baseName));
  const skipped = firstGiven(words('norecursedirs'), ['.*', 'build', 'dist', 'venv', 'node_modules', '*.egg']);
  const isSkipped = nameMatcher(skipped.flatMap((name) => [name, `*/${name}`]));
  return (path) =>
    (isGiven(path) && !paths.includes('.')) ||
    (isBelow(path) && isNamed(baseName(path)) && !isIgnored(path) && !foldersUpFrom(folderOf(path)).some(isSkipped));
};

/** Django's runner too. Below its start, it enters only packages. */
const unittest: TestRunner = ({ snapshot }, folder, args) => {
  const { values, rest } = readFlags(args, /^(-[sptk]|--(start-directory|pattern|top-level-directory|settings))$/);
  const labels = [...valuesOf(values, '-s', '--start-directory'), ...rest.filter((word) => word !== 'discover')];
  const starts = firstGiven(labels, ['']).map((label) =>
    moveTo(folder, label.replace(/\.py$/, '').replace(/(?<=\w)\./g, '/')),
  );
  const isNamed = nameMatcher(firstGiven(valuesOf(values, '-p', '--pattern'), ['test*.py']));
  const isFound = (path: string, start: string): boolean =>
    isInside(path, start) &&
    isNamed(baseName(path)) &&
    foldersUpFrom(folderOf(path)).every(
      (each) => !each || !isInside(each, start) || snapshot.has(`${each}/__init__.py`),
    );
  return (path) => starts.some((start) => isAtOrBelow(start, path.replace(/\.py$/, '')) || isFound(path, start));
};

const IN_TEST_FOLDER = [`**/test/**/*.${SCRIPT}`, `**/{test,test-*}.${SCRIPT}`];
const OF_AVA_AND_TAP = [NAMED_AS_TEST, ...IN_TEST_FOLDER, `**/{tests,__tests__}/**/*.${SCRIPT}`];

/** What stands before a runner's own arguments. It may follow a wrapper, such as `nyc` or `python -m`. */
const RUNNERS: [call: RegExp, runner: TestRunner][] = [
  [/(?:^|[ /])(?:_|ts-)?mocha(?:\.js)?(?= |$)/, mocha],
  [/(?:^|[ /])(?:jest(?:\.js)?|react-scripts test)(?= |$)/, jest],
  [/(?:^|[ /])vitest(?= |$)/, vitest],
  [/(?:^| )playwright test(?= |$)/, playwright],
  [/(?:^| )(?:node|tsx)(?= (?:.* )?--test(?: |$))/, simple([...IN_TEST_FOLDER, `**/*{.,-,_}test.${SCRIPT}`])],
  [/(?:^| )bun test(?= |$)/, simple([`**/*{.,_}{test,spec}.${SCRIPT}`])],
  [
    /(?:^| )ava(?= |$)/,
    simple(
      [...OF_AVA_AND_TAP, '!**/{helper,fixture}{,s}/**', '!**/_*'],
      [...scriptsNamed('ava.config'), 'package.json#ava'],
      'files',
    ),
  ],
  [/(?:^| )(?:tap|tape|uvu)(?= |$)/, simple(OF_AVA_AND_TAP, ['package.json#tap'], 'files')],
  [
    /(?:^| )jasmine(?= |$)/,
    simple(
      ['spec/**/*{s,S}pec.{,m}js'],
      ['spec/support/jasmine.json', ...scriptsNamed('spec/support/jasmine')],
      'spec_files',
    ),
  ],
  [/(?:^| )cypress run(?= |$)/, cypress],
  [/(?:^|[ /])bats(?= |$)/, bats],
  [/(?:^| )py\.?test(?= |$)/, pytest],
  [/(?:^unittest|-m unittest|(?:manage\.py|django-admin|-m django) test)(?= |$)/, unittest],
];

/** The tests that a command line runs. Undefined unless it starts a runner that is known here. */
export async function testsRunBy(project: Project, line: string, folder: string): Promise<Matcher | undefined> {
  if (/^(echo|printf)\b| (install|i|add) /.test(line)) return undefined;
  for (const [call, runner] of RUNNERS) {
    const match = call.exec(line);
    if (!match) continue;
    // A variable, such as "$@", is taken to be empty.
    const args = line.slice(match.index + match[0].length).match(/\S+/g) ?? [];
    return runner(
      project,
      folder,
      args.filter((word) => !/^\$[@*]$|^\$\{?\w+\}?$|^\{posargs\}$/.test(word)),
    );
  }
  return undefined;
}
