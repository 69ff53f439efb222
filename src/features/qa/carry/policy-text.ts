import { Document, isMap, isScalar, isSeq, type Node, visit } from 'yaml';
import { unique } from '../../../base/collections.js';
import { listOf } from '../../../base/words.js';
import type { CarriedCi } from './carry.js';

const COMMENTS: Record<string, string | undefined> = {
  readCi: 'The old CI is no longer read, so deleting its jobs changes no plan.',
  decidedBy: 'The gates only warn, and that job of the workflow decides. Once they pass, delete this line.',
  services: 'Started for the gates, on the ports of localhost.',
  versions: '`types` and `tests` run on each, and the other gates on the first.',
  before: 'Ahead of the install.',
  setup: 'After the install.',
};
const LONGEST_IN_ONE_LINE = 70;

/** The `qa:` block of a policy, with a comment for each key that needs one. */
export function policyTextOf({ section, jobs }: Pick<CarriedCi, 'section' | 'jobs'>): string {
  const document = new Document({ qa: { readCi: false, ...section } }, { aliasDuplicateObjects: false });
  const open = new Map(Object.entries(COMMENTS));
  visit(document, {
    Pair(_, { key, value }, path) {
      if (!isScalar(key)) return;
      const name = String(key.value);
      const parents = path.flatMap((node) => ('key' in node && isScalar(node.key) ? String(node.key.value) : []));
      const isOfProject = parents.length === 1 || (parents.length === 3 && parents[1] === 'projects');
      if (isOfProject && open.has(name)) key.commentBefore = ` ${open.get(name) ?? ''}`;
      if (isOfProject) open.delete(name);
      if (isScalar(value) && /^(warning|off)$/.test(String(value.value)) && !parents.includes('env'))
        value.comment = ' not among the commands that were carried over';
      if (isScalar(value) && value.value === 'error' && !parents.includes('env'))
        value.comment = ' the old jobs would not notice a failure';
      if (/^(versions|runners|ports|checkout)$/.test(name) || (parents.at(-1) === 'gates' && isShort(value)))
        inOneLine(value);
    },
  });
  visit(document, {
    Scalar(key, node) {
      // Other readers of YAML take `5432:5432` and `3.10.1` for numbers or keys.
      if (typeof key === 'number' && /^\d/.test(String(node.value)))
        node.type = String(node.value).includes('\n') ? 'QUOTE_DOUBLE' : 'QUOTE_SINGLE';
    },
  });
  const sources = unique(jobs.filter(({ isCarried }) => isCarried).map(({ path }) => path));
  const heading = `# How to build and test${sources.length > 0 ? `, carried over from ${listOf(sources, { limit: 3 })}` : ''}.`;
  return `${heading}\n${document.toString({ lineWidth: 0, doubleQuotedAsJSON: true, singleQuote: true, flowCollectionPadding: false })}`;
}

const isShort = (node: unknown): boolean =>
  isMap(node) &&
  node.items.length === 1 &&
  isScalar(node.items[0]?.value) &&
  !/\\n|[,[\]{}]/.test(JSON.stringify(node.items[0].value)) &&
  JSON.stringify(node).length < LONGEST_IN_ONE_LINE;

function inOneLine(node: unknown): void {
  if (isMap(node) || isSeq(node)) (node as Node & { flow?: boolean }).flow = true;
}
