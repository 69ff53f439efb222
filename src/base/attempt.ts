type ErrorClass<Expected> = abstract new (...args: never[]) => Expected;

/** Undefined if `work` throws, for where any failure means the same. */
export function quietly<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Undefined for a text that is not JSON. */
export const tryJson = (text: string): unknown => quietly((): unknown => JSON.parse(text));

/** Gives an error of this kind in place of throwing it. */
export function attempt<Result, Expected>(work: () => Result, kind: ErrorClass<Expected>): Result | Expected {
  try {
    return work();
  } catch (error) {
    if (error instanceof kind) return error;
    throw error;
  }
}
