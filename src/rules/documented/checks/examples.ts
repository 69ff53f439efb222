import { listOf } from '../../../base/words.js';
import { type MarkdownNode, textOf } from '../../../formats/markdown.js';
import type { Convention } from '../convention.js';
import { hasContent, sectionTitled } from '../sections.js';
import { rulesNamedIn } from '../written-rules.js';
import { type DocumentCheckContext, eachOwn } from './context.js';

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
