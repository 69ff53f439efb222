import { blankOut } from '../../../formats/markdown.js';
import type { Snapshot } from '../../../snapshot/snapshot.js';
import { type Convention, conventionNameOf, sectionTitled } from '../convention.js';
import { libraryOf } from '../library.js';
import type { DocumentCheckContext } from './context.js';

const ADR_PATH = /(^|\/)(adrs?|decisions|decision-records)\/.*\.(md|rst|adoc)$/i;
const ADR_MENTION = /\bADR[\s#_-]?\d+|\b(adrs?|decisions|decision-records)\/[\w-]/i;

export async function checkAdr({
  library,
  project,
  snapshot,
  report,
  notApplicable,
}: DocumentCheckContext): Promise<void> {
  const { facts } = project;
  const { change, pullRequest } = facts;
  if (!change || !pullRequest) {
    notApplicable();
    return;
  }
  const earlier = (await libraryOf(change.start, facts))?.own ?? [];
  const changed = library.own.filter((now) => {
    const before = earlier.find(({ id }) => id === now.id) ?? earlier.find(({ path }) => path === now.path);
    return before?.status === 'active' && rulesOf(before) !== rulesOf(now) && !linksNewAdr(before, now);
  });
  const description = `${pullRequest.title ?? ''} ${blankOut(pullRequest.body ?? '', { comments: true })}`;
  if (changed.length === 0 || ADR_MENTION.test(description) || (await touchesAdr(change.start, snapshot))) return;
  for (const convention of changed) {
    const message = `The rules of \`${conventionNameOf(convention)}\` change, and no ADR is linked`;
    report({ path: convention.path, line: sectionTitled(convention.sections, 'Rules')?.line, message });
  }
}

/** Rewrapping a line changes nothing. */
const rulesOf = ({ rules }: Convention): string =>
  JSON.stringify(rules.map(({ text, blocks }) => [text, blocks.map(({ value }) => value)]));

function linksNewAdr(before: Convention, now: Convention): boolean {
  const link = now.meta?.get('adr_link')?.text;
  return link !== undefined && link !== before.meta?.get('adr_link')?.text;
}

async function touchesAdr(start: Snapshot, head: Snapshot): Promise<boolean> {
  const records = head.files.filter(({ path }) => ADR_PATH.test(path));
  const differences = records.map(async ({ path }) => (await start.text(path)) !== (await head.text(path)));
  return (await Promise.all(differences)).includes(true);
}
