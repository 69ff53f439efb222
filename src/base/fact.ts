/** A value, or the reason that it could not be read. Never treat an unknown value as absent or as passing. */
export type Fact<T> = { known: true; value: T } | { known: false; reason: string };

export const known = <T>(value: T): Fact<T> => ({ known: true, value });
export const unknown = (reason: string): Fact<never> => ({ known: false, reason });

/** Thrown by a read that has no answer. The rule that asked is reported as unknown; the others still run. */
export class UnknownFact extends Error {}

export function valueOf<T>(fact: Fact<T>): T {
  if (!fact.known) throw new UnknownFact(fact.reason);
  return fact.value;
}

/** For `.catch`, where a read only adds detail and its absence needs no report. */
export function ignoreUnknown(error: unknown): undefined {
  if (error instanceof UnknownFact) return undefined;
  throw error;
}
