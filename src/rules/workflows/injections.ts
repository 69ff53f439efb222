import type { Expr } from '@actions/expressions';
import { ContextAccess, FunctionCall, Grouping, IndexAccess, Logical } from '@actions/expressions/ast';
import { truncate } from '../../base/words.js';
import type { Problem } from '../../engine/rule.js';
import { blankCommentsAndStrings } from '../../formats/code/spans.js';
import type { DataNode } from '../../formats/data-node.js';
import { embeddedExpressions, keyOf, parseExpression } from '../../formats/expressions.js';

export interface Script {
  path: string;
  script: DataNode;
  /** The holders of `env`, nearest first. */
  scopes: DataNode[];
  privileged: boolean;
}

export function injectionsIn(
  { path, script, scopes, privileged }: Script,
  unknown: (reason: string, path: string) => void,
): Problem[] {
  const { source, text = '' } = script;
  const embedded = embeddedExpressions(text);
  const code = scopes[0]?.get('run') === script ? undefined : javaScriptOutsideStrings(text);
  // YAML's quotes and indentation move an expression, but keep the order of the openings.
  const written = openingsIn(source.text.slice(script.start, script.end));
  const ranks = new Map(openingsIn(text).map((offset, rank) => [offset, rank]));
  return embedded.flatMap(({ start, end, source: inner }) => {
    const place = source.positionAt(script.start + (written[ranks.get(start) ?? 0] ?? 0));
    const expression = parseExpression(inner);
    if (!expression) unknown(`the expression at ${path}:${place.line} cannot be read`, path);
    // JSON is a JavaScript literal whatever it holds, unless it stands inside a string.
    if (!expression || (isJson(expression) && code?.[start] === '0')) return [];
    const taints = taintsOf(expression, scopes);
    if (taints.length === 0) return [];
    const subject = inner.replace(/\s+/g, ' ');
    return {
      path,
      ...place,
      length: end - start,
      subject,
      atMost: privileged || taints.includes('prose') ? undefined : 'warning',
      message: `\`${truncate(subject, 80)}\` pastes text that others write into a script, where it can run as code`,
    };
  });
}

const openingsIn = (text: string): number[] => Array.from(text.matchAll(/\$\{\{/g), ({ index }) => index);

/** With zeros for each expression. */
function javaScriptOutsideStrings(text: string): string {
  let masked = '';
  for (const { start, end } of embeddedExpressions(text))
    masked += text.slice(masked.length, start) + '0'.repeat(end - start);
  return blankCommentsAndStrings(masked + text.slice(masked.length), 'script.js');
}

/** `prose` is typed by anyone with an account; `git` is a branch name, a commit's text, or the event as a whole. */
type Taint = 'prose' | 'git';

/** The keys that lead to a value. `*` is any key. */
type Path = readonly string[];

/** In a path, the place where a text was read as JSON. */
const PARSED = '()';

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

/** What others write and can end up in an expression's value. `scopes` hold `env`, nearest first. */
const taintsOf = (expression: Expr, scopes: readonly DataNode[]): Taint[] =>
  pathsYieldedBy(expression)
    .flatMap((path) => throughEnv(path, scopes))
    .flatMap((path) => taintOf(path) ?? []);

const isJson = (expression: Expr): boolean =>
  expression instanceof FunctionCall && expression.functionName.lexeme.toLowerCase() === 'tojson';

/** What is only tested or compared yields nothing. */
function pathsYieldedBy(part: Expr): Path[] {
  if (part instanceof ContextAccess) return [[part.name.lexeme.toLowerCase()]];
  if (part instanceof IndexAccess) return pathsYieldedBy(part.expr).map((path) => [...path, keyOf(part.index)]);
  if (part instanceof Grouping) return pathsYieldedBy(part.group);
  if (part instanceof Logical) return part.args.slice(part.operator.lexeme === '&&' ? -1 : 0).flatMap(pathsYieldedBy);
  if (!(part instanceof FunctionCall)) return [];
  const name = part.functionName.lexeme.toLowerCase();
  if (['contains', 'startswith', 'endswith', 'hashfiles'].includes(name)) return [];
  const paths = part.args.flatMap(pathsYieldedBy);
  return name === 'fromjson' ? paths.map((path) => [...path, PARSED]) : paths;
}

function throughEnv(path: Path, scopes: readonly DataNode[]): Path[] {
  const [root, wanted = '*', ...rest] = path;
  if (root !== 'env') return [path];
  const seen = new Set<string>();
  return scopes.flatMap((scope, depth) =>
    (scope.get('env')?.entries ?? []).flatMap(({ name, value }) => {
      const key = name.toLowerCase();
      if (seen.has(key) || (wanted !== '*' && wanted !== key)) return [];
      seen.add(key);
      return embeddedExpressions(value.text ?? '')
        .flatMap(({ source }) => parseExpression(source) ?? [])
        .flatMap(pathsYieldedBy)
        .flatMap((inner) => throughEnv([...inner, ...rest], scopes.slice(depth + 1)));
    }),
  );
}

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
