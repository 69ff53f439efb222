import { type MarkdownNode, textOf } from '../../../formats/markdown.js';
import type { Convention } from '../convention.js';
import { sectionTitled } from '../sections.js';
import { rulesNamedIn, type WrittenRule } from '../written-rules.js';
import { type DocumentCheckContext, eachOwn } from './context.js';

/** A method of enforcement, and the rules that it is for, if it numbers them. */
interface Statement {
  numbers: number[] | undefined;
  text: string;
}

const NO_METHOD = /^\W*(rules?[\d\s,–-]+\W*)?(tbd|todo|none|n\/a)?\W*$/i;
const THE_REST =
  /\b(all|other|remaining|every|each) (\w+ )?rules?\b|\bthe rest\b|\b(everything else|all others)\b|^all\b/i;

export function checkEnforcement(context: DocumentCheckContext): void {
  eachOwn(context, (convention) =>
    unenforcedRules(convention).map(({ number, line }) => ({
      line,
      message: `Rule ${number} has no enforcement method, and is not marked \`manual\``,
    })),
  );
}

/** A section that names no rule by number counts for all rules, as only a person could tell which it means. */
function unenforcedRules({ sections, rules, status }: Convention): WrittenRule[] {
  const section = sectionTitled(sections, 'Enforcement');
  if (!section || status === 'deprecated') return [];
  const all = section.nodes.flatMap((node) => statementsOf(node, rules));
  const methods = all.filter(({ text }) => !NO_METHOD.test(text));
  const isNumbered = all.some(({ numbers }) => numbers);
  if (methods.some(({ numbers, text }) => !isNumbered || (!numbers && THE_REST.test(text)))) return [];
  const covered = new Set(methods.flatMap(({ numbers = [] }) => numbers));
  return rules.filter(
    ({ number, blocks, text }) => !covered.has(number) && blocks.length === 0 && !/enforcement: `?\w/i.test(text),
  );
}

function statementsOf(node: MarkdownNode, rules: readonly WrittenRule[]): Statement[] {
  const inProse = (text: string): Statement[] =>
    text.split(/(?<=[.;]) /).map((part) => ({ numbers: rulesNamedIn(part, rules), text: part }));
  switch (node.type) {
    case 'table':
      return node.children.slice(1).map((row) => {
        const [first = '', ...rest] = row.children.map(textOf);
        const numbers = rulesNamedIn(first, rules, { bare: true });
        return { numbers, text: numbers ? rest.join(' ') : textOf(row) };
      });
    case 'list':
      return node.children.map((item, index) => {
        const text = textOf(item);
        const byPosition = node.firstNumber === undefined ? undefined : [node.firstNumber + index];
        return { numbers: rulesNamedIn(text, rules, { bare: true }) ?? byPosition, text };
      });
    case 'heading':
      return [{ numbers: rulesNamedIn(textOf(node), rules), text: 'below' }].filter(({ numbers }) => numbers);
    case 'code':
      return node.value.split('\n').flatMap(inProse);
    default:
      return inProse(textOf(node));
  }
}
