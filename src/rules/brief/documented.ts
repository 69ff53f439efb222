import { UnknownFact } from '../../base/fact.js';
import { listOf, listOfNames } from '../../base/words.js';
import { levels } from '../../engine/rule.js';
import { descendants, textOf } from '../../formats/markdown.js';
import type { Policy } from '../../policy/policy.js';
import type { Project } from '../../project/project.js';
import { approvedListOf } from '../documented/approved-list.js';
import { checksOf, levelOf } from '../documented/blocks.js';
import { describeStyle } from '../documented/code-style.js';
import { type Convention, conventionNameOf, sectionTitled, type WrittenRule } from '../documented/convention.js';
import { documentedRuleId } from '../documented/declared.js';
import { libraryOf } from '../documented/library.js';
import { conventionsInForce, outranks, overlap } from '../documented/precedence.js';
import { promptsLeftIn } from '../documented/prompts.js';
import type { BriefGroup, Instruction } from './group.js';

const MAX_APPROVED_SHOWN = 40;

export async function documentedGroups({ snapshot, facts }: Project, policy: Policy): Promise<BriefGroup[]> {
  const library = await libraryOf(snapshot, facts);
  if (library?.gaps[0] !== undefined) throw new UnknownFact(library.gaps[0]);
  const conventions = (library ? conventionsInForce(library) : []).filter((each) => promptsLeftIn(each).length === 0);
  return Promise.all(
    conventions.map(async (convention) => ({
      source: 'documented' as const,
      title: convention.meta?.get('name')?.text ?? conventionNameOf(convention),
      note: noteOf(convention, conventions),
      instructions: [
        ...(await Promise.all(convention.rules.map((rule) => instructionOf(convention, rule, policy)))),
        ...(await approvedLine(convention)),
        ...linesOf(convention, 'Exceptions')
          .filter((text) => !/^(no exceptions|none)\b/i.test(text))
          .map((text) => ({ text: `Exception: ${text}` })),
        ...linesOf(convention, 'AI Guidance').map((text) => ({ text })),
      ],
    })),
  );
}

function noteOf(convention: Convention, all: readonly Convention[]): string {
  const { type, scope, origin } = convention;
  const winners = all
    .filter((other) => other.type === type && outranks(other, convention) && overlap(other.scope, scope))
    .map((other) => `\`${conventionNameOf(other)}\``);
  const precedence = type !== 'pattern' && winners.length > 0 ? ` It gives way to ${listOf(winners)}.` : '';
  return `\`${conventionNameOf(convention)}\`, for ${listOf(scope) || 'all code'}; examples are in \`${origin}\`.${precedence}`;
}

async function instructionOf(convention: Convention, rule: WrittenRule, policy: Policy): Promise<Instruction> {
  const { checks, styles } = await checksOf(convention);
  const stated = styles.flatMap((each) => (each.rule === rule ? Object.entries(each.style) : []));
  const data = stated.map(([key, value]) => describeStyle(key, value)).join(', ');
  const text = `Rule ${rule.number}: ${rule.statement}${data && ` (${data})`}`;
  const [id, byWording] = [documentedRuleId(convention, rule), levelOf(rule)];
  const { level } = policy.settingFor({ id, levels: levels(byWording, byWording, byWording) });
  return checks.some((check) => check.rule === rule) && level !== 'off' ? { text, rule: id, level } : { text };
}

async function approvedLine(convention: Convention): Promise<Instruction[]> {
  const names = convention.type === 'dependency' ? (await approvedListOf(convention)).names : [];
  const listed = listOfNames(names, { limit: MAX_APPROVED_SHOWN });
  return names.length === 0 ? [] : [{ text: `Depend only on what is approved: ${listed}.` }];
}

/** A line for each paragraph and item. A list stays on the line of the words that introduce it. */
function linesOf({ sections }: Convention, title: string): string[] {
  const lines: string[] = [];
  for (const node of sectionTitled(sections, title)?.nodes ?? []) {
    const paragraphs = descendants([node])
      .filter(({ type }) => type === 'paragraph')
      .map(textOf);
    const lead = node.type === 'list' && lines.at(-1)?.endsWith(':') ? lines.pop() : undefined;
    lines.push(
      ...(lead ? [`${lead} ${paragraphs.map((text) => text.replace(/(?<![.!?:;])$/, '.')).join(' ')}`] : paragraphs),
    );
  }
  return lines;
}
