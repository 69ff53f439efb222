import { memoize } from '../base/collections.js';
import type { Problem, Rule } from '../engine/rule.js';
import type { Project } from '../project/project.js';
import { readAllLocal } from './community/locate.js';

const UPKEEP =
  /^(community\/(license|security)|standards\/.*|branches\/undocumented-dev|artifacts\/gitignore|deps\/(?!manifest).*)$/;

const ENDED = '(?:archived|deprecated|retired|decommissioned|discontinued|unmaintained|obsolete)';
const NOTICE = new RegExp(
  [
    String.raw`\b(?:this|the(?: [\w-]+){1,3}(?= project)) (?:repo(?:sitory)?|project|app(?:lication)?|service|api|code(?:base)?) (?:is|has been|was|has) (?:now )?(?:${ENDED}|no longer (?:\w+ (?:n?or |and )?)?(?:maintained|updated|developed|in use|used|supported)|not (?:\w+ ){0,2}maintained|no maintainer)`,
    String.raw`\bno longer (?:\w+ )?maintain(?:s|ing)? (?:this|it)\b`,
    String.raw`^[^\w\n]{0,12}${ENDED}(?:[^\w\n]{0,12}$|[:\]!]| (?:\w+ )?\d{4})|^#.{0,80}[[(]${ENDED}[\])]`,
  ].join('|'),
  'im',
);
/** Further down, such words are about one part. */
const OPENING = 600;

const isRetired = memoize(async (project: Project): Promise<boolean> =>
  (await readAllLocal(project, ['readme'])).some(({ text }) => NOTICE.test(text.slice(0, OPENING))),
);

const AS_RETIRED = {
  cause: 'retired',
  causeRule: 'community/readme',
  fix: 'Archive the repository on GitHub, which takes it out of audits. If it is still in use, correct the README.',
};

/** Where the README opens by saying that nobody maintains the code, all lack of upkeep has one cause and one remedy. */
export function forMaintained(rule: Rule): Rule {
  if (!UPKEEP.test(rule.id)) return rule;
  return {
    ...rule,
    async check(context) {
      const { project, wantsTaste, locked } = context;
      if (wantsTaste || locked || !(await isRetired(project.precedent))) return rule.check(context);
      const report = (problem: Problem): void => {
        if (problem.atMost === 'info' || rule.levels.standard === 'info') return;
        context.report({
          ...problem,
          ...AS_RETIRED,
          message: `The README says that the project is retired. ${problem.message}`,
        });
      };
      return rule.check({ ...context, report });
    },
  };
}
