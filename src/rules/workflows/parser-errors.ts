import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import type { Problem, RuleContext } from '../../engine/rule.js';
import { actionManifestsOf, workflowFilesIn } from '../../project/workflows.js';

/** With GitHub's own parser, which, unlike actionlint, knows `$/`. */
export async function checkSyntax({ project, snapshot, report, examined }: RuleContext<unknown>): Promise<void> {
  const workflows = workflowFilesIn(snapshot);
  const paths = [...workflows, ...(await actionManifestsOf(project))].map(({ path }) => path);
  const problems = paths.map(async (path, index) =>
    problemsIn(path, (await snapshot.text(path)) ?? '', index < workflows.length),
  );
  examined(paths.length);
  (await Promise.all(problems)).flat().forEach(report);
}

async function problemsIn(path: string, content: string, isWorkflow: boolean): Promise<Problem[]> {
  const { context, value } = (isWorkflow ? parseWorkflow : parseAction)(
    { name: path, content },
    new NoOperationTraceWriter(),
  );
  if (isWorkflow && value) await convertWorkflowTemplate(context, value);
  return context.errors.getErrors().map(({ rawMessage, range }) => ({
    path,
    line: range?.start.line,
    column: range?.start.column,
    message: rawMessage,
    subject: rawMessage,
    ...(!isWorkflow && { atMost: 'warning', fix: 'Correct it, or remove the key.' }),
  }));
}
