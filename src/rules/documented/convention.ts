import type { DataNode } from '../../formats/data-node.js';
import { frontMatterOf } from '../../formats/front-matter.js';
import { type MarkdownNode, parseMarkdown } from '../../formats/markdown.js';
import { DataSyntaxError } from '../../formats/syntax-error.js';
import { tryYaml } from '../../formats/yaml.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { type ConventionType, DEFAULTS_FOLDER, TYPES } from './format.js';
import { type Section, sectionsOf, sectionTitled } from './sections.js';
import { governanceBlocksIn, type WrittenRule, writtenRulesOf } from './written-rules.js';

/** One convention file. It is read as far as it can be; the rules say what is wrong with it. */
export interface Convention {
  /** The tree that holds it. */
  snapshot: Snapshot;
  path: string;
  /** How to cite the file: its path, or `owner/repo/path@ref`. */
  origin: string;
  isLocal: boolean;
  /** A hub's default, which a repository's own convention replaces. */
  isDefault: boolean;
  meta: DataNode | undefined;
  syntaxError: DataSyntaxError | undefined;
  id: string | undefined;
  type: ConventionType | undefined;
  status: string | undefined;
  scope: string[];
  sections: Section[];
  rules: WrittenRule[];
  /** `governance` blocks that are under no rule. */
  strayBlocks: MarkdownNode[];
}

/** `origin` is given for a file of another repository. */
export async function readConvention(snapshot: Snapshot, path: string, origin = path): Promise<Convention | undefined> {
  const text = await snapshot.text(path);
  if (text === undefined) return undefined;
  const frontMatter = frontMatterOf(text);
  const parsed = frontMatter === undefined ? undefined : tryYaml(frontMatter, path);
  const meta = parsed instanceof DataSyntaxError ? undefined : parsed;
  const nodes = parseMarkdown(text);
  const sections = sectionsOf(nodes);
  const rules = writtenRulesOf(sectionTitled(sections, 'Rules'));
  const placed = new Set(rules.flatMap(({ blocks }) => blocks));
  return {
    ...{ snapshot, path, origin, meta, sections, rules },
    isLocal: origin === path,
    isDefault: origin !== path || path.startsWith(`${DEFAULTS_FOLDER}/`),
    syntaxError: parsed instanceof DataSyntaxError ? parsed : undefined,
    id: meta?.get('convention_id')?.text,
    type: TYPES.find((type) => type === meta?.get('type')?.text),
    status: meta?.get('status')?.text,
    scope: meta?.get('scope')?.texts ?? [],
    strayBlocks: governanceBlocksIn(nodes).filter((block) => !placed.has(block)),
  };
}

export const conventionNameOf = ({ id, origin }: Convention): string => id ?? origin;

export const citationOf = (convention: Convention, { number }: WrittenRule): string =>
  `${conventionNameOf(convention)} rule ${number}`;
