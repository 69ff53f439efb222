/** Least first. GitHub's other vocabulary says `pull` for read and `push` for write. */
export const ROLES = ['read', 'triage', 'write', 'maintain', 'admin'] as const;

export const ROLE_CHOICES = ['pull', 'read', 'triage', 'push', 'write', 'maintain', 'admin'] as const;

const SYNONYMS = new Map([
  ['pull', 'read'],
  ['push', 'write'],
  ['triage_plus', 'moderate'],
]);
const RANKS = new Map(Object.entries({ none: 0, read: 1, triage: 2, moderate: 3, write: 4, maintain: 5, admin: 6 }));

export interface GrantedRole {
  /** A built-in role, or the name of a custom one. */
  role: string;
  /** For a custom role, the built-in one that it amounts to. */
  level?: string;
}

/** One spelling for each built-in role. The name of a custom one stays as it is. */
export function normalRole(text: string): string {
  const lower = text.toLowerCase();
  return SYNONYMS.get(lower) ?? (RANKS.has(lower) ? lower : text);
}

export const isCustom = (role: string): boolean => !RANKS.has(role);

export const sameRole = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** A custom role of unknown level ranks as read, which every role includes. */
export const rankOf = ({ role, level }: GrantedRole): number => RANKS.get(level ?? role) ?? 1;

export const reaches = (held: GrantedRole | undefined, role: string): boolean =>
  held !== undefined && rankOf(held) >= rankOf({ role });

export function held(role: string, level: string | undefined): GrantedRole {
  const name = normalRole(role);
  return isCustom(name) && level !== undefined ? { role: name, level: normalRole(level) } : { role: name };
}

/** Of two equal ranks the built-in role wins, since the level of a custom one may be an estimate. */
export function highest<Item extends GrantedRole>(items: readonly Item[]): Item | undefined {
  const weight = (item: Item): number => rankOf(item) - (isCustom(item.role) ? 0.5 : 0);
  return items.reduce<Item | undefined>(
    (best, item) => (best && weight(best) >= weight(item) ? best : item),
    undefined,
  );
}

/** As the endpoints for collaborators and teams spell it. */
export const wireRole = (role: string): string => (role === 'read' ? 'pull' : role === 'write' ? 'push' : role);

/** The role behind REST's `permissions` flags. */
export const levelOfFlags = (flags: Partial<Record<string, boolean>> = {}): string | undefined =>
  ROLES.findLast((role) => flags[wireRole(role)]);
