import { levels } from '../../engine/rule.js';
import { type AccessDifference, differencesOf, driftGap } from './model/drift.js';
import { describeStanding } from './model/standing.js';
import { defineAccessRule, requireNo } from './rule.js';

const holding = ({ kind, name, actual }: AccessDifference): string =>
  `${kind === 'team' ? 'Team ' : ''}\`${name}\` holds ${describeStanding(actual)}`;

export const drift = defineAccessRule({
  id: 'access/drift',
  summary: 'Teams and collaborators are as the policy declares them',
  explanation:
    "Compares direct grants, live invitations and teams with `access.repositories`. A list that is left out is not judged, nor is an archived repository. What the organization's owners and security managers inherit is never drift.",
  fix: 'Run `governance access apply`, or change the policy.',
  levels: levels('warning', 'error', 'error'),
  checkRepository({ repo, owner, declaration, report }) {
    if (repo.archived) return;
    requireNo(driftGap({ repo, owner }, declaration));
    const differences = differencesOf({ repo, owner }, declaration);
    for (const difference of differences) {
      const { cause, kind, name, declared } = difference;
      if (cause === 'expired' || cause === 'uncertain') continue;
      report({
        login: name,
        subject: `${kind} ${name}`,
        message: `${holding(difference)}, but ${declared ? `is declared with ${declared.role}` : 'is not declared'}`,
        fix: declared ? undefined : 'Declare it, or run `governance access apply --prune`.',
      });
    }
    if (differences.some(({ cause }) => cause === 'uncertain'))
      requireNo('An inherited role hides that of a direct grant. The token needs the scope admin:org.');
  },
});

export const expiredGrant = defineAccessRule({
  id: 'access/expired-grant',
  summary: 'No grant outlasts its `expires` date',
  explanation: 'A declared grant holds through the day in its `expires`, in UTC. An invitation counts as a grant.',
  fix: 'Run `governance access apply`, or give it a later date.',
  levels: levels('warning', 'error', 'error'),
  checkRepository({ repo, owner, declaration, report }) {
    if (![...(declaration.teams ?? []), ...(declaration.collaborators ?? [])].some(({ since }) => since)) return;
    for (const difference of differencesOf({ repo, owner }, declaration)) {
      const { cause, kind, name, declared } = difference;
      const message = `${holding(difference)}, which expired on ${declared?.since ?? ''}`;
      if (cause === 'expired') report({ login: name, subject: `${kind} ${name}`, message });
    }
    requireNo(driftGap({ repo, owner }, declaration, { undeclared: false }));
  },
});
