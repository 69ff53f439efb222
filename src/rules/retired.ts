import { memoize } from '../base/collections.js';
import { ignoreUnknown } from '../base/fact.js';
import type { Problem, Rule } from '../engine/rule.js';
import type { Project } from '../project/project.js';
import { readAllLocal } from './community/locate.js';

const UPKEEP =
  /^(community\/(license|security|readme-purpose)|standards\/.*|branches\/undocumented-dev|artifacts\/gitignore|deps\/(?!manifest).*)$/;
/** It still matters if the code runs somewhere after all. */
const GRAVE = 'deps/runtime-eol';

const ENDED = '(?:archived|deprecated|retired|decommissioned|discontinued|unmaintained|obsolete)';
const NO_LONGER = String.raw`no longer (?:\w+ (?:n?or |and )?)?(?:maintain(?:ed|ing|s)?|updated|developed|in use|used|supported)\b`;
const SAID_OF_ITSELF = new RegExp(
  String.raw`\bthis (?:repo(?:sitory)?|project|app(?:lication)?|service|api|code(?:base)?) (?:is|has been|was|has|will be) (?:now )?[*_\x60]{0,2}(?:${ENDED}|${NO_LONGER}|not (?:actively |currently |being ){0,2}maintained|no maintainer|moved to:? \W?(?:https?:|git(?:hub|lab)))`,
  'i',
);
/** In the first line, it needs no subject. */
const AS_TITLE = new RegExp(String.raw`^\W*${ENDED}(?:\W*$| (?:\w+ )?\d{4})|[[(]${ENDED}[\])]|${NO_LONGER}`, 'i');
/** Further down, such words are about one part. */
const OPENING = 600;
/** These can only mean the whole, and may follow an introduction. */
const OF_THE_WHOLE = new RegExp(
  String.raw`\bthis (?:repo(?:sitory)?|project) (?:is|has been) (?:now )?[*_\x60]{0,2}(?:${ENDED}|no longer maintained)|\bwe (?:are )?no longer maintain(?:ing)? (?:or \w+ )?(?:this|the) (?:repo(?:sitory)?|project|software)\b`,
  'i',
);
const BADGE =
  /unmaintained\.tech\/badge|repostatus\.org\/badges\/[\w.]+\/(abandoned|unsupported|moved)|badge\/lifecycle-(retired|deprecated)/i;
const INTRODUCTION = 2000;

function hasNotice(readme: string): boolean {
  const opening = readme.trimStart().slice(0, OPENING);
  const [title = ''] = opening.split('\n');
  return (
    SAID_OF_ITSELF.test(opening) ||
    BADGE.test(opening.replace(/\n(##|\|).*/s, '')) ||
    OF_THE_WHOLE.test(readme.slice(0, INTRODUCTION)) ||
    (AS_TITLE.test(title) && !/\bfork|\boriginal|\bupstream/i.test(title))
  );
}

/** Such as `ARCHIVED.md`. One called `DEPRECATED.md` may list features, so its text has to say it too. */
const NOTICE_FILE = new RegExp(String.raw`^(\w+[-_])?${ENDED}(\.(md|rst|txt))?$`, 'i');

const isRetired = memoize(async (project: Project): Promise<boolean> => {
  const { snapshot } = project;
  const notices = snapshot.filesIn('').filter(({ path }) => NOTICE_FILE.test(path));
  const [guides, texts] = await Promise.all([
    readAllLocal(project, ['readme']),
    Promise.all(notices.map(({ path }) => snapshot.text(path))),
  ]);
  return (
    guides.some(({ text }) => hasNotice(text)) || texts.some((text = '') => OF_THE_WHOLE.test(text.slice(0, OPENING)))
  );
});

const AS_RETIRED = {
  cause: 'retired',
  causeRule: 'community/readme',
  fix: 'Archive the repository on GitHub, which takes it out of audits. If it is still in use, remove the notice.',
};

/** Where the README or a notice beside it says that nobody maintains the code, all lack of upkeep has one cause and one remedy. */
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
          atMost: problem.atMost !== 'info' && rule.id === GRAVE ? 'warning' : 'info',
          message: `The project says that it is retired. ${problem.message}`,
        });
      };
      return rule.check({ ...context, report });
    },
  };
}
