import { getWorkflowSchema } from '@actions/workflow-parser/workflows/workflow-schema';

/** A scope that is left out is `none`. */
export type Permissions = Record<string, 'read' | 'write'>;

type Declared = string | Record<string, string>;

const LEVELS = ['none', 'read', 'write'];
const RESTRICTED_DEFAULT: Permissions = { contents: 'read', packages: 'read' };

function expand(declared: Declared): Permissions {
  if (typeof declared !== 'string') {
    return Object.fromEntries(Object.entries<any>(declared).filter(([, level]) => level !== 'none'));
  }
  const scopes = Object.keys((getWorkflowSchema().getDefinition('permissions-mapping') as any).properties);
  return Object.fromEntries(scopes.map((scope) => [scope, declared === 'write-all' ? 'write' : 'read']));
}

/** What a workflow or job gets. Asking for more than the caller's `limit` is an error, whatever its `if` says. */
export function grantOf(
  declared: Declared | undefined,
  {
    limit,
    inherited = RESTRICTED_DEFAULT,
    requester,
  }: { limit?: Permissions; inherited?: Permissions; requester: string },
): Permissions {
  if (declared === undefined) return inherited;
  const wanted = expand(declared);
  for (const [scope, level] of Object.entries(limit ? wanted : {})) {
    const allowed = limit?.[scope] ?? 'none';
    if (LEVELS.indexOf(level) > LEVELS.indexOf(allowed)) {
      throw new Error(`${requester} is requesting '${scope}: ${level}', but is only allowed '${scope}: ${allowed}'.`);
    }
  }
  return wanted;
}

/** What is left of a grant in a pull request from a fork. */
export function readOnly(grant: Permissions): Permissions {
  return Object.fromEntries(Object.keys(grant).flatMap((scope) => (scope === 'id-token' ? [] : [[scope, 'read']])));
}
