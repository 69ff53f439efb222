import { GovernanceError, type Place } from '../base/errors.js';

/** Deeper nesting than any real file has; it would exhaust the stack. */
export const MAX_DEPTH = 100;

export class DataSyntaxError extends GovernanceError {
  declare readonly place: Place;

  constructor(format: 'YAML' | 'JSON' | 'TOML', reason: string, place: Place) {
    super(`Not valid ${format}: ${reason}.`, { place, hint: `Correct the ${format} at that line.` });
  }
}
