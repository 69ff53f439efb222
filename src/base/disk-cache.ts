import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { quietly } from './attempt.js';
import { DAY_MS } from './days.js';

const DIGEST_BYTES = 32;
const UNUSED_DAYS = 30;

const digestOf = (key: string, value: Buffer): Buffer => createHash('sha256').update(key).update(value).digest();

/** Bytes by key, in a folder. Nothing here throws: an entry that is damaged, half written or unreadable is a miss. */
export class DiskCache {
  constructor(readonly folder: string) {}

  get(key: string): Buffer | undefined {
    const path = this.#pathOf(key);
    const stored = quietly(() => readFileSync(path));
    const value = stored?.subarray(DIGEST_BYTES);
    if (!value || !stored?.subarray(0, DIGEST_BYTES).equals(digestOf(key, value))) return undefined;
    quietly(() => {
      utimesSync(path, new Date(), new Date());
    });
    return value;
  }

  /** Whether it was stored. */
  set(key: string, value: Buffer): boolean {
    const path = this.#pathOf(key);
    const stored = quietly(() => {
      mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
      writeFileSync(path, Buffer.concat([digestOf(key, value), value]), { mode: 0o600 });
      return true;
    });
    return stored ?? false;
  }

  delete(key: string): void {
    quietly(() => {
      rmSync(this.#pathOf(key), { force: true });
    });
  }

  /** Drops what has not been used for a month. It looks once a day at most. */
  prune(): void {
    const now = Date.now();
    if (now - Number(this.get('pruned') ?? 0) < DAY_MS) return;
    for (const group of quietly(() => readdirSync(this.folder)) ?? []) {
      for (const name of quietly(() => readdirSync(join(this.folder, group))) ?? []) {
        const path = join(this.folder, group, name);
        quietly(() => {
          if (/^[\da-f]{62}$/.test(name) && now - statSync(path).mtimeMs > UNUSED_DAYS * DAY_MS) rmSync(path);
        });
      }
    }
    this.set('pruned', Buffer.from(String(now)));
  }

  #pathOf(key: string): string {
    const name = createHash('sha256').update(key).digest('hex');
    return join(this.folder, name.slice(0, 2), name.slice(2));
  }
}
