/** A quick test of a text, as data that another thread can be sent: all the patterns of any one list must match. */
export type Signs = readonly (readonly RegExp[])[];

/** Also runs in that thread from its source text, so it may use nothing but its arguments. */
export function hasSigns(text: string, signs: Signs): boolean {
  // Loops, as this is asked several times of every file.
  lists: for (const patterns of signs) {
    for (const pattern of patterns) if (text.search(pattern) < 0) continue lists;
    return true;
  }
  return false;
}
