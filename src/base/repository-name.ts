import { GovernanceError } from './errors.js';

export interface RepositoryName {
  owner: string;
  repo: string;
}

const FULL_NAME = /^(\w[\w.-]*)\/(?!\.\.?$)([\w.-]+)$/;

export const fullName = ({ owner, repo }: RepositoryName): string => `${owner}/${repo}`;

export function tryRepositoryName(text: string): RepositoryName | undefined {
  const [, owner, repo] = FULL_NAME.exec(text) ?? [];
  return owner === undefined || repo === undefined ? undefined : { owner, repo };
}

export function parseRepositoryName(text: string): RepositoryName {
  const name = tryRepositoryName(text);
  if (!name) throw new GovernanceError(`"${text}" is not a repository name.`, { hint: 'Write it as OWNER/REPO.' });
  return name;
}

/** The last two parts of a clone URL. A bare local path names no repository. */
export function repositoryNameOfUrl(url: string): RepositoryName | undefined {
  if (!/^([a-z+]+:\/\/|[^/]{2,}:)/.test(url)) return undefined;
  const parts = url.replace(/(\.git)?\/*$/, '').split(/[/:]/);
  return tryRepositoryName(parts.slice(-2).join('/'));
}

export const isSameRepository = (a: RepositoryName, b: RepositoryName): boolean =>
  fullName(a).toLowerCase() === fullName(b).toLowerCase();
