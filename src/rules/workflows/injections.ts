import type { Expr } from '@actions/expressions';
import { FunctionCall } from '@actions/expressions/ast';
import { truncate } from '../../base/words.js';
import type { Problem } from '../../engine/rule.js';
import { blankCommentsAndStrings } from '../../formats/code/spans.js';
import { embeddedExpressions, parseExpression } from '../../formats/expressions.js';
import { originsOf, PARSED, type Path } from './origins.js';
import { isPrivileged, type Place, type Script } from './places.js';

export function injectionsIn(
  { place: step, script, language }: Script,
  unknown: (reason: string, path: string) => void,
): Problem[] {
  const { path } = step.file;
  const { source, text = '' } = script;
  const embedded = embeddedExpressions(text);
  const holdsJsonSafely = language === 'javascript' ? isOutsideStrings(text) : isInQuotedHeredoc(text);
  // YAML's quotes and indentation move an expression, but keep the order of the openings.
  const written = openingsIn(source.text.slice(script.start, script.end));
  const ranks = new Map(openingsIn(text).map((offset, rank) => [offset, rank]));
  return embedded.flatMap(({ start, end, source: inner }) => {
    const place = source.positionAt(script.start + (written[ranks.get(start) ?? 0] ?? 0));
    const expression = parseExpression(inner);
    if (!expression) unknown(`the expression at ${path}:${place.line} cannot be read`, path);
    if (!expression || (isJson(expression) && holdsJsonSafely(start))) return [];
    // An object is pasted as the word `Object`.
    if (/^\s*github(\.event)?\s*$/i.test(inner)) return [];
    // A branch's name has no line break with which to leave a comment.
    const isInComment = language !== 'javascript' && /^\s*#/.test(text.slice(text.lastIndexOf('\n', start) + 1, start));
    const origins = originsOf(expression, step).filter(
      (origin) =>
        taintOf(origin.path) &&
        !(isInComment && BRANCH_KEY.test(origin.path.at(-1) ?? '')) &&
        !(/^github\.(head_ref|event\.pull_request)/.test(origin.path.join('.')) && isKeptFromRequests(origin.place)),
    );
    if (origins.length === 0) return [];
    const isGrave = origins.some((origin) => taintOf(origin.path) === 'prose' || isPrivileged(origin.place.file));
    const [distant] = origins.every((origin) => origin.place !== step) ? origins : [];
    const from = distant ? `, set from \`${distant.path.filter((key) => key !== PARSED).join('.')}\`,` : '';
    const subject = inner.replace(/\s+/g, ' ');
    return {
      path,
      ...place,
      length: end - start,
      subject,
      cause: `${path}:${script.at.line}`,
      atMost: isGrave ? undefined : 'warning',
      message: `\`${truncate(subject, 80)}\`${from} pastes text that others write into a script, where it can run as code`,
    };
  });
}

const BRANCH_KEY = /^(ref|label|head_ref|(head|default)_branch)$/;

/** Its condition rules out the only event that has a pull request. */
function isKeptFromRequests({ node, job, file }: Place): boolean {
  const rulesOut = (condition = ''): boolean =>
    /(^|[\s({])github\.event_name != 'pull_request'/.test(condition) && !/\|\||!\s*\(/.test(condition);
  return (
    file.events.length > 0 &&
    file.events.every((event) => /^(pull_request|push|schedule|workflow_dispatch|release|merge_group)$/.test(event)) &&
    [node, job?.node].some((each) => rulesOut(each?.get('if')?.text))
  );
}

const openingsIn = (text: string): number[] => Array.from(text.matchAll(/\$\{\{/g), ({ index }) => index);

/** JSON is a JavaScript literal whatever it holds, unless it stands inside a string. */
function isOutsideStrings(text: string): (offset: number) => boolean {
  let masked = '';
  for (const { start, end } of embeddedExpressions(text))
    masked += text.slice(masked.length, start) + '0'.repeat(end - start);
  const code = blankCommentsAndStrings(masked + text.slice(masked.length), 'script.js');
  return (offset) => code[offset] === '0';
}

/** The shell expands nothing in `cat <<'END'`, and JSON has no line that could end it. */
function isInQuotedHeredoc(text: string): (offset: number) => boolean {
  const bodies = [...text.matchAll(/\b(?:cat|jq|tee)\b[^\n<]*<<-? *(?:'(\w+)'|"(\w+)")[^\n]*\n/g)].map((opening) => {
    const start = opening.index + opening[0].length;
    const length = text.slice(start).search(new RegExp(`^\\s*${opening[1] ?? opening[2] ?? ''}$`, 'm'));
    return { start, end: start + length };
  });
  return (offset) => bodies.some(({ start, end }) => start <= offset && offset < end);
}

/** `prose` is typed by anyone with an account; `git` is a branch name, a commit's text, or the event as a whole. */
type Taint = 'prose' | 'git';

// Below `github.event`. `a|b` is either key, and `#` an index.
const COMMIT_TEXT = ['message', 'author|committer.name|email'];
const UNTRUSTED: Record<Taint, string[]> = {
  prose: [
    'issue|pull_request|discussion.title|body',
    'comment|review|review_comment|answer.body',
    'changes.title|body.from',
    'workflow_run.display_title',
    'pages.#.page_name|title',
    'pull_request.head.repo.description|homepage',
    'workflow_run.head_repository.description|homepage',
    'forkee.description|homepage',
  ],
  git: [
    'pull_request.head.ref|label',
    'pull_request.head.repo.default_branch',
    'workflow_run|check_suite.head_branch',
    'workflow_run|check_suite.pull_requests.#.head.ref',
    ...['head_commit', 'commits.#', 'workflow_run|check_suite|merge_group.head_commit'].flatMap((commit) =>
      COMMIT_TEXT.map((text) => `${commit}.${text}`),
    ),
  ],
};

const isJson = (expression: Expr): boolean =>
  expression instanceof FunctionCall && expression.functionName.lexeme.toLowerCase() === 'tojson';

function taintOf(path: Path): Taint | undefined {
  const isWholeEvent = path.filter((key) => key !== PARSED).length <= 2 && reaches(path, 'github.event');
  if (isWholeEvent || reaches(path, 'github.head_ref')) return 'git';
  return (['prose', 'git'] as const).find((taint) =>
    UNTRUSTED[taint].some((text) => reaches(path, `github.event.${text}`)),
  );
}

/** Whether `path` is that text, an object that holds it, or a part of the JSON in it. */
function reaches(path: Path, text: string): boolean {
  const steps = text.split('.');
  let depth = 0;
  for (const key of path) {
    const step = steps[depth];
    if (step === undefined) return key === PARSED;
    if (key === PARSED) continue;
    if (key !== '*' && !(step === '#' ? /^\d+$/.test(key) : step.split('|').includes(key))) return false;
    depth++;
  }
  return true;
}
