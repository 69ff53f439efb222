import { UnknownFact } from '../base/fact.js';
import { count } from '../base/words.js';

export interface UnreadFile {
  path: string;
  /** Completes "PATH could not be read: …". */
  cause: string;
}

/** What is unknown is the content of these files. A rule that meets it runs again without them. */
export class UnreadFiles extends UnknownFact {
  constructor(readonly files: readonly [UnreadFile, ...UnreadFile[]]) {
    const others = files.length > 1 ? ` and ${count(files.length - 1, 'other file')}` : '';
    super(`${files[0].path}${others} could not be read: ${files[0].cause}`);
  }
}

export function throwIfAny([first, ...others]: readonly UnreadFile[]): void {
  if (first) throw new UnreadFiles([first, ...others]);
}
