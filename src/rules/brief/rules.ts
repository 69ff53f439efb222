import { defineRule, levels, type Rule } from '../../engine/rule.js';
import { pathsWithBrief } from './region.js';

/** `briefed` are the built-in rules that a brief speaks of. */
export function staleBriefRule(briefed: readonly Rule[]): Rule {
  return defineRule({
    id: 'documented/stale-brief',
    summary: 'The brief in AGENTS.md is current',
    explanation:
      '`governance conventions brief --write` keeps a section in AGENTS.md or another Markdown or text file. It must match what the policy, the checklist and the conventions say today. A formatter may rewrap it, and its part on what is usual in the code is not compared. It needs no registry.',
    fix: 'Run `governance conventions brief --write`, or `governance fix`.',
    levels: levels('warning', 'warning', 'error'),
    needs: 'tree',
    async check(context) {
      const paths = await pathsWithBrief(context.project);
      if (paths.length === 0) context.notApplicable();
      else await (await import('./stale.js')).checkBriefs(paths, briefed, context);
    },
    async repair(context) {
      return (await import('./stale.js')).refreshBriefs(briefed, context);
    },
  });
}
