import { baseName, folderOf, joinPath } from '../../base/paths.js';
import type { Description } from '../package.js';
import type { Manifest, Stack } from '../stack.js';
import { pip } from './dependencies.js';
import { runtime } from './runtime.js';
import { TEST_FILE } from './test-files.js';

function describe(manifest: Manifest): Description | undefined {
  const { data, text, has, project, folder } = manifest;
  const name = (data?.get('project', 'name') ?? data?.get('tool', 'poetry', 'name'))?.text;
  // An application that Poetry only installs for needs no name.
  const isDeclared = name !== undefined || has('setup.py') || data?.get('tool', 'poetry', 'dependencies') !== undefined;
  if (!isDeclared) {
    // Requirements for the docs or the tests, or a pyproject.toml that only configures a linter.
    const isCode = (path: string): boolean => path.endsWith('.py') && project.roles.ofFile(path) === 'source';
    if (!project.snapshot.filesBelow(folder).some(({ path }) => isCode(path))) return undefined;
    if (data && !data.get('build-system') && !has('requirements.txt', 'Pipfile', 'setup.cfg', 'uv.lock', 'pdm.lock'))
      return undefined;
  }
  // Poetry writes a `[build-system]` unasked, even for a folder that only lists what the code elsewhere needs.
  const isOnlyList =
    folder !== '' &&
    has('poetry.lock') &&
    !project.snapshot.filesBelow(folder).some(({ path }) => /\.pyi?$/.test(path));
  const isLibrary =
    isBuilt(manifest) &&
    !isOnlyList &&
    !has('manage.py', 'wsgi.py', 'gunicorn.conf.py', 'gunicorn_config.py') &&
    (/classifiers/.test(text) || !has('Dockerfile', 'Procfile'));
  const isPublic = isLibrary && !text.includes('Private ::');
  return {
    name,
    kind: isLibrary ? 'library' : 'app',
    layout: 'python-project',
    // Below the root, a package is mostly built only for the code beside it.
    published: isPublic && folder === '',
    mayBePublished: isPublic && folder !== '',
  };
}

function isBuilt({ data, path, has }: Manifest): boolean {
  const optOut = data?.get('tool', 'poetry', 'package-mode') ?? data?.get('tool', 'uv', 'package');
  if (optOut?.scalar === false) return false;
  if (baseName(path) === 'setup.py' || has('setup.py')) return true;
  return (data?.get('build-system') ?? data?.get('project', 'classifiers')) !== undefined;
}

const INSTALL_PYTHON = 'Install Python (https://www.python.org/downloads/), then run `governance qa setup`.';

export const python: Stack = {
  id: 'python',
  title: 'Python',
  languages: ['python'],
  testFiles: TEST_FILE,
  manifests: [/^pyproject\.toml$/, /^setup\.py$/, /^Pipfile$/, /^requirements\.txt$/],
  runsBare: true,
  describe: (manifest) => (isSetupModule(manifest) ? undefined : describe(manifest)),
  async membersAt(project, folder) {
    const workspace = (await project.data(joinPath(folder, 'pyproject.toml')))?.get('tool', 'uv', 'workspace');
    const excluded = workspace?.get('exclude')?.texts.map((glob) => `!${glob}`) ?? [];
    return workspace && [...(workspace.get('members')?.texts ?? []), ...excluded];
  },
  versionIn: ({ data }) => (data?.get('project') ?? data?.get('tool', 'poetry'))?.get('version')?.text,
  publishing: {
    registry: 'pypi',
    command: /\btwine upload|pypi-publish|\b(poetry|uv|hatch|flit|pdm) publish/,
    install: /(?:\b(?:pipx? install|pip3 install|(?:uv|poetry) add) |pypi\.org\/project\/|\/pypi\/v\/)([^/\n]{1,200})/g,
  },
  runtime,
  naming: {
    files: ['snake_case'],
    folders: ['snake_case', 'kebab-case'],
    // A program, as against a module that is imported, is named like a command.
    exception: (path, exists) => (exists(`${folderOf(path)}/__init__.py`) ? undefined : ['snake_case', 'kebab-case']),
  },
  codeql: { language: 'python' },
  ecosystems: [pip],
  qa: {
    load: () => import('./gates.js'),
    tools: () => import('./tools.js'),
    prerequisites: {
      python: INSTALL_PYTHON,
      python3: INSTALL_PYTHON,
    },
    versionCommand: [process.platform === 'win32' ? 'python' : 'python3', '--version'],
    versions: { oldest: '3.10', usual: '3.13', prerelease: (line) => `3.${Number(line.split('.')[1]) + 1}-dev` },
    cacheVariables: ['PIP_CACHE_DIR', 'POETRY_CACHE_DIR', 'PDM_CACHE_DIR', 'PIPENV_CACHE_DIR', 'UV_CACHE_DIR'],
  },
};

/** An ordinary module that happens to be called setup.py. */
const isSetupModule = ({ path, text }: Manifest): boolean =>
  baseName(path) === 'setup.py' && !/setuptools|distutils|skbuild/.test(text);
