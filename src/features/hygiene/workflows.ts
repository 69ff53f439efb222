import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { actionManifestsOf, WORKFLOW_FOLDER } from '../../project/workflows.js';
import type { Linter, Problem } from './linter.js';

/** With GitHub's own parser, which, unlike actionlint, knows `$/`. */
export const lintWorkflows: Linter = async ({ project }) => {
  const { snapshot } = project;
  const workflows = snapshot.filesIn(WORKFLOW_FOLDER).filter(({ path }) => /\.ya?ml$/.test(path));
  const paths = [...workflows, ...(await actionManifestsOf(project))].map(({ path }) => path);
  const problems = paths.map(async (path, index) =>
    problemsIn(path, (await snapshot.text(path)) ?? '', index < workflows.length),
  );
  return { files: paths.length, problems: (await Promise.all(problems)).flat() };
};

async function problemsIn(path: string, content: string, isWorkflow: boolean): Promise<Problem[]> {
  const { context, value } = (isWorkflow ? parseWorkflow : parseAction)(
    { name: path, content },
    new NoOperationTraceWriter(),
  );
  if (isWorkflow && value) await convertWorkflowTemplate(context, value);
  return context.errors.getErrors().map(({ rawMessage, range }) => ({
    rule: 'workflows/syntax',
    // The runner lets unknown keys of an action pass.
    severity: isWorkflow ? 'error' : 'warning',
    path,
    line: range?.start.line,
    column: range?.start.column,
    message: rawMessage,
    fix: isWorkflow ? 'Correct it: GitHub does not start an invalid workflow.' : 'Correct it, or remove the key.',
  }));
}
