import { defineRule, levels, type Rule } from '../../rules/rule.js';
import { BRIEF_REGION, canHoldBrief } from './region.js';

/** `briefed` are the built-in rules that a brief speaks of. */
export function staleBriefRule(briefed: readonly Rule[]): Rule {
  return defineRule({
    id: 'documented/stale-brief',
    summary: 'The brief in AGENTS.md is current',
    explanation:
      'A region that `governance conventions brief --write` keeps, in AGENTS.md or another Markdown or text file, says what the policy, the checklist and the conventions say today. Layout does not count, so a formatter may rewrap it. It needs no registry.',
    fix: 'Run `governance conventions brief --write`, or `governance fix`.',
    levels: levels('warning', 'warning', 'error'),
    needs: 'tree',
    async check(context) {
      const { project, snapshot, notApplicable } = context;
      const paths: string[] = [];
      const candidates = project.ownFiles.filter(({ path }) => canHoldBrief(path));
      await snapshot.scan(candidates, (path, text) => {
        if (text.includes(`Template: ${BRIEF_REGION}`)) paths.push(path);
      });
      if (paths.length === 0) notApplicable();
      else await (await import('./stale.js')).checkBriefs(paths, briefed, context);
    },
    async repair(context) {
      return (await import('./stale.js')).refreshBriefs(briefed, context);
    },
  });
}
