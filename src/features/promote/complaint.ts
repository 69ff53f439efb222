import { unique } from '../../base/collections.js';
import { GovernanceError, type Place } from '../../base/errors.js';
import { pathMatcher } from '../../base/glob.js';
import { extensionOf } from '../../base/paths.js';
import { POLICY_PATHS } from '../../policy/document.js';
import { CUSTOM_ID, type CustomRuleDeclaration } from '../../policy/sections/custom.js';
import type { Project } from '../../project/project.js';
import { isCode } from '../../stacks/stacks.js';
import { LEDGER_PATH } from './ledger.js';
import type { Breach } from './promotion-ledger.schema.js';

// A complaint is what reviews keep saying and no rule checks. Its entries in the ledger carry a pattern.

export type Complaint = Required<Pick<Breach, 'pattern' | 'files'>>;

const PREFIX = 'custom/';

export const isCustomId = (rule: string): boolean =>
  rule.startsWith(PREFIX) && new RegExp(CUSTOM_ID).test(rule.slice(PREFIX.length));

/** Of entries that differ, as after a merge, the last decides. */
export function complaintIn(breaches: readonly Breach[]): Complaint | undefined {
  const { rule = '', pattern, files } = breaches.findLast((each) => each.pattern && !each.spent) ?? {};
  return pattern && files?.length && isCustomId(rule) ? { pattern, files } : undefined;
}

/** The rule that the entries of one complaint become. */
export function declarationFor(rule: string, breaches: readonly Breach[]): CustomRuleDeclaration | undefined {
  const complaint = complaintIn(breaches);
  if (!complaint) return undefined;
  const { pattern, files } = complaint;
  const message = breaches.find(({ note }) => note)?.note;
  return {
    id: rule.slice(PREFIX.length),
    level: 'error',
    ...(message && { message }),
    files,
    // The policy and the ledger quote the pattern.
    ...([LEDGER_PATH, ...POLICY_PATHS].some(pathMatcher(files)) && { exclude: '.github/governance*' }),
    forbid: pattern,
  };
}

/** They have no letter in common. */
const UNRELATED_LINES = ['foo bar\n', 'zip it\n'];

export async function requireUsefulPattern(pattern: string, place?: Place): Promise<void> {
  const compiled = (await import('../../formats/pattern.js')).compilePattern(pattern, place);
  const matched = compiled.test('')
    ? 'an empty text'
    : UNRELATED_LINES.every((line) => compiled.test(line)) && 'any line';
  if (matched)
    throw new GovernanceError(`The pattern "${pattern}" matches ${matched}, and so every file.`, {
      place,
      hint: 'Give the words that the review objected to.',
    });
}

/** Throws now for what would make a useless rule later. Without `files`, it is about all code. */
export async function complaintOf(
  project: Project,
  pattern: string,
  files: readonly string[] = [],
): Promise<Complaint> {
  await requireUsefulPattern(pattern);
  const paths = project.ownFiles.map(({ path }) => path);
  const extensions = unique(paths.filter(isCode).map(extensionOf)).filter((extension) => extension !== '');
  const globs = files.length > 0 ? [...files] : extensions.sort().map((extension) => `**/*${extension}`);
  if (paths.some(pathMatcher(globs))) return { pattern, files: globs };
  throw new GovernanceError(files.length > 0 ? `No file matches ${files.join(', ')}.` : 'No code was found to judge.', {
    hint: 'Name the files from the root, as in --files "src/**/*.ts".',
  });
}
