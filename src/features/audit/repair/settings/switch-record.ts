import { DAY_MS } from '../../../../base/days.js';
import type { DiskCache } from '../../../../base/disk-cache.js';
import { apiUrl, type Host } from '../../../../base/host.js';
import { fullName, type RepositoryName } from '../../../../base/repository-name.js';

/** Long enough for a weekly schedule. */
const VALID_MS = 8 * DAY_MS;

/**
 * Records that a run is about to set `allowed_actions: selected`, until its list is written too. On GitHub, a run that
 * was cut short between the two looks like a list that someone left empty on purpose.
 */
export class SwitchRecord {
  readonly #key: string;

  constructor(
    private readonly cache: DiskCache | undefined,
    private readonly host: Host,
    repository: RepositoryName,
  ) {
    this.#key = `switch to selected actions ${apiUrl(host.env)} ${fullName(repository)}`;
  }

  get isOpen(): boolean {
    return this.host.now.getTime() - Number(this.cache?.get(this.#key) ?? 0) < VALID_MS;
  }

  open(): void {
    this.cache?.set(this.#key, Buffer.from(String(this.host.now.getTime())));
  }

  close(): void {
    this.cache?.delete(this.#key);
  }
}
