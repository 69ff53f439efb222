import { endsRun, isGitHubError } from '../../../github/errors.js';

export const NEEDS = {
  repository: 'Administration: read on the repository',
  members: 'Members: read on the organization',
  organization: 'Administration: read on the organization',
  roles: 'Custom organization roles: read and Members: read on the organization',
} as const;

type PartReader<Part> = <Value>(part: Part, needs: string, read: Promise<Value>) => Promise<Value | undefined>;

/** Reads parts that may fail one by one. The reason goes into `gaps`, with the permission if that was the cause. */
export function partReader<Part extends string>(gaps: Partial<Record<Part, string>>): PartReader<Part> {
  return async (part, needs, read) => {
    try {
      return await read;
    } catch (error) {
      if (!isGitHubError(error) || endsRun(error)) throw error;
      const refused = ['forbidden', 'not-found', 'invalid'].includes(error.kind);
      gaps[part] = refused ? `The token needs ${needs}.` : error.message;
      return undefined;
    }
  };
}
