import { unique } from '../../base/collections.js';
import type { DiskCache } from '../../base/disk-cache.js';
import type { AuditedRepo } from './audit-report.js';
import { sharingParser } from './report/json.js';

/** A week and a day, so that a weekly run can finish what the last one began. */
const RESUMABLE_MS = 8 * 86_400_000;

/** The results of a run, held in little memory, and on disk when the run is cut short. */
export class ResumableResults {
  readonly byName = new Map<string, AuditedRepo>();
  /** What an unfinished run stored, of which this run may not have listed all. */
  #earlier: string[] = [];
  readonly #parse = sharingParser();

  /** `key` stands for all that the results depend on, apart from the repositories. */
  constructor(
    private readonly cache: DiskCache | undefined,
    private readonly key: string,
  ) {}

  /** Keeps a copy: a finding's text is a slice that would keep its whole file alive, and most of it repeats. */
  add(report: AuditedRepo): void {
    const findings = report.findings.map((finding) => ({ ...finding, source: undefined, surroundings: undefined }));
    this.#addJson(JSON.stringify({ ...report, findings }));
  }

  /** Takes over what an unfinished run found of these repositories, and says when the oldest of it was read. */
  resume(names: readonly string[], now: Date): Date | undefined {
    const state = this.cache?.get(`unfinished ${this.key}`);
    if (!state) return undefined;
    const { since, stoppedAt, done } = JSON.parse(state.toString()) as {
      since: number;
      stoppedAt: number;
      done: string[];
    };
    if (now.getTime() - stoppedAt > RESUMABLE_MS) return undefined;
    this.#earlier = done;
    const finished = new Set(done);
    for (const name of names.filter((each) => finished.has(each))) {
      const json = this.cache?.get(`result ${this.key} ${name}`);
      if (json) this.#addJson(json.toString());
    }
    return this.byName.size > 0 ? new Date(since) : undefined;
  }

  /** Stores the results that `mayKeep` allows, and says how many the next run will find. */
  suspend(since: Date, now: Date, mayKeep: (report: AuditedRepo) => boolean): number {
    const done = [...this.byName.values()]
      .filter(
        (report) =>
          mayKeep(report) && this.cache?.set(`result ${this.key} ${report.name}`, Buffer.from(JSON.stringify(report))),
      )
      .map(({ name }) => name);
    const state = JSON.stringify({
      since: since.getTime(),
      stoppedAt: now.getTime(),
      done: unique([...this.#earlier, ...done]),
    });
    return this.cache?.set(`unfinished ${this.key}`, Buffer.from(state)) ? done.length : 0;
  }

  finish(): void {
    if (!this.cache?.get(`unfinished ${this.key}`)) return;
    this.cache.delete(`unfinished ${this.key}`);
    for (const name of this.byName.keys()) this.cache.delete(`result ${this.key} ${name}`);
  }

  #addJson(json: string): void {
    const report = this.#parse(json) as AuditedRepo;
    this.byName.set(report.name, report);
  }
}
