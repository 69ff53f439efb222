import { baseName, folderOf, isInside, joinPath } from '../../../base/paths.js';
import { blankComments } from '../../../formats/code/spans.js';
import { isHistory, isLockfile, isPicture, isProgram } from '../references/file-kinds.js';
import { type Mention, mentionsIn } from '../references/mentions.js';
import { plainPaths } from '../references/plain-paths.js';
import type { PathReference, ReferringFile } from '../references/reference.js';
import { settingAt } from './settings-file.js';

/** What the package's name stands for at one place. As a module's or a distribution's, it does not change. */
type Meaning = 'name' | 'folder' | 'unsure' | 'path';

const TAKES_PATHS =
  /\b(py\.?test|mypy|pyright|ty check|ruff|flake8|pylint|pyflakes|pycodestyle|pydocstyle|black|isort|yapf|autopep8|autoflake|bandit|vulture|radon|codespell|interrogate|docformatter|sphinx-apidoc|compileall)[\s"']/;
const NAMES_MODULE =
  /(?:\s|["'])(-[mpk]|--(cov|source(.pkgs)?|package|module|project|extra|group|application-import-names))[=\s"',]+$|\binstall\b/;
const PATH_KEY =
  /^((extend|only|source)[-_])?((in|ex)cludes?|files|testpaths|src([-_]paths)?|paths?|targets|omit|ignore[-_]paths|exclude_dirs|artifacts)$/;
const MAY_BE_FOLDER =
  /\b(cd|cp|rm|mv|ls|find|tar|zip|rsync|COPY|ADD|WORKDIR)\s|^\s*(export )?\w+\s*[:?+]?=|\b[\w-]*(paths?|dir(ectory)?|folders?|files|src|sources?): /;
const BUILDS_PATH =
  /\b(join|Path|open|read\w*|glob|walk|listdir|chdir|copytree)\((?:[^()]|\([^()]*\)|\([^()]*\([^()]*\)\))*["']$| \/ ["']$/;
/** These run in the folder of the manifest. */
const BUILD_SCRIPT = /^(setup|noxfile|tasks)\.py$/;
const OWN_ROOT = /^(\/|\{tox(inidir|_root)\}\/|\$MYPY_CONFIG_FILE_DIR\/)$/;

/** The references in one file to an import package that goes below `src/`. Its imports all stay as they are. */
export function packageReferences(reading: ReferringFile): PathReference[] {
  const { move, path } = reading;
  if (isPicture(path) || isHistory(path)) return [];
  const name = baseName(move.from);
  const asPaths = plainPaths(reading);
  const named = mentionsIn(reading).flatMap((mention): PathReference[] => {
    const meaning = meaningOf(mention, reading);
    const place = { start: mention.end - name.length, end: mention.end };
    if (meaning === 'path') return asPaths.filter(({ end }) => end === mention.end);
    if (meaning === 'folder') return [{ ...place, rewritten: `src/${name}` }];
    return meaning === 'name' ? [] : [{ ...place, obstacle: `names "${name}", and may mean the folder` }];
  });
  return [...named, ...(isInside(path, move.from) && path.endsWith('.py') ? climbsOut(reading) : [])];
}

function meaningOf(mention: Mention, reading: ReferringFile): Meaning {
  const { project, move, path, text } = reading;
  const { written, end, isPath, isProse } = mention;
  const [home, name] = [folderOf(move.from), baseName(move.from)];
  const prefix = written.slice(0, -name.length);
  const before = text.slice(0, end - name.length);
  const line = /(?:.*\\\r?\n)*.*$/.exec(before.slice(-1000))?.[0] ?? '';
  const isBeside = folderOf(path) === home;
  const isBuildScript = isBeside && BUILD_SCRIPT.test(baseName(path));
  const { section, key } =
    isBeside && /\.(toml|cfg|ini|flake8|\w+rc)$/.test(path)
      ? settingAt(before.replaceAll('\r', ''))
      : { section: undefined, key: '' };
  // These count from the folder of the packages, which the build settings give.
  if (/packages\.find$|poetry\.packages$|package.data$/.test(section ?? '') || /^package.dir$/.test(key)) return 'name';
  if (section === 'tool.poetry' && key === 'packages') return 'name';
  if (isPath) {
    const below = /^\/([\w./-]*\w)?/.exec(text.slice(end, end + 200))?.[1];
    const isElsewhere = below !== undefined && !project.snapshot.exists(joinPath(move.from, below));
    if (prefix.endsWith('*/') || (isElsewhere && (isProse || isProgram(path)))) return 'name';
    if (prefix === '' && /\bpackage_dir\s*=\s*\{[^}]*$/.test(line)) return 'name';
    const isFromHome = (isBuildScript && /^(\.\/)?$/.test(prefix)) || (section !== undefined && OWN_ROOT.test(prefix));
    return isFromHome && !isProse ? 'folder' : 'path';
  }
  if (isProse || isLockfile(path) || prefix !== '' || /^[.:[]\w/.test(text.slice(end, end + 2))) return 'name';
  const isArgument = TAKES_PATHS.test(line.replace(/^[\w-]+\s*=/, '')) && !NAMES_MODULE.test(line);
  if (isProgram(path)) {
    if (isBuildScript) return isArgument || BUILDS_PATH.test(line) ? 'folder' : 'name';
    // Inside the package, such a path is more often a cache's or a template's.
    return path.endsWith('.py') && !isInside(path, move.from) && BUILDS_PATH.test(line) && text.includes('__file__')
      ? 'unsure'
      : 'name';
  }
  const runsAtHome = isBeside || (home === '' && /^(\.|(scripts?|bin|ci|tools)\/)/.test(path));
  if (isArgument) return runsAtHome ? 'folder' : 'unsure';
  if (section !== undefined) {
    const isListed = PATH_KEY.test(key) || (section.startsWith('tool.hatch.build') && key === 'packages');
    return isListed || (key === 'addopts' && !NAMES_MODULE.test(line)) ? 'folder' : 'name';
  }
  if (baseName(path) === 'MANIFEST.in') return isBeside ? 'folder' : 'name';
  if (/(docker|container)file/i.test(baseName(path)) && /^(CMD|ENTRYPOINT)\b/.test(line)) return 'unsure';
  return MAY_BE_FOLDER.test(line) && !NAMES_MODULE.test(line) ? 'unsure' : 'name';
}

/** A path from `__file__` holds while it stays in the package. It is followed through the variables of one file. */
function climbsOut({ move, path, text }: ReferringFile): PathReference[] {
  const depth = path.slice(move.from.length).split('/').length - 1;
  const heights = new Map([['__file__', 0]]);
  const statements = blankComments(text, path).matchAll(/(?:[^\n(]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)|\()+/g);
  return [...statements].flatMap(({ 0: statement, index }) => {
    const [, variable, value = ''] = /^\s*(?:([\w.]+)(?::[^=]+)? *=(?!=))?(.*)/s.exec(statement) ?? [];
    const starts = (value.match(/\w+/g) ?? []).flatMap((word) => heights.get(word) ?? []);
    if (starts.length === 0) return [];
    const steps = [...value.matchAll(/\.parents\[(\d+)\]|\.parent\b|\bdirname\(|\bpardir\b|(?<=["'/])\.\.(?=["'/])/g)];
    const height = Math.max(...starts) + steps.reduce((sum, [, more = '0']) => sum + 1 + Number(more), 0);
    if (variable !== undefined) heights.set(variable, Math.min(height, depth));
    return height > depth
      ? { start: index, end: index + 1, obstacle: 'finds files outside the package from its own place' }
      : [];
  });
}
