import { join } from 'node:path';
import { lockfilesIn, packageManagerOf } from '../lockfiles.js';
import type { Machine } from '../recipe.js';
import { type Install, TEMP } from '../task.js';
import type { Unit } from '../unit.js';

interface Commands {
  /** The npm package that provides it. */
  source?: string;
  locked: string;
  unlocked: string;
  audit: string;
  pack: string;
}

const MANAGERS = {
  npm: {
    locked: 'npm ci --no-audit --no-fund',
    unlocked: 'npm install --no-audit --no-fund --no-package-lock',
    audit: 'npm audit --audit-level=high',
    pack: 'npm pack --dry-run',
  },
  pnpm: {
    source: 'pnpm',
    locked: 'pnpm install --frozen-lockfile',
    unlocked: 'pnpm install --no-lockfile',
    audit: 'pnpm audit --audit-level=high',
    pack: `pnpm pack --pack-destination ${TEMP}`,
  },
  yarn: {
    source: 'yarn',
    locked: 'yarn install --frozen-lockfile',
    unlocked: 'yarn install --no-lockfile',
    audit: 'yarn audit --level high',
    pack: 'npm pack --dry-run',
  },
  berry: {
    source: '@yarnpkg/cli-dist',
    locked: 'yarn install --immutable',
    unlocked: 'yarn install --no-immutable',
    audit: 'yarn npm audit --all --recursive --severity high',
    pack: 'yarn pack --dry-run',
  },
  bun: {
    source: 'bun',
    locked: 'bun install --frozen-lockfile',
    unlocked: 'bun install --no-save',
    audit: 'bun audit --audit-level=high',
    pack: 'bun pm pack --dry-run',
  },
} satisfies Record<string, Commands>;

/** The newest pnpm that reads each version of its lockfile. */
const PNPM_BY_LOCKFILE: Record<string, string> = { 5: '7', 6: '8', 9: '10' };

export interface NodeManager extends Commands {
  id: keyof typeof MANAGERS;
  program: string;
  isLocked: boolean;
  setup: Install[];
  path: string[];
}

/** A name alone for a manager whose commands we do not know, such as Rush. */
export async function nodeManagerOf(unit: Unit, { tools }: Machine): Promise<NodeManager | string> {
  const program = unit.sets[0] ? await packageManagerOf(unit.project, unit.sets[0]) : 'npm';
  if (!Object.hasOwn(MANAGERS, program)) return program;
  const declared = /@(\d[\w.-]*)/.exec((await unit.data('package.json'))?.get('packageManager')?.text ?? '')?.[1];
  const isBerry = program === 'yarn' && (declared ? !declared.startsWith('1.') : unit.has('.yarnrc.yml'));
  const id = isBerry ? 'berry' : (program as keyof typeof MANAGERS);
  const commands: Commands = MANAGERS[id];
  const isLocked = lockfilesIn(unit.project.snapshot, unit.folder, 'npm').some(({ manager }) => manager === program);
  const install = { run: (isLocked ? commands.locked : commands.unlocked).split(' ') };
  const manager = { ...commands, id, program, isLocked };
  if (!commands.source) return { ...manager, setup: [install], path: [] };

  const lockfile = program === 'pnpm' ? /^lockfileVersion: '?(\d+)/m.exec(await unit.text('pnpm-lock.yaml')) : null;
  const version = declared ?? PNPM_BY_LOCKFILE[lockfile?.[1] ?? ''] ?? 'latest';
  const prefix = join(tools, `${id}-${version}`);
  const bootstrap: Install = {
    run: ['npm', 'install', '--no-audit', '--no-fund', '--prefix', prefix, `${commands.source}@${version}`],
    unlessFound: declared ? undefined : program,
  };
  return { ...manager, setup: [bootstrap, install], path: [join(prefix, 'node_modules', '.bin')] };
}
