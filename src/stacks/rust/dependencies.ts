import type { DataNode } from '../../formats/data-node.js';
import { type Declared, tableOf, usualConstraintOf } from '../dependency.js';
import { type Ecosystem, fromData } from '../ecosystem.js';

function readCargoToml(root: DataNode): Declared[] {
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

export const cargo: Ecosystem = {
  id: 'cargo',
  manifests: [[/^Cargo\.toml$/, fromData(readCargoToml)]],
  managers: { cargo: ['Cargo.lock'] },
  constraintOf(version) {
    const usual = usualConstraintOf(version);
    // Cargo reads a bare version as `^`.
    return usual === 'exact' && !version.trim().startsWith('=') ? 'range' : usual;
  },
  appVersions: 'any',
  outputs: [['target/', "Cargo's output", 'debug/a']],
  spellingsOf: (name) => [name.replaceAll('-', '_'), name.replaceAll('-', ''), name.replace(/^rust-|-rs$/, '')],
};
