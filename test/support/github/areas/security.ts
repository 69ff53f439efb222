import { type Area, Refusal, type RestContext } from '../area.js';
import type { Repository } from '../repository.js';
import { canSee, demand } from '../world.js';
import { guarded } from './protection.js';
import { presentRepository } from './repositories.js';

declare module '../repository.js' {
  interface RepositorySettings {
    /** The severity of each open Dependabot alert. Without the list, alerts are off. */
    alerts?: string[];
    /** Code scanning and dependency review in a repository that is not public. */
    codeSecurity?: boolean;
    codeownersErrors?: { path: string; line: number; column: number; kind: string; suggestion: string | null }[];
  }
}

function listRepositories(
  { world, token, page }: RestContext,
  login: string,
  shows: (each: Repository) => boolean = () => true,
) {
  const owner = world.accounts.get(login.toLowerCase());
  const all = world.repositories.filter((each) => each.owner === owner && canSee(token, each) && shows(each));
  return page(all).map((repository) => presentRepository(repository, token));
}

const hasCodeSecurity = ({ settings }: Repository) => settings.codeSecurity ?? settings.visibility === 'public';

export const security: Area = {
  routes: {
    'GET /orgs/{org}/repos': { handle: (context) => listRepositories(context, context.params.org) },
    'GET /users/{username}/repos': {
      handle: (context) =>
        listRepositories(context, context.params.username, ({ settings }) => settings.visibility === 'public'),
    },
    'GET /repos/{owner}/{repo}/code-scanning/analyses': {
      needs: 'security_events=read',
      handle({ repository }) {
        if (hasCodeSecurity(repository)) throw new Refusal(404, 'no analysis found');
        throw new Refusal(403, 'Code Security must be enabled for this repository to use code scanning.');
      },
    },
    'GET /repos/{owner}/{repo}/dependency-graph/compare/{basehead}': {
      needs: 'contents=read',
      handle({ repository }) {
        if (hasCodeSecurity(repository)) return [];
        throw new Refusal(403, 'Forbidden');
      },
    },
    'GET /repos/{owner}/{repo}/dependabot/alerts': {
      needs: 'vulnerability_alerts=read',
      handle({ repository: { settings }, page }) {
        if (!settings.alerts) throw new Refusal(403, 'Dependabot alerts are disabled for this repository.');
        return page(settings.alerts).map((_, index) => ({ number: index + 1, state: 'open' }));
      },
    },
  },
  resolvers: {
    Repository: {
      hasVulnerabilityAlertsEnabled: (repository, _, context) =>
        guarded(repository, context, 'administration=read', [repository.settings.alerts !== undefined, false]),
      vulnerabilityAlerts(repository, _, context) {
        const alerts = (repository.settings.alerts ?? []).map((severity: string) => ({
          securityVulnerability: { severity },
        }));
        return guarded(repository, context, 'vulnerability_alerts=read', [alerts, []]);
      },
      codeowners(repository, _, { token }) {
        demand(token, 'contents=read', repository);
        return { errors: repository.settings.codeownersErrors ?? [] };
      },
    },
  },
};
