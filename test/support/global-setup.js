import { execFileSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { register } from 'node:module';
import { join } from 'node:path';
import { createScratch } from './scratch.js';

// Scratch repositories need neither housekeeping nor durability, and each would cost a process or a disk flush.
const GIT_CONFIG = `[maintenance]
  auto = false
[receive]
  autoGc = false
[core]
  fsync = none
`;

// A worker runs much code a few times each, and no core is spare for V8's own threads. These save a quarter of its time.
const WORKER_FLAGS = [
  '--no-turbo-inlining',
  '--interrupt-budget=500000',
  '--single-threaded-gc',
  '--min-semi-space-size=32',
  '--max-semi-space-size=32',
];

const SUITE_PARTS = [
  '.github',
  'action-templates',
  'actions',
  'dist',
  'schema',
  'workflows',
  'package.json',
  'sync-manifest.yml',
];

/** An organization edits policy.yml in its copy, which must not change what the tests find. */
function copyWithoutPolicy(folder) {
  for (const part of SUITE_PARTS)
    cpSync(new URL(`../../${part}`, import.meta.url), join(folder, part), { recursive: true });
  writeFileSync(join(folder, 'policy.yml'), '');
  return folder;
}

/** Refuses a dist/ that is out of date, and generates what the source imports. */
async function prepareProduct(root) {
  register('./typescript-hooks.js', import.meta.url);
  const { isCurrent } = await import('../../scripts/build/digest.ts');
  if (!isCurrent(root)) {
    console.error("The tests run dist/, which was not built from this source. Run 'npm run bundle' first.");
    process.exit(1);
  }
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/generate.ts'], { cwd: root, stdio: 'inherit' });
}

/** Cuts every test off from the developer's tokens, git settings, caches and GitHub itself. */
export default async function globalSetup({ rootDir }) {
  await prepareProduct(rootDir);
  // Jest hands these to its workers. V8's flags differ between versions of Node.
  if (process.version.startsWith('v20.')) process.execArgv.push(...WORKER_FLAGS);
  const scratch = createScratch();
  process.env.GOVERNANCE_TEST_IN_CI = process.env.CI ?? '';
  for (const name of Object.keys(process.env)) {
    if (/^(GITHUB_|GH_|GIT_|RUNNER_|ACTIONS_|INPUT_|CI$|(NO|FORCE)_COLOR$|(HTTPS?|ALL)_PROXY$)/i.test(name)) {
      delete process.env[name];
    }
  }
  // No test speaks TLS, and reading these doubles the time that Node takes to start.
  delete process.env.NODE_EXTRA_CA_CERTS;
  writeFileSync(join(scratch, 'gitconfig'), GIT_CONFIG);
  Object.assign(process.env, {
    GOVERNANCE_TEST_SCRATCH: scratch,
    TMPDIR: scratch,
    GOVERNANCE_TEST_SUITE: copyWithoutPolicy(join(scratch, 'suite')),
    XDG_CACHE_HOME: join(scratch, 'cache'),
    GH_CONFIG_DIR: join(scratch, 'gh'),
    GIT_CONFIG_GLOBAL: join(scratch, 'gitconfig'),
    GIT_CONFIG_NOSYSTEM: '1',
    GITHUB_API_URL: 'http://127.0.0.1:9',
    GITHUB_SERVER_URL: `file://${join(scratch, 'no-server')}`,
  });
}
