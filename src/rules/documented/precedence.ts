import { groupBy } from '../../base/collections.js';
import { baseName } from '../../base/paths.js';
import { type Convention, conventionNameOf } from './convention.js';
import type { ConventionLibrary } from './library.js';
import { isMoreSpecific } from './scope.js';

export const isActive = ({ status }: Convention): boolean => status === 'active';

export const saysOverrides = ({ meta }: Convention): boolean => meta?.get('overrides_system')?.scalar === true;

export const defaultsOf = ({ own, inherited }: ConventionLibrary): Convention[] =>
  [...own, ...inherited].filter((convention) => convention.isDefault && isActive(convention));

/** Patterns solve different problems, so unless it says otherwise, one replaces only the pattern of its own name. */
export function defaultsReplacedBy(convention: Convention, library: ConventionLibrary): Convention[] {
  const { type, path, isDefault } = convention;
  if (isDefault || !type) return [];
  const sameType = defaultsOf(library).filter((each) => each.type === type);
  if (type !== 'pattern') return sameType;
  const namesakes = sameType.filter((each) => baseName(each.path) === baseName(path));
  return namesakes.length === 0 && saysOverrides(convention) ? sameType : namesakes;
}

/** The active conventions, less the defaults that the repository replaces. Of two with one id, the first counts. */
export function conventionsInForce(library: ConventionLibrary): Convention[] {
  const active = [...library.own, ...library.inherited].filter(isActive);
  const replaced = new Set(active.flatMap((convention) => defaultsReplacedBy(convention, library)));
  const kept = active.filter((convention) => !replaced.has(convention));
  return [...groupBy(kept, conventionNameOf).values()].map(([first]) => first);
}

/** Where the two disagree: a repository's own before a default, then the more specific scope. */
export const outranks = (a: Convention, b: Convention): boolean =>
  a.isDefault === b.isDefault ? isMoreSpecific(a.scope, b.scope) : b.isDefault;
