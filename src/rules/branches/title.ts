import { choiceHint, truncate } from '../../base/words.js';
import { defineRule, levels } from '../../engine/rule.js';
import { ruleOption } from '../../policy/rule-options.js';
import { isNamedByMachine } from './exempt.js';

const TYPES = ['feat', 'fix', 'docs', 'style', 'refactor', 'perf', 'test', 'build', 'ci', 'chore', 'revert'];
const HEADER = /^([\w-]+)(?:\(([^()]+)\))?!?: +\S/;

interface Vocabulary {
  types: readonly string[];
  scopes: readonly string[];
  requireScope: boolean;
}

export const conventionalTitle = defineRule({
  id: 'branches/title',
  summary: "A pull request's title is a Conventional Commit",
  explanation:
    'Off until the policy turns it on. A squash merge makes the title the commit subject, which release tools read as `type(scope)!: description`. Titles that bots and the Revert button write are left alone. Add `edited` to the `types` of the `pull_request` trigger, so that a corrected title is judged again. On the command line, pass `--title`.',
  fix: 'Edit the title to read like `fix(parser): accept empty files`.',
  levels: levels('off', 'off', 'off'),
  needs: 'top-level',
  options: {
    types: ruleOption.texts('The allowed types.', TYPES),
    scopes: ruleOption.texts('The allowed scopes; any, if empty.'),
    requireScope: ruleOption.flag('Whether a title needs a scope.', false),
  },
  check({ project: { facts }, options, report, notApplicable }) {
    const title = facts.pullRequest?.title;
    if (
      title === undefined ||
      /^Revert ".*"$/.test(title) ||
      (facts.pullRequest && isNamedByMachine(facts.pullRequest))
    ) {
      notApplicable();
      return;
    }
    const fault = faultOf(title.trim(), options);
    if (fault)
      report({ subject: title, message: `The title \`${truncate(title, 80)}\` ${fault.what}`, fix: fault.fix });
  },
});

function faultOf(
  title: string,
  { types, scopes, requireScope }: Vocabulary,
): { what: string; fix?: string } | undefined {
  const [, type, scope] = HEADER.exec(title) ?? [];
  if (type === undefined) return { what: 'is not of the form `type(scope): description`' };
  if (!types.some((known) => known.toLowerCase() === type.toLowerCase()))
    return { what: `has the unknown type \`${type}\``, fix: choiceHint(type, types) };
  if (scope === undefined) return requireScope ? { what: 'has no scope' } : undefined;
  const stray = scope.split(/, ?/).find((each) => scopes.length > 0 && !scopes.includes(each));
  return stray === undefined
    ? undefined
    : { what: `has the unknown scope \`${stray}\``, fix: choiceHint(stray, scopes) };
}
