import { groupBy, unique } from '../../../../base/collections.js';
import { count, joinPresent, listOf, truncate } from '../../../../base/words.js';
import { findRule } from '../../../../engine/codes.js';
import { dimensionOf } from '../../../../engine/score-tables.js';
import { onePerCause } from '../../../../findings/causes.js';
import { familyOf, type Finding } from '../../../../findings/finding.js';
import * as md from '../../../../report/markdown.js';
import { placeOf } from '../../../../report/wording.js';
import { ALL_RULES } from '../../../../rules/reference.js';

// The text holds no date, commit or score, so that it changes only when the findings do.

const MOST_PLACES = 5;
const MOST_MENTIONS = 10;
const MAX_TEXT = 300;
const MENTION = /^@[\w-]+(\/[\w.-]+)?$/;
const AGE = /\d days?\b/;

/** Any other family, such as an organization's own rules, could tell an outsider of a weakness. */
const HARMLESS_FAMILIES = new Set([
  'activity',
  'agents',
  'branches',
  'community',
  'labels',
  'layout',
  'naming',
  'ownership',
  'profile',
]);

export const isFitForPublic = (rule: string): boolean =>
  HARMLESS_FAMILIES.has(familyOf(rule)) && dimensionOf(rule) !== 'security' && rule !== 'ownership/workflows';

/** The rules that an issue's text lists. */
export const rulesListedIn = (report: string): string[] =>
  [...report.matchAll(/^### (?:Error|Warning): `(.+?)`\r?$/gm)].flatMap(([, rule]) => rule ?? []);

export interface IssueContent {
  name: string;
  isPublic: boolean;
  /** As CODEOWNERS has them. */
  owners: readonly string[];
  /** Most severe first. */
  findings: readonly Finding[];
  /** The audit read the whole tree. */
  isDeep: boolean;
}

/** The function keeps only text, and leaves out the last rules to fit its limit. */
export function issueText({ name, isPublic, owners, findings, isDeep }: IssueContent): (limitBytes: number) => string {
  const sections = [...groupBy(onePerCause(findings), ({ rule }) => rule).values()].map(sectionOf);
  const mentions = unique(owners.filter((owner) => MENTION.test(owner))).slice(0, MOST_MENTIONS);
  const opening =
    sections.length === 0
      ? 'The latest audit found nothing to list here.'
      : `${mentions.length > 0 ? `${listOf(mentions)}: the` : 'The'} latest audit found that this repository breaks ${count(sections.length, 'rule')}.`;
  const ending = [
    `${md.code(`governance health --repo ${name}${isDeep ? ' --deep' : ''}`)} shows every finding.`,
    isPublic && 'Findings that may bear on security are never listed in public.',
    'Each audit updates this text, and closes the issue when nothing is left. If you close it, only another rule reopens it.',
  ];
  const footer = `_${joinPresent(' ', ending)}_`;
  return (limitBytes) =>
    md.fitWithin(limitBytes, sections.length, (shown) =>
      md.blocks(
        opening,
        ...sections.slice(0, shown),
        shown < sections.length && `And ${count(sections.length - shown, 'more rule')}.`,
        footer,
      ),
    );
}

const short = (text: string): string => md.prose(truncate(text, MAX_TEXT));

function sectionOf(findings: [Finding, ...Finding[]]): string {
  const [{ rule, severity, fix }] = findings;
  const info = findRule(ALL_RULES, rule);
  // An age grows each day, though nothing has changed.
  const tellsAge = findings.some(({ message }) => AGE.test(message));
  const lines = unique(
    findings.map((finding) => {
      const place = placeOf(finding);
      const message = tellsAge ? `Not met: ${info?.summary ?? rule}` : finding.message;
      return `${place && `${md.code(truncate(place, MAX_TEXT))}: `}${short(message)}`;
    }),
  );
  const more = lines.length > MOST_PLACES ? [`And ${lines.length - MOST_PLACES} more`] : [];
  const isOneFix = !tellsAge && findings.every((finding) => finding.fix === fix);
  return md.blocks(
    `### ${severity === 'error' ? 'Error' : 'Warning'}: ${md.code(rule)}`,
    md.bullets([...lines.slice(0, MOST_PLACES), ...more]),
    `**Fix:** ${short(isOneFix ? fix : (info?.fix ?? fix))}`,
  );
}
