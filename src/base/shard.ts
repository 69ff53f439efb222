import { createHash } from 'node:crypto';
import { GovernanceError } from './errors.js';

/** The `index`th of `total`, counted from 1. */
export interface Shard {
  index: number;
  total: number;
}

export function parseShard(text: string): Shard {
  const [, index = 0, total = 0] = (/^(\d+)\/(\d+)$/.exec(text.trim()) ?? []).map(Number);
  if (index >= 1 && index <= total) return { index, total };
  throw new GovernanceError(`"${text}" is not a shard.`, { hint: 'Write it as I/N, with I from 1 to N, such as 2/4.' });
}

/** Depends on the name alone, so that a new repository moves no other to another shard. */
export function isInShard(name: string, shard: Shard | undefined): boolean {
  if (!shard) return true;
  return createHash('sha256').update(name.toLowerCase()).digest().readUInt32BE() % shard.total === shard.index - 1;
}
