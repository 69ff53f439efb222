import { AsyncLocalStorage } from 'node:async_hooks';
import { createHash, randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { quietly } from '../../base/attempt.js';
import { EXIT, GovernanceError } from '../../base/errors.js';
import { workTreeAround } from '../../base/folder.js';
import type { Env } from '../../base/host.js';
import { isRunning } from '../../base/replace-file.js';
import { statEntry } from '../../snapshot/disk-reader.js';
import { recoverWrites } from './undo-log.js';

// Runs that write to one work tree take turns. Each makes a ticket, and goes ahead if it then sees no other.
// A ticket is an empty folder whose name says whose it is, so that of a dead run can be removed without a race.

const TICKET = /^\.governance-turn\.(\w+)\.(\d+)\.(\d*)\.\w+$/;
const HEARTBEAT_MS = 5000;
/** A process on another machine, or in another container, shows that it lives only by touching its ticket. */
const SILENCE_MS = 60_000;
const LONGEST_WAIT_MINUTES = 15;

export interface Turn {
  /** For the programs that this run starts, which may write while it waits for them. */
  env: Env;
  /** A write of a killed run was undone just now, so what was read before is out of date. */
  hasRecovered: boolean;
}

/** By the folder of the tickets. */
const held = new AsyncLocalStorage<ReadonlyMap<string, string>>();

/** Runs `work` once no other run writes to the work tree around `folder`, and what killed runs left is cleared. */
export async function withTurn<Result>(
  folder: string,
  tell: (message: string) => void,
  work: (turn: Turn) => Promise<Result>,
): Promise<Result> {
  const real = fs.realpathSync(folder);
  const root = workTreeAround(real) ?? real;
  const home = gitFolderOf(root) ?? root;
  const own = held.getStore() ?? new Map<string, string>();
  const inherited = process.env.GOVERNANCE_TURNS?.split(' ') ?? [];
  const envOf = (...tickets: string[]): Env => ({ GOVERNANCE_TURNS: [...inherited, ...tickets].join(' ') });
  const ticket = own.has(home) ? undefined : await waitForTurn(home, inherited, tell);
  if (ticket === undefined) return work({ env: envOf(...own.values()), hasRecovered: false });
  const path = join(home, ticket);
  const touch = (): void => {
    quietly(() => {
      fs.utimesSync(path, new Date(), new Date());
    });
  };
  const heartbeat = setInterval(touch, HEARTBEAT_MS).unref();
  try {
    const hasRecovered = [...new Set([root, real])].map((each) => recoverWrites(each, tell)).includes(true);
    const turn = { env: envOf(...own.values(), ticket), hasRecovered };
    return await held.run(new Map([...own, [home, ticket]]), work, turn);
  } finally {
    clearInterval(heartbeat);
    remove(path);
  }
}

/** Undefined where no ticket can be made, as on a read-only disk. A write there fails with its own cause. */
async function waitForTurn(
  home: string,
  inherited: readonly string[],
  tell: (message: string) => void,
): Promise<string | undefined> {
  const machine = machineId();
  const own = `.governance-turn.${machine}.${process.pid}.${startOf(process.pid) ?? ''}.${randomBytes(4).toString('hex')}`;
  const findRival = (): string | undefined =>
    fs.readdirSync(home).find((name) => {
      if (!TICKET.test(name) || name === own || inherited.includes(name)) return false;
      if (isAlive(home, name, machine)) return true;
      if (remove(join(home, name))) tell('An earlier run here did not finish. `git status` shows what it left.');
      return false;
    });
  const deadline = Date.now() + LONGEST_WAIT_MINUTES * 60_000;
  let hasTold = false;
  for (let tries = 0; ; tries++) {
    if (tries > 0) await sleep(50 + Math.random() * 150);
    const rival = findRival();
    if (rival === undefined) {
      if (quietly(() => fs.mkdirSync(join(home, own), { recursive: true })) === undefined) return undefined;
      if (findRival() === undefined) return own;
      remove(join(home, own));
      continue;
    }
    const other = `another run that writes to this work tree (process ${TICKET.exec(rival)?.[2] ?? ''})`;
    if (Date.now() > deadline) {
      throw new GovernanceError(`Waited ${LONGEST_WAIT_MINUTES} minutes for ${other}.`, {
        hint: `Nothing was written. Run again once it has ended. If there is no such run, delete ${join(home, rival)}.`,
        exitCode: EXIT.failed,
      });
    }
    if (!hasTold) tell(`Waiting for ${other}.`);
    hasTold = true;
  }
}

function isAlive(home: string, ticket: string, ownMachine: string): boolean {
  const [, machine, pid, start] = TICKET.exec(ticket) ?? [];
  if (machine !== ownMachine) return Date.now() - (statEntry(join(home, ticket))?.mtimeMs ?? 0) < SILENCE_MS;
  return isRunning(Number(pid)) && (startOf(Number(pid)) ?? start) === start;
}

/** On Linux, what tells a process from a later one with the same id, and from what remains of it once it is killed. */
function startOf(pid: number): string | undefined {
  const status = quietly(() => fs.readFileSync(`/proc/${pid}/stat`, 'latin1'));
  const fields = status?.slice(status.lastIndexOf(')') + 2).split(' ');
  return fields?.[0] === 'Z' ? 'ended' : fields?.[19];
}

/** The same for processes that can see each other. */
function machineId(): string {
  const namespace = quietly(() => fs.readlinkSync('/proc/self/ns/pid')) ?? '';
  return createHash('sha256').update(`${hostname()} ${namespace}`).digest('hex').slice(0, 8);
}

function gitFolderOf(root: string): string | undefined {
  const usual = join(root, '.git');
  const linked = quietly(() => /^gitdir: (.*)/.exec(fs.readFileSync(usual, 'utf8'))?.[1]);
  const folder = linked === undefined ? usual : resolve(root, linked);
  return fs.existsSync(join(folder, 'HEAD')) ? folder : undefined;
}

const remove = (ticket: string): boolean =>
  quietly(() => {
    fs.rmdirSync(ticket);
    return true;
  }) ?? false;
