import { SUITE_NAME } from './suite-references.js';

/** By the names of GitHub's API. Every App can also read metadata. */
export type Permissions = Record<string, 'read' | 'write'>;

/** A GitHub App that the workflows act as. There are several, as whoever holds a key has all of its permissions. */
export interface SuiteApp {
  name: string;
  purpose: string;
  workflows: string[];
  /** Holds its client id. */
  variable: string;
  /** Holds its private key. */
  secret: string;
  keepIn: string;
  permissions: Permissions;
}

const storedAs = (prefix: string): Pick<SuiteApp, 'variable' | 'secret'> => ({
  variable: `${prefix}_APP_CLIENT_ID`,
  secret: `${prefix}_APP_PRIVATE_KEY`,
});

const PROPOSE: Permissions = { contents: 'write', pull_requests: 'write', workflows: 'write' };

const READ_HEALTH: Permissions = {
  administration: 'read',
  checks: 'read',
  contents: 'read',
  discussions: 'read',
  issues: 'read',
  pull_requests: 'read',
  statuses: 'read',
  vulnerability_alerts: 'read',
  members: 'read',
  organization_administration: 'read',
  organization_custom_properties: 'read',
};

const READ_ACCESS: Permissions = {
  administration: 'read',
  members: 'read',
  organization_administration: 'read',
  organization_custom_org_roles: 'read',
};

export const SUITE_APPS: readonly SuiteApp[] = [
  {
    name: 'health-repair',
    purpose: 'Audits and repairs every repository',
    workflows: ['health-audit-org.yml', 'health-repair.yml'],
    ...storedAs('GOVERNANCE'),
    keepIn: 'one private repository',
    permissions: {
      ...READ_HEALTH,
      ...PROPOSE,
      administration: 'write',
      issues: 'write',
      organization_administration: 'write',
    },
  },
  {
    name: 'health-audit',
    purpose: 'Audits every repository, and cannot write',
    workflows: ['health-audit-org.yml'],
    ...storedAs('GOVERNANCE'),
    keepIn: 'one private repository',
    permissions: READ_HEALTH,
  },
  {
    name: 'pull-requests',
    purpose: "Opens a repository's own pull requests",
    workflows: [
      'conventions-apply.yml',
      'conventions-fix.yml',
      'conventions-promote.yml',
      'layout.yml',
      'template-sync.yml',
    ],
    ...storedAs('GOVERNANCE'),
    keepIn: 'the repositories that use it',
    permissions: { ...PROPOSE, members: 'read' },
  },
  {
    name: 'access-audit',
    purpose: 'Reads who has access',
    workflows: ['access-audit.yml'],
    ...storedAs('ACCESS_AUDIT'),
    keepIn: 'one private repository',
    permissions: READ_ACCESS,
  },
  {
    name: 'access-change',
    purpose: 'Grants and revokes access',
    workflows: ['access-change.yml', 'access-expiry.yml'],
    ...storedAs('ACCESS'),
    keepIn: 'the environments `access` and `access-expiry` of one private repository',
    permissions: { ...READ_ACCESS, administration: 'write', members: 'write' },
  },
  {
    name: 'release',
    purpose: "Tags the copy's releases, if GitHub refuses the workflow's own token",
    workflows: ['release.yml'],
    ...storedAs('RELEASE'),
    keepIn: "the copy's environment `release`",
    permissions: { contents: 'write', workflows: 'write' },
  },
];

const LONGEST_APP_NAME = 34;

export interface AppForm extends SuiteApp {
  /** GitHub's form for a new App, filled in. */
  url: string;
}

export const appFormsFor = (server: string, owner: string): AppForm[] =>
  SUITE_APPS.map((app) => {
    const query = new URLSearchParams({
      name: `${owner.slice(0, LONGEST_APP_NAME - app.name.length - 1)}-${app.name}`,
      url: `${server}/${owner}/${SUITE_NAME}`,
      public: 'false',
      webhook_active: 'false',
      metadata: 'read',
      ...app.permissions,
    });
    return { ...app, url: `${server}/organizations/${owner}/settings/apps/new?${query.toString()}` };
  });

export const describeApps = (apps: readonly AppForm[]): string[] => [
  "Checks need no GitHub App. For the rest, create those that you need; each link fills in GitHub's form:",
  ...apps.flatMap(({ name, purpose, workflows, variable, secret, keepIn, url }) => [
    `  ${name}: ${purpose} (${workflows.join(', ')}).`,
    `    Keep the variable ${variable} and the secret ${secret} in ${keepIn}.`,
    `    ${url}`,
  ]),
];
