import type { CommandEntry } from './command.js';

/** Every command, in the order that `--help` lists them. A name has one or two words. */
export const COMMANDS = new Map<string, CommandEntry>(Object.entries({}));
