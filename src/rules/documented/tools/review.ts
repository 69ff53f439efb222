import { attempt } from '../../../base/attempt.js';
import { unique } from '../../../base/collections.js';
import { describeError, GovernanceError } from '../../../base/errors.js';
import type { RepairContext, TextEdit } from '../../../engine/rule.js';
import { stackOfFile, STACKS } from '../../../stacks/stacks.js';
import { STACK_IDS, type StackId } from '../../../stacks/vocabulary.js';
import { levelOf } from '../blocks.js';
import type { DocumentCheckContext } from '../checks/context.js';
import { REGISTRY_PATH } from '../format.js';
import { type ConventionLibrary, libraryOf } from '../library.js';
import { namesOnlyDomains } from '../precedence.js';
import { type Demand, type Demands, demandsFor, describeDemand, listDemands, statedDemands } from './demands.js';
import { editorConfigSettings, reviewEditorConfig } from './editorconfig.js';
import { reviewEslint } from './eslint.js';
import { reviewPrettier } from './prettier.js';
import { reviewRuff } from './ruff.js';
import { type FileReview, textAt, type ToolContext } from './tool.js';

interface Review {
  files: FileReview[];
  conflicts: [Demand, Demand][];
}

async function reviewTools(context: ToolContext, library: ConventionLibrary): Promise<Review> {
  const { project, leftOut, unknown } = context;
  const stated = await statedDemands(library);
  const binding = stated.filter((demand) => {
    const reason =
      demand.rule.keyword === 'MAY'
        ? 'MAY demands nothing'
        : namesOnlyDomains(demand.convention.scope) && 'its `scope` names no language';
    if (reason) leftOut(`no tool is set to ${describeDemand(demand)}, as ${reason}`);
    return !reason;
  });
  const present = new Set(project.ownFiles.map(({ path }) => stackOfFile(path)));
  const settled = STACK_IDS.filter((stack) => present.has(stack)).map((stack) => ({
    stack,
    ...demandsFor(binding, stack),
  }));
  const byStack = new Map(settled.map(({ stack, demands }) => [stack, demands]));
  for (const [stack, demands] of byStack)
    if (stack !== 'node' && stack !== 'python') sayWhatIsLeft(stack, demands, context);
  const conflicts = settled.flatMap((each) => each.conflicts);
  const [node, python] = [byStack.get('node'), byStack.get('python')];
  // While the documents contradict each other, the tools keep what they have.
  const reviews =
    conflicts.length > 0
      ? []
      : [
          node && reviewEslint(context, node),
          node && reviewPrettier(context, node),
          python && reviewRuff(context, python),
          reviewEditorConfig(context, byStack),
        ];
  const unread = (error: unknown): FileReview[] => {
    if (!(error instanceof GovernanceError) || !error.place) throw error;
    if (stated.length > 0) unknown(describeError(error), error.place.path);
    return [];
  };
  const files = (await Promise.all(reviews.map(async (review) => (await review?.catch(unread)) ?? []))).flat();
  return {
    conflicts,
    files: files.filter(({ disagreements }) => disagreements.length > 0),
  };
}

function sayWhatIsLeft(stack: StackId, demands: Demands, { leftOut }: ToolContext): void {
  const derived = editorConfigSettings(demands, stack).map(({ demand }) => demand);
  for (const demand of listDemands(demands))
    if (!derived.includes(demand)) leftOut(`no tool for ${STACKS[stack].title} is set to ${describeDemand(demand)}`);
}

/** Whether `fix` can write the file. */
async function canEdit({ project }: Pick<ToolContext, 'project'>, { path, edit }: FileReview): Promise<boolean> {
  const text = await textAt(project, path);
  return typeof attempt(() => edit(text), GovernanceError) === 'string';
}

export async function reportToolSettings(context: DocumentCheckContext): Promise<void> {
  const { library, snapshot, report } = context;
  const { files, conflicts } = await reviewTools(context, library);
  const placeOf = ({ convention, rule }: Demand): { path: string; line?: number } =>
    convention.isLocal ? { path: convention.path, line: rule.line } : { path: REGISTRY_PATH };
  const byMessage = new Map(conflicts.map((pair) => [pair.map(describeDemand).join(' conflicts with '), pair[1]]));
  for (const [subject, demand] of byMessage) {
    const fix = 'Change one of them, or narrow the `scope` of the one that should win.';
    report({ ...placeOf(demand), subject, message: `${subject}, so no tool can be set`, fix });
  }
  for (const file of files) {
    const { tool, path } = file;
    const otherwise = (await canEdit(context, file)) ? undefined : file.byHand;
    for (const { seen, demand, line, byHand = otherwise } of file.disagreements) {
      report({
        ...(demand && !snapshot.has(path) ? placeOf(demand) : { path, line }),
        subject: `${tool} ${seen}`,
        message: `${tool} ${seen}${demand ? `, against ${describeDemand(demand)}` : ''}`,
        fix: byHand,
        cause: byHand ? undefined : `${tool} ${path}`,
        atMost: demand && levelOf(demand.rule),
      });
    }
  }
}

export async function repairToolSettings({
  project,
  snapshot,
  findings,
  skip,
}: RepairContext<unknown>): Promise<TextEdit[]> {
  const library = await libraryOf(snapshot, project.facts);
  // `check` has said these already.
  const said = (): void => undefined;
  const { files = [], conflicts = [] } = library
    ? await reviewTools({ project, leftOut: said, unknown: said }, library)
    : {};
  for (const reason of unique(conflicts.map((pair) => pair.map(describeDemand).join(' conflicts with '))))
    skip(`${reason}. Change one of them first.`);
  const edits: TextEdit[] = [];
  for (const file of files) {
    const { tool, path, disagreements, edit, next } = file;
    // A waiver on the file keeps it as it is.
    if (snapshot.has(path) && !findings.some((finding) => finding.path === path)) continue;
    for (const { seen, byHand } of disagreements) if (byHand) skip(`${path}: ${tool} ${seen}. ${byHand}`);
    if (disagreements.every(({ byHand }) => byHand)) continue;
    if (await canEdit({ project }, file)) {
      edits.push({
        path,
        summary: `Derive ${tool}'s settings from the conventions`,
        apply: (text) => edit(text) ?? text,
      });
      if (next) skip(next);
    } else skip(`${path} cannot be edited safely. ${file.byHand}`);
  }
  return edits;
}
