import { parseRepositoryName } from '../../../../src/base/repository-name.js';
import { auditHealth } from '../../../../src/features/audit/run.js';
import { parseLayer } from '../../../../src/policy/parse.js';
import { Policy } from '../../../../src/policy/policy.js';
import { STOCK_SUITE } from '../../../support/process.js';
import { TestFolder } from '../../../support/repository.js';

export const NOW = new Date('2026-12-18T00:00:00Z');
export const daysAgo = (days) => new Date(NOW.getTime() - days * 86_400_000).toISOString();
export const README = { 'README.md': '# App\n\nIt bills customers once a month.\n' };

export const hostOf = (env, lines = []) => ({
  cwd: '.',
  env,
  suiteRoot: STOCK_SUITE,
  now: NOW,
  progress: (line) => void lines.push(line),
});

/** Audits in process. `target` is an owner or a repository; `policy` is the auditor's; `folder` holds the cache. */
export async function audit(github, target, options: any = {}) {
  const {
    policy = '',
    select,
    token = github.token,
    folder = new TestFolder(),
    lines,
    env,
    host,
    ...request
  } = options;
  const isRepository = target.includes('/');
  return auditHealth(
    {
      selection: {
        owners: isRepository ? [] : [target],
        repos: isRepository ? [parseRepositoryName(target)] : [],
        ...select,
      },
      auditor: new Policy([await parseLayer(policy, '.github/governance.yml', true)]),
      token,
      ...request,
    },
    { ...hostOf({ PATH: process.env.PATH, ...github.env, XDG_CACHE_HOME: folder.root, ...env }, lines), ...host },
  );
}

/** Repositories whose content differs. */
export function addMany(github, owner, amount, settings = {}) {
  return Array.from({ length: amount }, (_, index) =>
    github.addMemoryRepository(
      `${owner}/r${String(index).padStart(3, '0')}`,
      { 'README.md': `# ${owner} ${index}\n`, '.gitattributes': '* text=auto\n' },
      settings,
    ),
  );
}

export const queriesNamed = (github, name) =>
  github.requests.filter(({ body }) => body?.query?.startsWith(`query ${name}`));
