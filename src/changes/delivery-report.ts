import { EXIT, type ExitCode } from '../base/errors.js';
import { blocks, bullets, link, prose, text } from '../report/markdown.js';
import { visible, withoutRunnerCommands } from '../report/safe-text.js';
import type { Delivery, DeliveryOutcome } from './delivery.js';

export const exitCodeOfDelivery = ({ problems }: Delivery): ExitCode =>
  problems.length > 0 ? EXIT.failed : EXIT.passed;

function headline({ outcome, pullRequest, base, repository }: Delivery): string {
  const request = `${pullRequest?.draft ? 'draft ' : ''}pull request${pullRequest ? ` ${pullRequest.number}` : ''}`;
  const sentences: Record<DeliveryOutcome, string> = {
    created: `Opened ${request}`,
    updated: `Updated ${request}`,
    unchanged: `Nothing new for ${request}`,
    closed: `Closed ${request}, as ${base} no longer needs it`,
    declined: `Not proposed again, as ${request} had the same content and was closed`,
    'nothing-to-do': `Nothing to change on ${base}`,
    committed: `Committed to ${base}`,
    skipped: `Skipped ${repository}`,
    blocked: 'Nothing could be proposed',
  };
  return sentences[outcome];
}

const remarks = ({ problems, notes }: Delivery): string[] => [
  ...problems.map(({ message, hint }) => `${message} ${hint}`),
  ...notes,
];

/** For a terminal or a job log. */
export function deliveryText(delivery: Delivery): string {
  const first = `${headline(delivery)}${delivery.pullRequest ? `: ${delivery.pullRequest.url}` : '.'}`;
  return withoutRunnerCommands([first, ...remarks(delivery)].map((line) => `${visible(line)}\n`).join(''));
}

/** For a job summary. The compare link at the end of a hint stays a link. */
export function deliveryMarkdown(delivery: Delivery): string {
  const items = remarks(delivery).map((remark) => {
    const [, words = remark, url] = /^(.*: )(https?:\S+\?expand=1)$/s.exec(remark) ?? [];
    return prose(words) + (url ? link('compare the branches', url) : '');
  });
  return blocks(`${link(text(headline(delivery)), delivery.pullRequest?.url ?? '')}.`, bullets(items));
}
