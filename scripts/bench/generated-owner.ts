import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { addCheckRun } from '../../test/support/github/areas/checks.js';
import { labelsOf } from '../../test/support/github/areas/labels.js';
import { rulesetsOf } from '../../test/support/github/areas/protection.js';
import type { RepositorySettings } from '../../test/support/github/repository.js';
import { GitHubServer } from '../../test/support/github/server.js';

import { ACTIONS, TAGS, workflowsOf } from './generated-workflows.js';

/** The first repositories are real ones, which take pull requests. */
export const WRITABLE = 10;

const DAY_MS = 86_400_000;

/** An organization in which no two repositories share a file, so that nothing is saved by luck. */
export async function serveGeneratedOwner(owner: string, size: number): Promise<GitHubServer> {
  const github = await new GitHubServer().listen();
  // Half a day off, so that no count of days changes between two runs.
  const waiting = (amount: number): { number: number; updatedAt: string }[] =>
    Array.from({ length: amount }, (_, at) => ({
      number: at + 1,
      updatedAt: new Date(Date.now() - (at * 9 + 0.5) * DAY_MS).toISOString(),
    }));
  for (let index = 0; index < size; index++) {
    const name = `service-${index}`;
    const settings: Partial<RepositorySettings> = {
      visibility: index % 3 === 0 ? 'public' : 'private',
      description: index % 4 === 0 ? null : `The ${name}`,
      language: 'TypeScript',
      latestRelease: index % 2 === 0 ? 'v1.1.0' : undefined,
      alerts: index % 5 === 0 ? ['HIGH', 'LOW'] : [],
      open: { issues: waiting(index % 9), pullRequests: waiting(index % 4) },
    };
    const repository =
      index < WRITABLE
        ? github.addRepository(`${owner}/${name}`, filesOf(name, index), settings)
        : github.addMemoryRepository(`${owner}/${name}`, () => filesOf(name, index), settings);
    labelsOf(repository).push({ name: 'bug', color: 'd73a4a' }, { name: 'stale', color: 'ffffff' });
    if (index % 2 === 0) rulesetsOf(repository).push({ rules: [{ type: 'pull_request' }, { type: 'deletion' }] });
    addCheckRun(repository, { name: 'test', conclusion: index % 7 === 0 ? 'failure' : 'success' });
  }
  serveActions(github);
  return github;
}

/** One git repository with tags, under the name of every action. */
function serveActions({ gitServer }: GitHubServer): void {
  const action = gitServer.add('any/action', { 'action.yml': 'name: An action' });
  for (const tag of TAGS) action.git('tag', tag);
  for (const path of ACTIONS.map((name) => join(action.root, '../..', name))) {
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(action.root, path);
  }
}

function filesOf(name: string, index: number): Record<string, string> {
  const prose = (title: string, lines: number): string =>
    `# ${title}\n\n${`This line tells how ${name} turns orders into invoices for the warehouse.\n`.repeat(lines)}`;
  const every = (period: number, files: Record<string, string>): Record<string, string> =>
    index % period === 0 ? files : {};
  return {
    'README.md': prose(name, 60),
    'CONTRIBUTING.md': prose('Contributing', 30),
    'CHANGELOG.md': `${prose('Changes', 80)}\n## 1.0.${index}\n`,
    ...every(6, { '.gitattributes': `# ${name}\n* text=auto\n` }),
    '.gitignore': `# ${name}\nnode_modules\n`,
    'package.json': JSON.stringify({ name, scripts: { test: 'jest' } }),
    'src/index.ts': `export const name = '${name}';\n`,
    'docs/guide.md': prose('Guide', 20),
    '.github/CODEOWNERS': `# ${name}\n* @acme/team-${index % 40}\n`,
    ...workflowsOf(name),
    '.github/ISSUE_TEMPLATE/bug.md': `---\nname: Bug\nabout: A fault in ${name}\n---\n`,
    ...every(2, {
      'SECURITY.md': `${prose('Security', 5)}Write to security@example.com.\n`,
      LICENSE: prose('Licence', 20),
    }),
    ...every(3, { 'AGENTS.md': prose('Agents', 20) }),
    ...every(5, { '.github/governance.yml': `# ${name}\nrules:\n  community/support: off\n` }),
    ...every(21, { 'LICENSES/MIT.txt': prose('MIT', 20) }),
  };
}
