const PROSE = [
  /(issue|pull_request|discussion)\.(title|body)/,
  /(comment|review|review_comment|answer)\.body/,
  /changes\.(title|body)\.from/,
  /workflow_run\.display_title/,
  /pages\.[^.]+\.(page_name|title)/,
  /(head\.repo|head_repository|forkee)\.(description|homepage)/,
  /(issue|pull_request|discussion|comment|review)/,
];
const FROM_GIT = [
  /pull_request\.head\.(ref|label|repo\.default_branch)/,
  /(workflow_run|check_suite)\.(head_branch|pull_requests\.[^.]+\.head\.ref)/,
  /((workflow_run|check_suite|merge_group)\.)?(head_commit|commits\.[^.]+)(\.(message|(author|committer)\.(name|email)))?/,
];
const anyOf = (patterns: RegExp[]): string => patterns.map(({ source }) => source).join('|');
const IS_PROSE = new RegExp(`^github\\.event\\.(pull_request\\.)?(${anyOf(PROSE)})$`);
const IS_FROM_GIT = new RegExp(`^github\\.(head_ref|event\\.(${anyOf(FROM_GIT)}))$`);

/** `prose` is typed by anyone with an account; `git` is a branch name, a commit's text, or the event as a whole. */
export type Taint = 'prose' | 'git';

export function taintOf(context: string): Taint | undefined {
  if (IS_PROSE.test(context)) return 'prose';
  return IS_FROM_GIT.test(context) || context === 'github' || context === 'github.event' ? 'git' : undefined;
}

/** The contexts, in lower case, whose text can end up in an expression's value. Those that are only tested cannot. */
export function contextsYieldedBy(expression: string): string[] {
  let rest = expression
    .toLowerCase()
    .replace(/\[\s*'?([\w*-]+)'?\s*\]/g, '.$1')
    .replace(/'[^']*'/g, '0');
  // Innermost brackets first; each becomes one word, with `~` between the contexts that it yields.
  for (let before = ''; before !== rest;) {
    before = rest;
    rest = rest.replace(
      /(?<![\w-])(\w*)\(([^()]*)\)(\.[\w.*-]+)?/g,
      (_, name: string, inside: string, property?: string) =>
        /^(contains|startswith|endswith|hashfiles)$/.test(name) || property ? '0' : yielded(inside).join('~') || '0',
    );
  }
  return yielded(rest);
}

const yielded = (flat: string): string[] =>
  flat
    .split(/,|\|\|/)
    .map((alternative) => alternative.split('&&').at(-1)?.trim() ?? '')
    .filter((operand) => !/[!=<>]/.test(operand))
    .flatMap((operand) => operand.split('~'));
