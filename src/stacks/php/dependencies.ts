import { joinPath } from '../../base/paths.js';
import type { DataNode } from '../../formats/data-node.js';
import { type Declared, tableOf } from '../dependency.js';
import { type Ecosystem, fromData } from '../ecosystem.js';

/** Names without a vendor, such as `php` and `ext-json`, describe the platform. */
const readComposerJson = (root: DataNode): Declared[] =>
  [...tableOf(root.get('require'), 'runtime'), ...tableOf(root.get('require-dev'), 'dev')].filter(({ name }) =>
    name.includes('/'),
  );

export const composer: Ecosystem = {
  id: 'composer',
  manifests: [[/^composer\.json$/, fromData(readComposerJson)]],
  managers: { composer: ['composer.lock'] },
  optsOutOfLock: async (project, { folder }) =>
    (await project.data(joinPath(folder, 'composer.json')))?.get('config', 'lock')?.scalar === false,
  appVersions: 'locked',
  outputs: [['vendor/', 'installed packages', 'autoload.php']],
};
