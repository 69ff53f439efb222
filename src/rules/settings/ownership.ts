import { valueOf } from '../../base/fact.js';
import { levels } from '../../engine/rule.js';
import { locateCommunityFile } from '../community/locate.js';
import { codeownersOf } from '../ownership/codeowners.js';
import { type SettingsContext, settingsRule } from './define.js';

const isTeam = (owner: string): boolean => owner.startsWith('@') && owner.includes('/');

const hasCodeowners = async ({ project }: SettingsContext): Promise<boolean> =>
  (await locateCommunityFile(project, 'codeowners')).status === 'present';

export const OWNERSHIP_RULES = [
  settingsRule({
    id: 'ownership/personal-teams',
    summary: "A personal repository's CODEOWNERS names no team",
    explanation:
      'A team can have access only inside its organization, so nobody is asked for review. It is usually left from a template or a transfer.',
    fix: 'Name people in place of the team.',
    levels: levels('warning', 'error', 'error'),
    applies: async (context) => !context.settings.inOrganization && (await hasCodeowners(context)),
    async check({ project, report }) {
      const file = await codeownersOf(project);
      for (const { line, owners, pattern } of file?.rules ?? []) {
        for (const team of owners.filter(isTeam)) {
          const message = `\`${team}\` is a team, and a personal repository has none`;
          report({ path: file?.path, line, subject: `${pattern} ${team}`, message });
        }
      }
    },
  }),
  settingsRule({
    id: 'ownership/github-errors',
    summary: 'GitHub finds no error in CODEOWNERS',
    explanation:
      'Only GitHub knows whether an owner exists and may write. A line that another ownership rule reports is not reported twice.',
    fix: 'Correct the owner, or give it write access.',
    levels: levels('warning', 'error', 'error'),
    tiers: ['warning', 'warning', 'error', 'error'],
    applies: hasCodeowners,
    async check({ project, settings, report }) {
      const file = await codeownersOf(project);
      const teamLines = settings.inOrganization ? [] : (file?.rules.filter(({ owners }) => owners.some(isTeam)) ?? []);
      const reported = new Set([...(file?.errors ?? []), ...teamLines].map(({ line }) => line));
      for (const { path, line, column, kind, suggestion } of valueOf(settings.codeownersErrors)) {
        if (!reported.has(line)) report({ path, line, column, message: `GitHub reports: ${kind}`, fix: suggestion });
      }
    },
  }),
];
