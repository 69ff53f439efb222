// dist/digest.txt is a hash of the bundle and of all that it was built from. The tests refuse to run when it differs.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const DIGEST_FILE = 'digest.txt';
const SCRIPTS = ['bundle', 'generate', 'validators', 'checklist', 'dashboard-page'].map((name) => `scripts/${name}.ts`);
const INPUTS = ['src', 'scripts/build', 'tsconfig.json', ...SCRIPTS];
const TOOLS = ['@vercel/ncc', 'ajv', 'esbuild', 'typescript'];
/** Generated files, and what editors and file managers leave behind. */
const IGNORED = /\.generated\.c?js$|^\.|~$/;

export function writeDigest(root: string, dist: string): void {
  writeFileSync(join(dist, DIGEST_FILE), digestOf(root, dist));
}

export const isCurrent = (root: string): boolean =>
  textOf(join(root, 'dist', DIGEST_FILE)) === digestOf(root, join(root, 'dist'));

function digestOf(root: string, dist: string): string {
  const hash = createHash('sha256');
  const add = (path: string, name: string): void => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isFile()) hash.update(`${name} ${stats.size}\n`).update(readFileSync(path));
    if (!stats?.isDirectory()) return;
    for (const entry of readdirSync(path).sort()) {
      if (entry !== DIGEST_FILE && !IGNORED.test(entry)) add(join(path, entry), `${name}/${entry}`);
    }
  };
  for (const input of INPUTS) add(join(root, input), input);
  add(dist, 'dist');
  return `${hash.update(JSON.stringify(versionsOf(root, dist))).digest('hex')}\n`;
}

/** Of what is bundled and what bundles it. A new test tool or release number needs no new bundle. */
function versionsOf(root: string, dist: string): string[] {
  const names = new Set([...TOOLS, ...textOf(join(dist, 'licenses.txt')).split('\n')]);
  const lockfile = JSON.parse(textOf(join(root, 'package-lock.json'))) as {
    packages: Record<string, { version?: string }>;
  };
  return Object.entries(lockfile.packages).flatMap(([path, { version = '' }]) => {
    const chain = path.split(/\/?node_modules\//).slice(1);
    return chain.length > 0 && chain.every((name) => names.has(name)) ? `${path}@${version}` : [];
  });
}

const textOf = (path: string): string => (existsSync(path) ? readFileSync(path, 'utf8') : '');
