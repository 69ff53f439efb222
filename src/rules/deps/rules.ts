import type { Rule } from '../../engine/rule.js';
import { forProduct } from '../taste.js';
import { runtimeEndOfLife } from './end-of-life.js';
import { competingLockfiles, lockfile } from './lockfile.js';
import { manifest } from './manifest.js';
import { runtimeDeclared, runtimeMismatch } from './runtime.js';
import { unused } from './unused.js';
import { updateBot } from './update-bot.js';
import { pinning, unbounded } from './versions.js';

export const DEPS_RULES: readonly Rule[] = [
  manifest,
  forProduct(lockfile),
  forProduct(competingLockfiles),
  forProduct(unbounded),
  pinning,
  unused,
  updateBot,
  runtimeDeclared,
  forProduct(runtimeMismatch),
  runtimeEndOfLife,
];
