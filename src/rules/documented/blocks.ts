import { memoize } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import type { Severity } from '../../findings/finding.js';
import type { DataNode } from '../../formats/data-node.js';
import type { MarkdownNode } from '../../formats/markdown.js';
import { validateData } from '../../formats/validate.js';
import { parseYaml } from '../../formats/yaml.js';
import { validateDeclaration } from '../../policy/declarations.js';
import type { CustomRuleDeclaration } from '../../policy/sections/custom.js';
import { citationOf, type Convention, type WrittenRule } from './convention.js';
import validate from './governance-block.generated.cjs';

/** What a `governance` block asks for. */
export interface BlockCheck {
  convention: Convention;
  rule: WrittenRule;
  declaration: CustomRuleDeclaration;
  line: number;
}

const LEVELS = { MUST: 'error', SHOULD: 'warning', MAY: 'info' } as const;

export const levelOf = ({ keyword = 'SHOULD' }: WrittenRule): Severity => LEVELS[keyword];

/** The blocks that can be run, and what is wrong with the others. */
export const checksOf = memoize(async (convention: Convention) => {
  const checks: BlockCheck[] = [];
  const faults: { rule: WrittenRule; error: GovernanceError }[] = [];
  for (const rule of convention.rules) {
    for (const block of rule.blocks) {
      try {
        checks.push(...(await readBlock(block, convention, rule)));
      } catch (error) {
        if (!(error instanceof GovernanceError)) throw error;
        faults.push({ rule, error });
      }
    }
  }
  return { checks, faults };
});

function readBlock(block: MarkdownNode, convention: Convention, rule: WrittenRule): Promise<BlockCheck[]> {
  const { origin: path } = convention;
  const line = block.line;
  // The padding makes its line numbers those of the file.
  const root = parseYaml('\n'.repeat(line) + block.value, path);
  const read = async (node: DataNode): Promise<BlockCheck> => {
    const written = validateData(node, path, validate) as Partial<CustomRuleDeclaration>;
    const declaration = { ...written, id: citationOf(convention, rule) };
    await validateDeclaration(declaration, (...keys) => ({ path, line: node.get(...keys)?.at.line ?? line }));
    return { convention, rule, declaration, line };
  };
  return Promise.all((root.items.length > 0 ? root.items : [root]).map(read));
}
