import { unique } from '../../../base/collections.js';
import { listOf } from '../../../base/words.js';
import type { DeliveryOutcome } from '../../../changes/delivery.js';
import type { ListedRepository } from '../../../github/selection.js';
import * as md from '../../../report/markdown.js';
import { isDefaultsRepository } from '../../../rules/community/starter-files.js';
import { fixMarkdown, type FixPlan } from '../../fix/index.js';
import { isFitForPublic } from './issues/text.js';

const OLD_CI = '## Your present CI';
const FIXES = '## Fixes';

/** What a maintenance pull request holds. */
export interface Contents {
  /** The paths of the community files and of onboarding. */
  files: string[];
  /** Markdown. */
  oldCi: string | undefined;
  fixes: FixPlan;
}

export const titleOf = ({ fixes }: Contents): string =>
  `chore: ${fixes.repairs.length > 0 ? 'make the repairs' : 'add the files'} that the policy asks for`;

export function summaryOf(outcome: DeliveryOutcome, { files, fixes }: Contents): string {
  const rules = unique(fixes.repairs.map(({ rule }) => `\`${rule}\``));
  const paths = files.map((path) => `\`${path.replace(/^\.github\//, '')}\``);
  const all = listOf([...paths, ...(rules.length > 0 ? [`the fixes of ${listOf(rules)}`] : [])]);
  if (outcome === 'closed') return 'Close the maintenance pull request, which is no longer needed';
  if (outcome === 'updated') return `Update the pull request to add ${all}`;
  return `${outcome === 'committed' ? 'Commit' : 'Propose'} ${all}`;
}

/** It names no other repository, as this one may be public. */
export function bodyOf({ files, oldCi, fixes }: Contents, name: ListedRepository): string {
  // What is left unfixed would show an outsider where the repository is still weak.
  const told = <Left extends { rule: string }>(left: Left[]): Left[] =>
    left.filter(({ rule }) => name.visibility !== 'public' || isFitForPublic(rule));
  const ofFiles = [
    'The health audit found these files missing. Read them before you merge, as they speak for you.',
    md.bullets(files.map(md.code)),
    isDefaultsRepository(name) &&
      `A community file here is the default for every repository of ${md.code(name.owner)} that has none of its own.`,
    'You can edit them on this branch, which is then left to you. If you close this request, the same files are not proposed again. To do without a community file for good, waive its rule in `.github/governance.yml`.',
    oldCi && `${OLD_CI}\n\n${oldCi}`,
  ];
  const ofFixes = [
    FIXES,
    'These are the repairs that `governance fix` makes. If you close this request, these rules are not fixed again in these files.',
    fixMarkdown({ ...fixes, skipped: told(fixes.skipped), failed: told(fixes.failed) }),
  ];
  return md.blocks(...(files.length > 0 ? ofFiles : []), ...(fixes.repairs.length > 0 ? ofFixes : []));
}

export function filesListedIn(body: string): string[] {
  const [aboveHeadings = ''] = body.split(/^## /m);
  return [...aboveHeadings.matchAll(/^- `([^`\n]+)`$/gm)].map(([, path = '']) => path);
}

export const oldCiIn = (body: string): string | undefined =>
  body
    .split(`\n${OLD_CI}\n`)[1]
    ?.split(/^(?:## |<sub>)/m)[0]
    ?.trim();
