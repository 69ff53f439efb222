import { fullName } from '../../../base/repository-name.js';
import type { RepairNeeds } from './needs.js';

export const isSureToWrite = ({ repairs }: RepairNeeds): boolean => repairs.some((repair) => repair.isSureToWrite);

/** The repositories that one run changes. */
export class Wave<Job extends RepairNeeds = RepairNeeds> {
  readonly #changed = new Set<string>();

  constructor(
    private readonly jobs: readonly Job[],
    readonly limit?: number,
  ) {}

  /** Those that are sure to need a write come first, so that a run cut short is resumed by the next. */
  inOrder(): Job[] {
    const byTier = (a: Job, b: Job): number => (this.limit === undefined ? 0 : a.tier - b.tier);
    return this.jobs.toSorted((a, b) => byTier(a, b) || Number(isSureToWrite(b)) - Number(isSureToWrite(a)));
  }

  mayChange({ listed }: RepairNeeds): boolean {
    return this.#changed.has(fullName(listed)) || this.#changed.size < (this.limit ?? Infinity);
  }

  add({ listed }: RepairNeeds): void {
    this.#changed.add(fullName(listed));
  }

  /** For one write that changes many: adds those of `wanting` whose turn it is, and gives them. */
  admit(wanting: readonly RepairNeeds[]): Set<RepairNeeds> {
    const wants = new Set(wanting);
    const isChanged = ({ listed }: RepairNeeds): boolean => this.#changed.has(fullName(listed));
    const next = this.inOrder()
      .filter((job) => !isChanged(job) && (wants.has(job) || isSureToWrite(job)))
      .slice(0, (this.limit ?? Infinity) - this.#changed.size);
    for (const job of next) if (wants.has(job)) this.add(job);
    return new Set(wanting.filter(isChanged));
  }
}
