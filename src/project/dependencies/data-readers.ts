import { SourceText } from '../../base/source-text.js';
import type { DataNode } from '../../formats/data-node.js';
import { type Declared, type DependencyGroup, type Place, placeOf, tableOf } from '../../stacks/dependency.js';

export const readPackageJson = (root: DataNode): Declared[] => [
  ...tableOf(root.get('dependencies'), 'runtime'),
  ...tableOf(root.get('devDependencies'), 'dev'),
  ...tableOf(root.get('peerDependencies'), 'peer'),
  ...tableOf(root.get('optionalDependencies'), 'optional'),
];

/** Names without a vendor, such as `php` and `ext-json`, describe the platform. */
export const readComposerJson = (root: DataNode): Declared[] =>
  [...tableOf(root.get('require'), 'runtime'), ...tableOf(root.get('require-dev'), 'dev')].filter(({ name }) =>
    name.includes('/'),
  );

export function readCargoToml(root: DataNode): Declared[] {
  const sections = [root, ...(root.get('target')?.entries.map(({ value }) => value) ?? [])];
  return [
    ...sections.flatMap((section) => [
      ...tableOf(section.get('dependencies'), 'runtime'),
      ...tableOf(section.get('dev-dependencies'), 'dev'),
      ...tableOf(section.get('build-dependencies'), 'dev'),
    ]),
    ...tableOf(root.get('workspace', 'dependencies'), 'indirect'),
  ];
}

export const readPipfile = (root: DataNode): Declared[] => [
  ...tableOf(root.get('packages'), 'runtime'),
  ...tableOf(root.get('dev-packages'), 'dev'),
];

export function readPyproject(root: DataNode): Declared[] {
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

export function readRequirements(text: string, path: string): Declared[] {
  const source = new SourceText(text);
  const group = /(dev|test|doc|lint|ci)s?[^/]*\.txt$/.test(path.slice(-40).replace('requirements', ''))
    ? 'dev'
    : 'runtime';
  return [...text.matchAll(/^\w[^\n#\\]*/gm)].flatMap((match) => requirement(match[0], group, placeOf(source, match)));
}

/** One PEP 508 line, such as `name[extra]>=1.0; marker`. */
function requirement(text: string, group: DependencyGroup, at: Place): Declared[] {
  const [, name, version = ''] = /^(\w[\w.-]*)\s*(?:\[[^\]]*\])?([^;]*)/.exec(text) ?? [];
  if (name === undefined || /^[+:/]/.test(version)) return [];
  return [{ name, version: (version.split(' --')[0] ?? '').replace(/[\s()]/g, ''), group, at }];
}

export const readVersionCatalog = (root: DataNode): Declared[] => [
  ...tableOf(root.get('versions'), 'indirect'),
  ...(root.get('libraries')?.entries ?? []).map(({ name, key, value }): Declared => {
    const [owner, artifact, version] = (value.text ?? value.get('module')?.text ?? '').split(':');
    return {
      name: artifact ? `${owner ?? ''}:${artifact}` : name,
      version: version ?? value.get('version')?.text ?? '',
      group: 'runtime',
      at: key.at,
    };
  }),
];
