import { type Env, serverUrl } from '../../base/host.js';
import * as md from '../../report/markdown.js';
import type { PlannedConvention } from './plan/plan.js';
import { nameIn } from './plan/source.js';

/** For a pull request and a job summary. A remote convention is linked at the commit that ran. */
export function conventionsTable(conventions: readonly PlannedConvention[], env: Env): string {
  const rows = conventions.map(({ name, source, folder, parent }) => {
    const path = folder.split('/').map(encodeURIComponent).join('/');
    const commit =
      source.kind === 'remote'
        ? md.link(md.code(source.commit), `${serverUrl(env)}/${source.repository}/tree/${source.commit}/${path}`)
        : '';
    return [md.text(parent ? `${name}, for ${parent.name}` : name), md.code(nameIn(source, folder)), commit];
  });
  return rows.length > 0 ? md.table(['Convention', 'From', 'Commit'], rows) : '';
}
