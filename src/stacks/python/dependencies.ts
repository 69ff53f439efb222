import { groupBy } from '../../base/collections.js';
import { joinPath } from '../../base/paths.js';
import { SourceText } from '../../base/source-text.js';
import type { DataNode } from '../../formats/data-node.js';
import {
  type Declared,
  type DependencyGroup,
  type TextRange,
  placeOf,
  tableOf,
  usualConstraintOf,
} from '../dependency.js';
import { type Ecosystem, fromData, fromText } from '../ecosystem.js';

const readPipfile = (root: DataNode): Declared[] => [
  ...tableOf(root.get('packages'), 'runtime'),
  ...tableOf(root.get('dev-packages'), 'dev'),
];

function readPyproject(root: DataNode): Declared[] {
  const listed = (list: DataNode | undefined, group: DependencyGroup): Declared[] =>
    (list?.items ?? []).flatMap((item) => requirement(item.text ?? '', group, item.at));
  const valuesOf = (table: DataNode | undefined): DataNode[] => table?.entries.map(({ value }) => value) ?? [];
  const poetry = root.get('tool', 'poetry');
  return [
    ...listed(root.get('project', 'dependencies'), 'runtime'),
    ...valuesOf(root.get('project', 'optional-dependencies')).flatMap((list) => listed(list, 'optional')),
    ...valuesOf(root.get('dependency-groups')).flatMap((list) => listed(list, 'dev')),
    ...listed(root.get('tool', 'uv', 'dev-dependencies'), 'dev'),
    ...tableOf(poetry?.get('dependencies'), 'runtime').filter(({ name }) => name !== 'python'),
    ...tableOf(poetry?.get('dev-dependencies'), 'dev'),
    ...valuesOf(poetry?.get('group')).flatMap((group) => tableOf(group.get('dependencies'), 'dev')),
  ];
}

function readRequirements(text: string, path: string): Declared[] {
  const source = new SourceText(text);
  const group = /(dev|test|doc|lint|ci|local)s?[^/]*\.txt$/.test(path.slice(-40).replace('requirements', ''))
    ? 'dev'
    : 'runtime';
  return [...text.matchAll(/^\w[^\n#\\]*/gm)].flatMap((match) => requirement(match[0], group, placeOf(source, match)));
}

/** One PEP 508 line, such as `name[extra]>=1.0; marker`. */
function requirement(text: string, group: DependencyGroup, at: TextRange): Declared[] {
  const [, name, version = ''] = /^(\w[\w.-]*)\s*(?:\[[^\]]*\])?([^;]*)/.exec(text) ?? [];
  if (name === undefined || /^[+:/]/.test(version)) return [];
  return [{ name, version: (version.split(' --')[0] ?? '').replace(/[\s()]/g, ''), group, at }];
}

/** Python distributions whose module has another name. */
const MODULE_NAMES = new Map(
  Object.entries({
    pillow: 'PIL',
    beautifulsoup4: 'bs4',
    'scikit-learn': 'sklearn',
    'scikit-image': 'skimage',
    'opencv-python': 'cv2',
    attrs: 'attr',
    grpcio: 'grpc',
    pycryptodome: 'Crypto',
    pymupdf: 'fitz',
    dnspython: 'dns',
    gitpython: 'git',
  }),
);

export const pip: Ecosystem = {
  id: 'pip',
  manifests: [
    [/^pyproject\.toml$/, fromData(readPyproject)],
    [/^Pipfile$/, fromData(readPipfile, 'toml')],
    [/^requirements\.txt$/, fromText(readRequirements)],
    [/^(requirements[\w.-]+|\w+[-_]requirements)\.txt$/, fromText(readRequirements)],
  ],
  listFolder: 'requirements',
  managers: {
    pip: ['pylock.toml', 'requirements.lock'],
    uv: ['uv.lock'],
    poetry: ['poetry.lock'],
    pdm: ['pdm.lock'],
    pipenv: ['Pipfile.lock'],
    pixi: ['pixi.lock'],
    conda: ['conda-lock.yml'],
  },
  async configuredManager(project, { root }) {
    if (project.snapshot.has(joinPath(root, 'Pipfile'))) return 'pipenv';
    const tools = (await project.data(joinPath(root, 'pyproject.toml')))?.get('tool');
    return ['poetry', 'uv', 'pdm'].find((tool) => tools?.get(tool));
  },
  isPinned({ snapshot }, { folder, dependencies }) {
    const listed = dependencies.filter(({ path, group }) => path.endsWith('.txt') && group === 'runtime');
    const isFixed = ({ version }: Declared): boolean => /^(exact|other)$/.test(usualConstraintOf(version));
    const isCompiled = snapshot.filesIn(joinPath(folder, 'requirements')).some(({ path }) => path.endsWith('.in'));
    // A frozen list often has a line or two that someone added by hand.
    const isFrozen = (file: Declared[]): boolean => file.filter(isFixed).length >= 0.9 * file.length;
    return isCompiled || [...groupBy(listed, ({ path }) => path).values()].some(isFrozen);
  },
  appVersions: 'exact',
  outputs: [['__pycache__/', "Python's bytecode", 'a.cpython-313.pyc']],
  unlisted: {
    lists:
      /(^|\/)(pyproject\.toml|setup\.(py|cfg)|Pipfile|(environment|conda)[^/]*\.ya?ml|pixi\.toml|buildout\.cfg|BUILD(\.bazel)?|[^/]+\.nix|debian\/control)$|(req|dependencies|packages|pip).*\.(txt|in|pip)$/i,
    usualList: 'pyproject.toml or requirements.txt',
    entry: /(^|\/)(manage|app|application|main|server|run|[aw]sgi)\.py$/,
    framework: /^[ \t]*(?:from|import) (django|flask|fastapi|aiohttp|tornado|sanic|falcon|pyramid|streamlit)\b/m,
    install: /\bpip3? install (?!.*(-r |--upgrade pip))/,
  },
  neededIn(lockfile) {
    // Those of uv, Poetry and PDM. The project's own entry lists all that it declares.
    const entries = lockfile.split('[[package]]\n').slice(1);
    const others = entries.filter((entry) => !/^source = \{ (editable|virtual)/m.test(entry));
    const body = others.join('').replace(/^(name|description) = .*/gm, '');
    return entries.length === 0 ? undefined : (body.match(/(?<=^|")[A-Za-z][\w.-]*(?=[ "<>=~![;])/gm) ?? []);
  },
  spellingsOf(name) {
    const lower = name.toLowerCase().replaceAll('_', '-');
    const plain = lower.replace(/^djangorestframework/, 'rest_framework').replaceAll('-', '_');
    const core = lower.replace(/^(python|django|flask)-|^py|-(python|binary|headless)\b|(?<=[a-z]{4})\d$/g, '');
    // The name of a distribution has no case of its own, as that of `SpiffWorkflow` shows.
    return [name, new RegExp(plain, 'i'), MODULE_NAMES.get(lower) ?? core.split('-')[0] ?? core];
  },
};
