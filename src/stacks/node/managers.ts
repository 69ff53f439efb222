import { join } from 'node:path';
import { lockfilesIn, packageManagerOf } from '../lockfiles.js';
import type { Machine } from '../recipe.js';
import { type Install, TEMP } from '../task.js';
import type { Unit } from '../unit.js';
import { allowedBy, compareVersions, lowestOf } from '../versions.js';
import { npm } from './dependencies.js';
import { npmRanges } from './ranges.js';

interface Commands {
  /** The npm package that provides it, and the major version to take where a project names none. */
  source: [name: string, major?: string];
  locked: string;
  unlocked: string;
  audit: string;
  pack: string;
  /** Keeps the tarball, where `pack` does not. */
  packForRelease?: string;
}

const MANAGERS = {
  npm: {
    source: ['npm'],
    locked: 'npm ci --no-audit --no-fund',
    unlocked: 'npm install --no-audit --no-fund --no-package-lock',
    audit: 'npm audit --audit-level=high',
    pack: 'npm pack --dry-run',
    packForRelease: `npm pack --pack-destination ${TEMP}`,
  },
  pnpm: {
    source: ['pnpm', '10'],
    locked: 'pnpm install --frozen-lockfile',
    unlocked: 'pnpm install --no-lockfile',
    audit: 'pnpm audit --audit-level=high',
    pack: `pnpm pack --pack-destination ${TEMP}`,
  },
  yarn: {
    source: ['yarn', '1'],
    locked: 'yarn install --frozen-lockfile',
    unlocked: 'yarn install --no-lockfile',
    audit: 'yarn audit --level high',
    pack: 'npm pack --dry-run',
    packForRelease: `npm pack --pack-destination ${TEMP}`,
  },
  berry: {
    source: ['@yarnpkg/cli-dist', '4'],
    locked: 'yarn install --immutable',
    unlocked: 'yarn install --no-immutable',
    audit: 'yarn npm audit --all --recursive --severity high',
    pack: 'yarn pack --dry-run',
    packForRelease: `yarn pack --out ${TEMP}/%s-%v.tgz`,
  },
  bun: {
    source: ['bun', '1'],
    locked: 'bun install --frozen-lockfile',
    unlocked: 'bun install --no-save',
    audit: 'bun audit --audit-level=high',
    pack: 'bun pm pack --dry-run',
    packForRelease: `bun pm pack --destination ${TEMP}`,
  },
} satisfies Record<string, Commands>;

/** The newest pnpm that reads each version of its lockfile. */
const PNPM_BY_LOCKFILE: Record<string, string> = { 5: '7', 6: '8', 9: '10' };

export interface NodeManager extends Commands {
  id: keyof typeof MANAGERS;
  program: string;
  isLocked: boolean;
  bootstrap: Install[];
  setup: Install[];
  path: string[];
}

/** A name alone for a manager whose commands we do not know, such as Rush. */
export async function nodeManagerOf(unit: Unit, machine: Machine): Promise<NodeManager | string> {
  const program = unit.sets[0] ? await packageManagerOf(unit.project, unit.sets[0]) : 'npm';
  if (!Object.hasOwn(MANAGERS, program)) return program;
  const declared = /@(\d[\w.-]*)/.exec((await unit.data('package.json'))?.get('packageManager')?.text ?? '')?.[1];
  const isBerry = program === 'yarn' && (declared ? !declared.startsWith('1.') : unit.has('.yarnrc.yml'));
  const id = isBerry ? 'berry' : (program as keyof typeof MANAGERS);
  const commands: Commands = MANAGERS[id];
  const isLocked = lockfilesIn(unit.project.snapshot, unit.folder, npm).some(({ manager }) => manager === program);
  const install = { run: (isLocked ? commands.locked : commands.unlocked).split(' ') };
  const manager = { ...commands, id, program, isLocked, setup: [install] };
  const lockfile = program === 'pnpm' ? /^lockfileVersion: '?(\d+)/m.exec(await unit.text('pnpm-lock.yaml')) : null;
  const usual = PNPM_BY_LOCKFILE[lockfile?.[1] ?? ''] ?? commands.source[1];
  const required = declared ?? (await requiredByEngines(unit, program, usual));
  const version = required ?? usual;
  if (version === undefined) return { ...manager, bootstrap: [], path: [] };
  return {
    ...manager,
    ...provide({ program, source: commands.source[0], version, isRequired: required !== undefined }, machine),
  };
}

/** The versions of npm that the supported releases of Node.js bring. */
const BUNDLED_NPM = ['10.9.0', '11.6.0'];
const MAJORS = Array.from({ length: 30 }, (_, index) => String(index + 1));

/** A version that satisfies `engines` or `devEngines`, where the manager refuses to work otherwise. */
async function requiredByEngines(unit: Unit, program: string, usual: string | undefined): Promise<string | undefined> {
  const manifest = await unit.data('package.json');
  const isStrict = program !== 'npm' || /^engine-strict ?= ?true/m.test(await unit.text('.npmrc'));
  const range =
    manifest?.get('devEngines', 'packageManager', 'version')?.text ??
    (isStrict ? manifest?.get('engines', program)?.text : undefined);
  if (range === undefined) return undefined;
  const allows = allowedBy(npmRanges, range);
  if (program === 'npm' && BUNDLED_NPM.every(allows)) return undefined;
  const major = [usual ?? '10', ...MAJORS].find(allows);
  return major !== undefined && allows(`${major}.999.999`) ? major : range;
}

/** From version 12, npm runs only the install scripts that package.json lists. */
const LIST_SCRIPT = `fs.mkdirSync(process.argv[1],{recursive:true});fs.writeFileSync(process.argv[1]+'/package.json',JSON.stringify({allowScripts:{[process.argv[2]]:true}}))`;

function provide(
  { program, source, version, isRequired }: { program: string; source: string; version: string; isRequired: boolean },
  { tools }: Machine,
): Pick<NodeManager, 'bootstrap' | 'path'> {
  const prefix = join(tools, `${program}-${version.replace(/[^\w.]+/g, '_')}`);
  const programs = join(prefix, 'node_modules', '.bin');
  const unlessFound = isRequired ? join(programs, program) : program;
  const install = {
    run: ['npm', 'install', '--no-audit', '--no-fund', '--prefix', prefix, `${source}@${version}`],
    unlessFound,
  };
  // Bun, and pnpm from version 12, are native programs that such a script puts in place.
  const isNative = program === 'bun' || (program === 'pnpm' && compareVersions(lowestOf(version) ?? '', '12') >= 0);
  const bootstrap = isNative
    ? [{ run: ['node', '-e', LIST_SCRIPT, prefix, source], unlessFound }, install, { run: [program, '--version'] }]
    : [install];
  return { bootstrap, path: [programs] };
}
