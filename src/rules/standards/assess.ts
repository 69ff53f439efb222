import { isDefined, memoize, unique } from '../../base/collections.js';
import { listOfNames } from '../../base/words.js';
import { automationOf } from '../../project/automation/files.js';
import { detectionOf } from '../../project/detection.js';
import { isNodeOnlyForAssets } from '../../project/idle-node.js';
import type { Project } from '../../project/project.js';
import { isCode, stackOfFile, STACKS } from '../../stacks/stacks.js';
import type { StackId } from '../../stacks/vocabulary.js';
import type { ChecklistItem } from './checklist.js';
import { findEvidence, type FoundEvidence } from './evidence.js';

export interface Assessment {
  status: 'met' | 'partial' | 'missing';
  /** What shows that it is met, or what falls short. */
  evidence?: string;
  path?: string;
}

const MIN_SHARE_OF_CODE = 0.2;

/**
 * The stacks that the checklist is held against: not one that is there for a few scripts, or for its tools alone.
 * Undefined if the repository has no code to hold it against.
 */
export const stacksToAssess = memoize(async (project: Project): Promise<StackId[] | undefined> => {
  const { stacks, judges, kind } = await detectionOf(project);
  const code = project.ownSource.filter(({ path }) => isCode(path));
  if (kind === 'docs-only' || (code.length === 0 && !judges('docker'))) return undefined;
  const languages = code.map(({ path }) => stackOfFile(path));
  const isMajor = (stack: StackId): boolean =>
    stack === 'bazel' ||
    STACKS[stack].supports !== undefined ||
    languages.filter((each) => each === stack).length >= code.length * MIN_SHARE_OF_CODE;
  const idle = (await isNodeOnlyForAssets(project)) ? 'node' : undefined;
  return project.overrides.stacks ?? stacks.filter((stack) => judges(stack) && isMajor(stack) && stack !== idle);
});

/** The stacks for which an item is judged; one `undefined` for an item about the whole repository. */
export const scopesOf = (item: ChecklistItem, stacks: readonly StackId[]): (StackId | undefined)[] =>
  item.stacks ? stacks.filter((stack) => item.stacks?.[stack]) : [undefined];

/** Whether the repository is of the kind that the item is for. */
export async function fits(project: Project, item: ChecklistItem, stack: StackId | undefined): Promise<boolean> {
  const signs = (stack && item.stacks?.[stack]?.when) ?? item.when;
  for (const sign of signs ?? []) if (await findEvidence(project, sign, stack)) return true;
  return signs === undefined;
}

export async function assess(
  project: Project,
  item: ChecklistItem,
  { stack, minimum }: { stack: StackId | undefined; minimum: number },
): Promise<Assessment> {
  const candidates = [...((stack && item.stacks?.[stack]?.evidence) ?? []), ...(item.evidence ?? [])];
  if (item.judge === 'threshold') {
    const all = await Promise.all(candidates.map((evidence) => findEvidence(project, evidence, stack)));
    const [first, ...others] = all.filter(isDefined);
    return first ? judgeThreshold(first, others, minimum) : { status: 'missing' };
  }
  // In turn, as the first is usually a file name, which saves reading every script.
  for (const evidence of candidates) {
    const found = await findEvidence(project, evidence, stack);
    if (!found) continue;
    if (item.judge === 'same-in-ci') return judgeHooks(project, found);
    return { status: 'met', evidence: found.description, path: found.path };
  }
  return { status: 'missing' };
}

/** `0.8` is a fraction: nobody asks for less than one percent. */
const percentOf = ({ captured = '' }: FoundEvidence): number =>
  /^(0\.|1\.0+$)/.test(captured) ? Math.round(Number(captured) * 1000) / 10 : Number(captured);

function judgeThreshold(first: FoundEvidence, others: readonly FoundEvidence[], minimum: number): Assessment {
  const found = others.reduce((highest, each) => (percentOf(each) > percentOf(highest) ? each : highest), first);
  const { path, description } = found;
  const captured = percentOf(found);
  return captured >= minimum
    ? { status: 'met', path, evidence: `${captured}% in ${description}` }
    : { status: 'partial', path, evidence: `The coverage threshold is ${captured}%, below ${minimum}%` };
}

const CHECKERS =
  /\b(eslint|prettier|biome|oxlint|oxfmt|tsc|ruff|black|flake8|mypy|pyright|golangci-lint|clippy|shellcheck|gitleaks)\b/g;
const RUNS_THE_HOOKS = /pre-commit(\/action| run|-ci)|\bprek\b|lefthook run|lint-staged|\/workflows\/qa\.yml@/;

async function judgeHooks(project: Project, { path, description }: FoundEvidence): Promise<Assessment> {
  const scripts = await automationOf(project);
  const textOf = (...parts: string[]): string =>
    scripts.flatMap(({ part, text }) => (parts.includes(part) ? text : [])).join('\n');
  const hooks = textOf('hook');
  // A top-level `ci:` key configures the pre-commit.ci service.
  if (/^ci:/m.test(hooks)) return { status: 'met', path, evidence: description };
  if (textOf('ci') === '')
    return { status: 'partial', path, evidence: 'There are git hooks, but no CI to repeat them' };
  const inCi = textOf('ci', 'task', 'script');
  const onlyInHooks = RUNS_THE_HOOKS.test(inCi)
    ? []
    : unique(hooks.match(CHECKERS) ?? []).filter((tool) => !inCi.includes(tool));
  if (onlyInHooks.length === 0) return { status: 'met', path, evidence: description };
  const tools = listOfNames(onlyInHooks);
  return { status: 'partial', path, evidence: `The git hooks run ${tools}, and CI does not` };
}
