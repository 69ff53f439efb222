/** A permission of `GITHUB_TOKEN`. Never `id-token`: no default grants it, so a job that works today does without. */
export type Need =
  `${'actions' | 'contents' | 'issues' | 'packages' | 'pull-requests' | 'security-events'}: ${'read' | 'write'}`;

/** A job may use its token in a way that its steps do not show. The message completes "The job …". */
export class Unproven extends Error {}

/** The `permissions` that cover `needs`, and reading the repository, which every default allows. */
export function permissionsFor(needs: readonly string[]): Record<string, string> {
  // `write` sorts after `read`, and so replaces it.
  return Object.fromEntries(['contents: read', ...needs].sort().map((need) => need.split(': ') as [string, string]));
}
