export interface Patch {
  name: string;
  find: RegExp;
  replacement: string;
  /** A looser form of `find`, which must be gone afterwards. */
  leftover: RegExp;
}

/** Changes code that a tool generated. It throws when a new version of the tool writes that code differently. */
export function patch(code: string, { name, find, replacement, leftover }: Patch): string {
  const patched = code.replace(find, replacement);
  if (patched === code || leftover.test(patched)) throw stalePatch(name);
  return patched;
}

export const stalePatch = (name: string): Error =>
  new Error(`The patch for ${name} no longer matches the generated code. Adapt it, or remove it if it is not needed.`);
