import { unique } from '../../../base/collections.js';
import { listOf } from '../../../base/words.js';
import { type MarkdownNode, textOf } from '../../../formats/markdown.js';
import { checksOf, levelOf } from '../blocks.js';
import {
  citationOf,
  type Convention,
  hasContent,
  rulesNamedIn,
  sectionTitled,
  type WrittenRule,
} from '../convention.js';
import { SECTIONS, SECTIONS_BY_TYPE } from '../format.js';
import { isActive } from '../precedence.js';
import { promptsLeftIn } from '../prompts.js';
import { type DocumentCheckContext, eachOwn, type Fault } from './context.js';

export function checkSections(context: DocumentCheckContext): void {
  eachOwn(context, (convention) => [...missingSections(convention), ...misplacedSections(convention)]);
}

function missingSections({ sections, type }: Convention): Fault[] {
  return [...SECTIONS, ...(type ? SECTIONS_BY_TYPE[type] : [])].flatMap((title): Fault[] => {
    const section = sectionTitled(sections, title);
    if (!section) return [{ subject: title, message: `The section \`## ${title}\` is missing` }];
    return hasContent(section.nodes) ? [] : [{ line: section.line, message: `The section \`## ${title}\` is empty` }];
  });
}

/** Only the first, since one section out of place puts others out of order too. */
function misplacedSections({ sections }: Convention): Fault[] {
  const present = SECTIONS.flatMap((title) => sectionTitled(sections, title) ?? []);
  const index = present.findIndex(({ line }, at) => line < (present[at - 1]?.line ?? 0));
  const [before, early] = [present[index - 1], present[index]];
  if (!before || !early) return [];
  const message = `\`## ${early.title}\` is out of order: it belongs after \`## ${before.title}\``;
  return [{ line: early.line, message, fix: `Keep the order ${listOf(SECTIONS)}.` }];
}

export function checkWording(context: DocumentCheckContext): void {
  eachOwn(context, ({ sections, rules }): Fault[] => {
    const section = sectionTitled(sections, 'Rules');
    if (section && hasContent(section.nodes) && rules.length === 0)
      return [{ line: section.line, message: 'The rules are not a numbered list' }];
    return rules
      .filter(({ keyword }) => !keyword)
      .map(({ line, number }) => ({ line, message: `Rule ${number} has no MUST, SHOULD or MAY` }));
  });
}

export function checkSkeleton(context: DocumentCheckContext): void {
  eachOwn(context, (convention) => {
    const prompts = isActive(convention) ? promptsLeftIn(convention) : [];
    if (!prompts[0]) return [];
    const sections = listOf(unique(prompts.map(({ title }) => title)));
    const message = `It is active, but has the skeleton's text in ${sections}, and so stays out of the brief`;
    return [{ line: prompts[0].line, subject: 'skeleton', message }];
  });
}

export async function checkBlocks({ library, report, unknown }: DocumentCheckContext): Promise<void> {
  for (const convention of library.own) {
    const { path, strayBlocks } = convention;
    const { checks, faults } = await checksOf(convention);
    for (const { rule, error } of faults) {
      const message = `The \`governance\` block of ${citationOf(convention, rule)} cannot run. ${error.message}`;
      report({ path, line: error.place?.line, message, fix: error.hint?.split('\n')[0] });
    }
    for (const { rule, declaration, line } of checks) {
      if ((declaration.level ?? levelOf(rule)) === levelOf(rule)) continue;
      const message = `\`level\` has no effect: the wording of rule ${rule.number} makes it ${levelOf(rule)}`;
      report({ path, line, message, fix: 'Remove `level`, or set it in the policy.', atMost: 'warning' });
    }
    for (const block of strayBlocks) {
      const message = 'This `governance` block is under no rule, so it is not enforced';
      const fix = 'Move it under an item of the numbered list in `## Rules`.';
      report({ path, line: block.line, message, fix, atMost: 'warning' });
    }
  }
  // The hub's own check has the details, which may be private.
  for (const convention of library.inherited) {
    for (const { rule } of (await checksOf(convention)).faults)
      unknown(`the \`governance\` block of ${citationOf(convention, rule)} in ${convention.origin} is not valid`);
  }
}

const KINDS = ['compliant', 'non-compliant'] as const;
const LABEL_DEPTH = 7;

export function checkExamples(context: DocumentCheckContext): void {
  eachOwn(context, (convention) => {
    if (convention.status === 'deprecated') return [];
    const shown = examplesOf(convention);
    return convention.rules.flatMap(({ number, line }) => {
      const missing = KINDS.filter((kind) => !shown.has(`${number} ${kind}`));
      if (missing.length === 0) return [];
      return { line, message: `Rule ${number} has ${listOf(missing.map((kind) => `no ${kind}`))} example` };
    });
  });
}

/** A paragraph that starts in bold serves as the lowest heading. */
function depthOf(node: MarkdownNode): number | undefined {
  if (node.type === 'heading') return node.depth;
  const isLabel = node.type === 'paragraph' && node.children[0]?.type === 'strong' && /compliant/i.test(textOf(node));
  return isLabel ? LABEL_DEPTH : undefined;
}

/** Each as `NUMBER KIND`. An example under no rule's number stands for all rules. */
function examplesOf({ sections, rules }: Convention): Set<string> {
  const shown = new Set<string>();
  let trail: { depth: number; title: string }[] = [];
  for (const node of sectionTitled(sections, 'Examples')?.nodes ?? []) {
    const depth = depthOf(node);
    if (depth !== undefined) trail = [...trail.filter((above) => above.depth < depth), { depth, title: textOf(node) }];
    if (!hasContent([node]) || (depth !== undefined && !/: \S/.test(textOf(node)))) continue;
    const titles = trail.map(({ title }) => title).join(' / ');
    const kind = [...titles.matchAll(/(non[\s\p{Pd}]?)?compliant/giu)].at(-1);
    if (!kind) continue;
    const numbers = rulesNamedIn(titles, rules) ?? rules.map(({ number }) => number);
    for (const number of numbers) shown.add(`${number} ${KINDS[kind[1] ? 1 : 0]}`);
  }
  return shown;
}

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
