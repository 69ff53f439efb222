import { input } from './inputs.js';

/** The inputs of an action that works on many repositories. Hand their values to `parseSelection`. */
export const SELECTION_INPUTS = {
  repo: input.list(),
  owner: input.list(),
  include: input.list(),
  exclude: input.list(),
  topic: input.list(),
  visibility: input.list(),
  forks: input.flag(false),
  shard: input.text(),
};
