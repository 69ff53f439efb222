import type { Ecosystem } from '../../stacks/dependency.js';

/** `unbounded` takes whatever is newest; `unstated` names no version; `other` is a URL, a variable or the like. */
export type Constraint = 'exact' | 'range' | 'unbounded' | 'unstated' | 'other';

export function constraintOf(written: string, ecosystem: Ecosystem): Constraint {
  const version = written.trim().replace(/^npm:@?[^@]+@/, '');
  if (version === '') return ecosystem === 'npm' ? 'unbounded' : 'unstated';
  if (/^(\*(-\*|@\w+)?|x|latest(\.\w+)?|release)$/i.test(version)) return 'unbounded';
  if (ecosystem === 'gradle' && version.endsWith('+')) return 'unbounded';
  if (/[:/$@#]/.test(version) || !/\d/.test(version)) return 'other';
  if (/^\[[^,]+\]$/.test(version)) return 'exact';
  if (/[\^~<>|*,!]|\.x\b| - /.test(version)) return 'range';
  // Cargo reads a bare version as `^`, and npm reads `1.2` as `1.2.x`.
  if (ecosystem === 'cargo') return version.startsWith('=') ? 'exact' : 'range';
  return ecosystem === 'npm' && /^v?\d+(\.\d+)?$/.test(version) ? 'range' : 'exact';
}
