import { readdirSync, readFileSync } from 'node:fs';
import { type Permissions, SUITE_APPS } from '../../src/features/init/apps.js';
import { parseYaml } from '../../src/formats/yaml.js';
import { toWorkflow } from '../../src/project/workflows.js';
import * as md from '../../src/report/markdown.js';

/** Where GitHub's form does not use the API's name. */
const TITLES: Partial<Record<string, string>> = {
  statuses: 'Commit statuses',
  vulnerability_alerts: 'Dependabot alerts',
  organization_custom_org_roles: 'Custom organization roles',
};

const titleOf = (name: string): string =>
  TITLES[name] ??
  name
    .replace(/^organization_/, '')
    .replaceAll('_', ' ')
    .replace(/^./, (first) => first.toUpperCase());

const byLevel = (granted: readonly (readonly [string, string])[], show: (name: string) => string): string =>
  ['Write', 'Read']
    .flatMap((level) => {
      const names = granted.filter(([, given]) => given === level.toLowerCase()).map(([name]) => show(name));
      return names.length > 0 ? `${level}: ${names.sort().join(', ')}.` : [];
    })
    .join(' ');

const listed = (permissions: Permissions, onOrganization: boolean): string =>
  byLevel(
    Object.entries(permissions).filter(([name]) => /^(organization_|members$)/.test(name) === onOrganization),
    titleOf,
  );

export const appTables = (): string =>
  md.blocks(
    md.table(
      ['App', 'What it does', 'On repositories', 'On the organization'],
      SUITE_APPS.map(({ name, purpose, permissions }) => [
        md.code(name),
        purpose,
        listed(permissions, false),
        listed(permissions, true),
      ]),
    ),
    md.table(
      ['App', 'Variable for its client id', 'Secret for its key', 'Keep them in'],
      SUITE_APPS.map(({ name, variable, secret, keepIn }) => [...[name, variable, secret].map(md.code), keepIn]),
    ),
  );

/** The most that any job of each starter is granted, and the Apps that it can act as. */
export function starterTable(): string {
  const names = readdirSync('workflows').filter((name) => name.endsWith('.yml'));
  const rows = names.map((name) => {
    const { root, jobs } = toWorkflow(name, parseYaml(readFileSync(`workflows/${name}`, 'utf8'), name));
    const granted = new Map<string, string>();
    for (const { node } of jobs) {
      for (const { name: scope, value } of (node.get('permissions') ?? root.get('permissions'))?.entries ?? [])
        if (granted.get(scope) !== 'write') granted.set(scope, value.text ?? '');
    }
    return [
      md.code(name),
      byLevel([...granted], md.code) || 'Nothing',
      SUITE_APPS.flatMap((app) => (app.workflows.includes(name) ? md.code(app.name) : [])).join(' or '),
    ];
  });
  return md.table(['Starter', 'Grants `GITHUB_TOKEN`', 'App'], rows);
}
