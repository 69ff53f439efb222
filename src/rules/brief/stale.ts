import { attempt } from '../../base/attempt.js';
import { isDefined, unique } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import { type FileChange, planTextEdit } from '../../changes/change.js';
import { findRegions, readRegion, type Region } from '../../changes/template/regions.js';
import type { Problem, RepairContext, Rule, RuleContext, TextEdit } from '../../engine/rule.js';
import type { Policy } from '../../policy/policy.js';
import type { Project } from '../../project/project.js';
import { blocks } from '../../report/markdown.js';
import { briefOf } from './brief.js';
import { BRIEF_REGION, DEFAULT_BRIEF_FILE, pathsWithBrief } from './region.js';
import { briefAsMarkdown, chosenIn, partsOf, saysTheSame, withBrief } from './write.js';

/** The brief is of the tree's own policy, so that one pull request can change both. */
export async function checkBriefs(
  paths: string[],
  rules: readonly Rule[],
  context: RuleContext<unknown>,
): Promise<void> {
  const { snapshot, own, report } = context;
  const { project, policy } = own();
  const markdown = briefAsMarkdown(await briefOf(project, policy, rules));
  for (const path of paths) {
    const region = regionIn((await snapshot.text(path)) ?? '', path);
    const problem = region && problemOf(region, markdown, path, policy);
    if (problem) report({ ...problem, path });
  }
}

const regionIn = (text: string, path: string): Region | GovernanceError | undefined =>
  attempt(() => findRegions(text.split('\n'), path).find(({ name }) => name === BRIEF_REGION), GovernanceError);

function problemOf(
  region: Region | GovernanceError,
  markdown: string,
  path: string,
  { named }: Policy,
): Problem | undefined {
  if (region instanceof GovernanceError) {
    const fix = 'Restore the marker, then run `governance conventions brief --write`.';
    return { line: region.place?.line, message: `The brief's markers do not pair up. ${region.message}`, fix };
  }
  const stored = partsOf(region.body.join('\n')).ruled;
  if (saysTheSame(stored, markdown)) return undefined;
  const file = path === DEFAULT_BRIEF_FILE ? '' : ` --file ${path}`;
  return {
    line: region.start + 1,
    message: 'The brief is stale: it differs from what the policy and the conventions say now',
    fix: `Run \`governance conventions brief --write${file}\`.`,
    // An upgrade of the suite must fail no repository.
    atMost: saysTheSame(chosenIn(stored, named), chosenIn(markdown, named)) ? 'info' : undefined,
  };
}

export async function refreshBriefs(rules: readonly Rule[], context: RepairContext<unknown>): Promise<TextEdit[]> {
  const { findings, snapshot, own, skip } = context;
  const { project, policy } = own();
  const markdown = briefAsMarkdown(await briefOf(project, policy, rules));
  const edits: TextEdit[] = [];
  for (const path of unique(findings.map((finding) => finding.path).filter(isDefined))) {
    const region = regionIn((await snapshot.text(path)) ?? '', path);
    if (region instanceof GovernanceError) skip(`${path}: ${region.message}`);
    else edits.push({ path, summary: 'Refresh the brief', apply: (text) => refreshed(text, path, markdown) });
  }
  return edits;
}

/** What was observed stays, as reading all the code again may take many requests. */
function refreshed(text: string, path: string, markdown: string): string {
  const { observed } = partsOf(readRegion(text, path, BRIEF_REGION) ?? '');
  return withBrief(text, path, blocks(markdown, observed));
}

/** Brings each sound region up to an edited policy. `dropObserved` is for when what was observed has become rules. */
export async function planBriefs(
  project: Project,
  policy: Policy,
  rules: readonly Rule[],
  { dropObserved }: { dropObserved: boolean },
): Promise<FileChange[]> {
  const { snapshot } = project;
  const paths = await pathsWithBrief(project);
  if (paths.length === 0) return [];
  const markdown = briefAsMarkdown(await briefOf(project, policy, rules));
  const edits = paths.map((path) =>
    planTextEdit(snapshot, path, (text) => {
      const region = regionIn(text, path);
      if (!region || region instanceof GovernanceError) return text;
      return (dropObserved ? withBrief : refreshed)(text, path, markdown);
    }),
  );
  return (await Promise.all(edits)).flat();
}
