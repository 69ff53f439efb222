import { memoize } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import type { Severity } from '../../findings/finding.js';
import type { DataNode } from '../../formats/data-node.js';
import type { MarkdownNode } from '../../formats/markdown.js';
import { validateData } from '../../formats/validate.js';
import { parseYaml } from '../../formats/yaml.js';
import { validateDeclaration } from '../../policy/declarations.js';
import type { CustomRuleDeclaration } from '../../policy/sections/custom.js';
import type { StatedStyle, StyleBlock } from './code-style.js';
import { citationOf, type Convention, type WrittenRule } from './convention.js';
import validate from './governance-block.generated.cjs';

/** What a `governance` block asks for. */
export interface BlockCheck {
  convention: Convention;
  rule: WrittenRule;
  declaration: CustomRuleDeclaration;
  line: number;
}

/** The `naming` and `formatting` of a block. */
export interface BlockStyle extends Pick<BlockCheck, 'convention' | 'rule'> {
  style: StatedStyle;
}

const LEVELS = { MUST: 'error', SHOULD: 'warning', MAY: 'info' } as const;

export const levelOf = ({ keyword = 'SHOULD' }: WrittenRule): Severity => LEVELS[keyword];

/** The blocks that can be run, and what is wrong with the others. */
export const checksOf = memoize(async (convention: Convention) => {
  const checks: BlockCheck[] = [];
  const styles: BlockStyle[] = [];
  const faults: { rule: WrittenRule; error: GovernanceError }[] = [];
  for (const rule of convention.rules) {
    for (const block of rule.blocks) {
      try {
        for (const item of await readBlock(block, convention, rule)) {
          if ('style' in item) styles.push(item);
          else checks.push(item);
        }
      } catch (error) {
        if (!(error instanceof GovernanceError)) throw error;
        faults.push({ rule, error });
      }
    }
  }
  return { checks, styles, faults };
});

function readBlock(
  block: MarkdownNode,
  convention: Convention,
  rule: WrittenRule,
): Promise<(BlockCheck | BlockStyle)[]> {
  const { origin: path } = convention;
  const line = block.line;
  // The padding makes its line numbers those of the file.
  const root = parseYaml('\n'.repeat(line) + block.value, path);
  const read = async (node: DataNode): Promise<BlockCheck | BlockStyle> => {
    const { naming, formatting, ...written } = validateData(node, path, validate) as Partial<CustomRuleDeclaration> &
      StyleBlock;
    if (naming ?? formatting) {
      const [stray] = Object.keys(written);
      if (stray === undefined) return { convention, rule, style: { ...naming, ...formatting } };
      throw new GovernanceError(`"${stray}" cannot stand beside "naming" or "formatting".`, {
        place: { path, line: node.get(stray)?.at.line ?? line },
        hint: "They hold for all code in the convention's `scope`. Give a custom rule a block of its own.",
      });
    }
    const declaration = { ...written, id: citationOf(convention, rule) };
    await validateDeclaration(declaration, (...keys) => ({ path, line: node.get(...keys)?.at.line ?? line }));
    return { convention, rule, declaration, line };
  };
  return Promise.all((root.items.length > 0 ? root.items : [root]).map(read));
}
