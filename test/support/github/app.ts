import type { StandIn } from '../workflow/types.js';
import type { GitHubServer } from './server.js';

/**
 * For `runWorkflow`: an App whose tokens have only the permissions that the step asks for, on one owner's repositories.
 * As on GitHub, asking for one that it `lacks` fails. `minted` has the permissions of each token.
 */
export function installApp(github: GitHubServer, lacks: string[] = []) {
  const minted: Record<string, 'read' | 'write'>[] = [];
  const createToken: StandIn = ({ inputs }) => {
    const asked = Object.entries(inputs).filter(([name, level]) => name.startsWith('permission-') && level);
    const permissions = Object.fromEntries(
      asked.map(([name, level]) => [name.replace('permission-', ''), level as 'read']),
    );
    if (lacks.some((name) => name in permissions)) return { failure: 'The permissions requested are not granted.' };
    const repositories = github.repositories.filter(({ owner }) => owner.login === inputs.owner);
    minted.push(permissions);
    const token = github.addToken({
      login: 'acme-app[bot]',
      permissions,
      repositories: repositories.map(({ fullName }) => fullName),
    });
    return { outputs: { token }, secrets: [token] };
  };
  return { minted, standIns: { 'actions/create-github-app-token': createToken } };
}
