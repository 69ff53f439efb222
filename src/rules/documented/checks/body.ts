import { listOf } from '../../../base/words.js';
import { checksOf, levelOf } from '../blocks.js';
import { citationOf, type Convention } from '../convention.js';
import { SECTIONS, SECTIONS_BY_TYPE } from '../format.js';
import { hasContent, sectionTitled } from '../sections.js';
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
