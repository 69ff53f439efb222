import MarkdownIt, { type Env, type StateBlock, type StateInline, type Token } from 'markdown-it';

// markdown-it takes linear time on any input. These additions give it GitHub's formulas, and places for inline tokens.

const parser = new MarkdownIt({ html: true });
parser.validateLink = () => true;
parser.normalizeLink = (url) => url;
parser.core.ruler.disable('strip_references');
parser.block.ruler.after('fence', 'math', blockMath);

const INLINE_RULES = [...parser.inline.ruler.getRules(''), inlineMath];
const spans = new WeakMap<Token, [start: number, end: number]>();

parser.inline.ruler.push('placed', (state, silent) => {
  const { pos: start, tokens, pending } = state;
  // Waiting text becomes a token before the rule's own.
  const index = tokens.length + (pending === '' ? 0 : 1);
  if (!INLINE_RULES.some((rule) => rule(state, silent))) return false;
  const token = silent ? undefined : tokens[index];
  if (token) spans.set(token, [start, state.pos]);
  return true;
});
parser.inline.ruler.enableOnly('placed');

/** `definitions` has the address of each `[label]: address`. */
export function tokensOf(text: string): { tokens: Token[]; definitions: Env['references'] } {
  const env: Env = {};
  return { tokens: parser.parse(text, env), definitions: env.references };
}

/** Where an inline token stands in the `content` of the token that holds it. */
export const spanOf = (token: Token): [start: number, end: number] | undefined => spans.get(token);

/** With characters for `&amp;`, `&#32;` and the like. */
export const decodeEntities = (html: string): string =>
  html.replace(/&#?\w+;/g, (entity) => parser.utils.unescapeAll(entity));

function blockMath(state: StateBlock, first: number, end: number): boolean {
  const lineAt = (line: number): string => state.src.slice(state.bMarks[line], state.eMarks[line]).trim();
  if (lineAt(first) !== '$$') return false;
  let last = first + 1;
  while (last < end && !state.isEmpty(last) && !lineAt(last).endsWith('$$')) last++;
  if (last === end || state.isEmpty(last)) return false;
  state.push('math', '', 0).map = [first, last + 1];
  state.line = last + 1;
  return true;
}

/** As on GitHub, `$5 or $6` is no formula: there is no space just inside the dollar signs, and no letter just outside. */
const INLINE_MATH = /(?<![\w$])(?:\$\$[^$`]+\$\$|\$(?!\s)[^$`\n]+(?<!\s)\$(?![\w$]))/y;

function inlineMath(state: StateInline, silent: boolean): boolean {
  INLINE_MATH.lastIndex = state.pos;
  const formula = INLINE_MATH.exec(state.src)?.[0];
  if (formula === undefined || state.pos + formula.length > state.posMax) return false;
  if (!silent) state.push('math', '', 0).content = formula;
  state.pos += formula.length;
  return true;
}
