import { baseName, folderOf, joinPath } from '../../base/paths.js';
import type { Severity } from '../../findings/finding.js';
import type { FileIndex } from '../../snapshot/file-index.js';

/** Something that a tool makes and that has no place in git. */
export interface ArtifactKind {
  /** Completes "PATH is …". */
  what: string;
  name: RegExp;
  /** For a name that people use too. */
  confirm?(path: string, files: FileIndex): boolean;
  /** Tests keep such files as their input. */
  mayBeInput?: true;
  /** A build, the product or a documented step may depend on it. */
  mayBeNeeded?: true;
  /** What to do besides removing it from git. */
  advice?: string;
  atMost?: Severity;
  /** For .gitignore, where the bare name is too narrow. */
  pattern?(path: string): string;
}

/** Finds the first of `kinds` that a path is. One pattern for all spares nearly every name the test of each. */
export function kindFinder(
  kinds: readonly ArtifactKind[],
): (path: string, files: FileIndex) => ArtifactKind | undefined {
  const anyName = new RegExp(kinds.map(({ name }) => name.source).join('|'), 'i');
  return (path, files) => {
    const name = baseName(path);
    return anyName.test(name)
      ? kinds.find((kind) => kind.name.test(name) && (kind.confirm?.(path, files) ?? true))
      : undefined;
  };
}

const holds =
  (content: RegExp) =>
  (folder: string, files: FileIndex): boolean =>
    files.filesBelow(folder).some(({ path }) => content.test(path.slice(folder.length + 1)));

const beside = (folder: string, files: FileIndex, sibling: RegExp): boolean => files.holds(folderOf(folder), sibling);

/** The .gitignore line for this one path. */
export const exactly = (path: string): string => `/${path.replace(/[[\]*?\\]/g, '\\$&')}`;
const anchored = (folder: string): string => `${exactly(folder)}/`;

const COMPILED =
  /\.(o|obj|class|pyc|whl|tsbuildinfo|(js|css)\.map|min\.js|bundle\.js)$|[.-][\da-f]{8,20}\.(js|css)$|^(CMakeCache\.txt|bundle\.js)$/;
const OF_GRADLE = /^(intermediates|outputs|classes|\.transforms)\//;
const HANDWRITTEN = /(?<!\.d)\.(ts|tsx|go|rs|sh|ps1|cs|scss)$/;

/** An app may have a page named like a report. */
const holdsPages = (folder: string, files: FileIndex): boolean =>
  /(^|\/)(templates|views|pages|components)\//i.test(folder) || holds(HANDWRITTEN)(folder, files);

function isBuildOutput(folder: string, files: FileIndex): boolean {
  if (holds(OF_GRADLE)(folder, files) && beside(folder, files, /^build\.gradle/)) return true;
  if (holds(HANDWRITTEN)(folder, files)) return false;
  if (holds(COMPILED)(folder, files)) return true;
  if (baseName(folder) === 'dist') {
    return (
      beside(folder, files, /^(package\.json|pyproject\.toml|setup\.py)$/) &&
      holds(/\.([cm]?js|tar\.gz)$/)(folder, files)
    );
  }
  const sources = joinPath(folderOf(folder), 'src');
  return files
    .filesBelow(folder)
    .some(({ path }) => path.endsWith('.js') && files.has(`${sources}${path.slice(folder.length, -3)}.ts`));
}

export const BUILD_OUTPUT: ArtifactKind = {
  what: 'build output',
  name: /^(dist|build|out|_build|cmake-build-\w+)$/,
  // Deeper down, these are the copied files of some library.
  confirm: (folder, files) =>
    (!folder.includes('/') ||
      beside(folder, files, /^(package\.json|pyproject\.toml|build\.gradle.*|CMakeLists\.txt)$/)) &&
    isBuildOutput(folder, files),
  mayBeNeeded: true,
  atMost: 'warning',
  pattern: anchored,
};

export const INSTALLED_PACKAGES: ArtifactKind = {
  what: 'installed packages',
  name: /^node_modules$/,
  // Under `src/`, it is an old way to give a project's own modules short names.
  confirm: (folder) => baseName(folderOf(folder)) !== 'src',
};

export const FOLDER_KINDS: readonly ArtifactKind[] = [
  INSTALLED_PACKAGES,
  BUILD_OUTPUT,
  { what: 'installed packages', name: /^(bower_components|jspm_packages)$/, atMost: 'warning' },
  {
    what: 'installed packages',
    name: /^packages$/,
    confirm: holds(/^[^/]+\.\d+\.\d+[^/]*\/([^/]+\.nupkg|lib\/.*\.dll)$/),
    atMost: 'warning',
    pattern: anchored,
  },
  {
    what: 'a virtual environment',
    name: /^\.?v?env[\w.-]*$/,
    confirm: holds(/^pyvenv\.cfg$|^[Ll]ib\/.*site-packages\//),
  },
  {
    what: "a tool's cache",
    name: /^(__pycache__|\.(pytest|mypy|ruff)_cache|\.[tn]ox|\.(parcel|sass)-cache|\.nyc_output|\.ipynb_checkpoints|\.terraform)$/,
  },
  { what: "a tool's cache", name: /^\.(gradle|turbo|vs)$/, confirm: holds(/\.(lock|bin|log|suo|zst|vsidx)$/) },
  { what: "a tool's cache", name: /^\.vs$/, confirm: holds(/\.sqlite$/), atMost: 'warning' },
  {
    what: "a tool's cache",
    name: /^(\.(metals|bloop|angular|dart_tool|terragrunt-cache|scannerwork|vagrant|history)|xcuserdata)$/,
    atMost: 'warning',
  },
  { what: 'build output', name: /^(\.serverless|\.aws-sam|cdk\.out)$/, atMost: 'warning' },
  {
    what: 'build output',
    name: /^static_?(files|root)$/,
    confirm: holds(/^admin\/js\/vendor\//),
    atMost: 'warning',
    pattern: anchored,
  },
  {
    what: 'a test report',
    name: /^(test-?re(sults|ports?)|(playwright|mochawesome|allure|surefire|failsafe)-re(sults|ports?))$/i,
    confirm: (folder, files) =>
      holds(/(?<!pom)\.xml$|\.(html|trx)$|(result|-run)\.json$/)(folder, files) && !holdsPages(folder, files),
    atMost: 'warning',
    pattern: anchored,
  },
  { what: 'build output', name: /^\.(next|nuxt|svelte-kit|docusaurus)$/ },
  { what: 'build output', name: /\.egg-info$/, atMost: 'warning', pattern: () => '*.egg-info/' },
  {
    what: 'build output',
    name: /^target$/,
    confirm: (folder, files) =>
      beside(folder, files, /^(Cargo\.toml|pom\.xml|build\.sbt)$/) &&
      holds(/^(debug|release|(test-)?classes|maven-\w+)\/|^CACHEDIR\.TAG$|^[^/]+\.[jw]ar$/)(folder, files),
    pattern: anchored,
  },
  {
    what: 'build output',
    name: /^(bin|obj)$/,
    confirm: holds(/^(Debug|Release)\/|^project\.assets\.json$/),
    pattern: anchored,
  },
  {
    what: 'a coverage report',
    name: /^(coverage|htmlcov)$/,
    confirm: holds(/^(lcov\.info|lcov-report\/|coverage-final\.json|clover\.xml|status\.json|\.resultset\.json)/),
    atMost: 'warning',
    pattern: anchored,
  },
];
