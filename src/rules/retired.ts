import { memoize } from '../base/collections.js';
import { ignoreUnknown } from '../base/fact.js';
import type { Problem, Rule } from '../engine/rule.js';
import type { Project } from '../project/project.js';
import { readAllLocal } from './community/locate.js';

const UPKEEP =
  /^(community\/(license|security)|standards\/.*|branches\/undocumented-dev|artifacts\/gitignore|deps\/(?!manifest).*)$/;
/** These still matter if the code runs somewhere after all. */
const GRAVE = /^(deps\/(runtime-eol|lockfile)|standards\/ci)$/;

const ENDED = '(?:archived|deprecated|retired|decommissioned|discontinued|unmaintained|obsolete)';
const NO_LONGER = String.raw`no longer (?:\w+ (?:n?or |and )?)?(?:maintain(?:ed|ing|s)?|updated|developed|in use|used|supported)\b`;
const SAID_OF_ITSELF = new RegExp(
  String.raw`\bthis (?:repo(?:sitory)?|project|app(?:lication)?|service|api|code(?:base)?) (?:is|has been|was|has|will be) (?:now )?(?:${ENDED}|${NO_LONGER}|not (?:actively |currently |being ){0,2}maintained|no maintainer|moved to:? \W?(?:https?:|git(?:hub|lab)))`,
  'i',
);
/** In the first line, it needs no subject. */
const AS_TITLE = new RegExp(String.raw`^\W*${ENDED}(?:\W*$| (?:\w+ )?\d{4})|[[(]${ENDED}[\])]|${NO_LONGER}`, 'i');
/** Further down, such words are about one part. */
const OPENING = 600;

function hasNotice(readme: string): boolean {
  const opening = readme.trimStart().slice(0, OPENING);
  const [title = ''] = opening.split('\n');
  return SAID_OF_ITSELF.test(opening) || (AS_TITLE.test(title) && !/\bfork|\boriginal|\bupstream/i.test(title));
}

const isRetired = memoize(async (project: Project): Promise<boolean> =>
  (await readAllLocal(project, ['readme'])).some(({ text }) => hasNotice(text)),
);

const AS_RETIRED = {
  cause: 'retired',
  causeRule: 'community/readme',
  fix: 'Archive the repository on GitHub, which takes it out of audits. If it is still in use, correct the README.',
};

/** Where the README opens by saying that nobody maintains the code, all lack of upkeep has one cause and one remedy. */
export function forMaintained(rule: Rule, trusted: Project): Rule {
  if (!UPKEEP.test(rule.id)) return rule;
  return {
    ...rule,
    async check(context) {
      if (context.wantsTaste || !(await isRetired(trusted).catch(ignoreUnknown))) return rule.check(context);
      const report = (problem: Problem): void => {
        context.report({
          ...problem,
          ...AS_RETIRED,
          atMost: problem.atMost !== 'info' && GRAVE.test(rule.id) ? 'warning' : 'info',
          message: `The README says that the project is retired. ${problem.message}`,
        });
      };
      return rule.check({ ...context, report });
    },
  };
}
