import { unique } from '../../base/collections.js';
import { joinPresent, listOf } from '../../base/words.js';
import * as md from '../../report/markdown.js';
import { STACKS } from '../../stacks/stacks.js';
import { type CiSystem, STANDARD_LEVELS } from './checklist.js';
import type { ReviewedItem, StandardsReview } from './review.js';

const STATUS = { met: '✅ met', partial: '⚠️ partial', missing: '❌ missing' } as const;

const STEP: Record<CiSystem, (name: string, command: string) => string> = {
  'github-actions': (name, command) => `- name: ${name}\n  run: ${command}`,
  'azure-devops': (name, command) => `- script: ${command}\n  displayName: ${name}`,
};

/** The checklist's own words are Markdown already; what comes from the repository is escaped. */
export function standardsAsMarkdown(review: StandardsReview): string {
  const { stacks, items } = review;
  const judged = items.filter(({ status }) => status !== undefined);
  const nameOf = ({ title, stack }: ReviewedItem): string =>
    stack && stacks.length > 1 ? `${title} (${STACKS[stack].title})` : title;
  const tables = STANDARD_LEVELS.map((level) => {
    const rows = items
      .filter((item) => item.level === level)
      .map((item) => [
        nameOf(item),
        ...(judged.length > 0
          ? [item.status ? STATUS[item.status] : 'not judged', md.prose(item.evidence ?? '')]
          : [item.why]),
        item.tools.join(', '),
      ]);
    const header = ['Item', ...(judged.length > 0 ? ['Status', 'Evidence'] : ['Why']), 'Tools'];
    return (
      rows.length > 0 &&
      md.blocks(`## ${level.charAt(0).toUpperCase()}${level.slice(1)}`, md.table(header, rows)).trimEnd()
    );
  });
  const hints = unique(items.flatMap(({ title, bazelHint }) => (bazelHint ? `**${title}.** ${bazelHint}` : [])));
  return md.blocks(
    `# Engineering standards for ${listOf(stacks.map((stack) => STACKS[stack].title)) || 'any stack'}`,
    judged.length > 0 && `${judged.filter(({ status }) => status === 'met').length} of ${judged.length} are met.`,
    ...tables,
    '## Adoption path',
    ...adoptionPath(review, nameOf),
    hints.length > 0 && `## With Bazel\n\n${md.bullets(hints)}`,
  );
}

function adoptionPath({ stages, items, ci }: StandardsReview, nameOf: (item: ReviewedItem) => string): string[] {
  return stages.flatMap(({ title, advice }, index) => {
    const heading = `### ${index + 1}. ${title}`;
    const open = items.filter(({ stage, status }) => stage === index + 1 && status !== 'met');
    if (open.length === 0) return [heading, 'Nothing is left to do.'];
    const tasks = open.map((item) => joinPresent(' ', [`[ ] **${item.title}.** ${item.why}`, item.ciHint]));
    const steps = open.flatMap((item) => (item.run === undefined ? [] : STEP[ci](nameOf(item), item.run)));
    return [
      heading,
      advice,
      md.bullets(unique(tasks)),
      ...(steps.length > 0 ? [md.codeBlock(steps.join('\n'), 'yaml')] : []),
    ];
  });
}
