/** The policy's `detect:` section: what to believe in place of what is detected. */
export type DetectionOverrides = Partial<Record<string, never>>;
