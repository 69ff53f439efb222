import { defineRule, levels } from '../../engine/rule.js';
import type { DataNode } from '../../formats/data-node.js';
import { embeddedExpressions } from '../../formats/embedded-expressions.js';
import { actionManifestsOf, workflowsOf } from '../../project/workflows.js';
import type { Script } from './injections.js';

/** Strangers can cause these, and their runs hold secrets and a token that may write. */
const PRIVILEGED_EVENT = /^(pull_request_target|workflow_run|issues|issue_comment|discussion(_comment)?)$/;
/** The parser is loaded only for a script with an expression that reads `env`, the event or the branch. */
const MAY_BE_UNTRUSTED = /\benv\b|\bgithub\b(?!\.(?!event\b|head_ref)\w)/i;

export const scriptInjection = defineRule({
  id: 'workflows/script-injection',
  summary: 'No script has event text pasted into it',
  explanation:
    'GitHub replaces `${{ … }}` before the shell reads a script, so a title, comment, commit message or branch name becomes code. This rule reads `run:` and the `script` of actions/github-script, and follows `${{ env.NAME }}` to where it was set. An object that holds such text counts too, as in `toJSON(github.event.commits)`, except as a value in JavaScript. Numbers, commit ids, logins and text that is only compared are safe. Branch names and commit text are warnings at most, unless the workflow runs with secrets for strangers. Deeper workflow security is the job of [zizmor](https://docs.zizmor.sh).',
  fix: 'Put the expression under `env:`, and read the variable: `"$TITLE"` in a shell, `process.env.TITLE` in github-script.',
  levels: levels('warning', 'error', 'error'),
  needs: 'top-level',
  async check({ project, report, unknown, notApplicable }) {
    const [workflows, manifests] = await Promise.all([workflowsOf(project), actionManifestsOf(project)]);
    if (workflows.length + manifests.length === 0) notApplicable();
    const suspects = new Map<DataNode, Script>();
    const inspect = (path: string, scopes: [DataNode, ...DataNode[]], privileged: boolean): void => {
      const script = scriptOf(scopes[0]);
      if (!script || suspects.has(script)) return;
      if (embeddedExpressions(script.text ?? '').some(({ source }) => MAY_BE_UNTRUSTED.test(source)))
        suspects.set(script, { path, script, scopes, privileged });
    };
    for (const { path, root, triggers, jobs } of workflows) {
      const privileged = [...triggers.keys()].some((event) => PRIVILEGED_EVENT.test(event));
      for (const { node, steps } of jobs) for (const step of steps) inspect(path, [step, node, root], privileged);
    }
    for (const { path, steps } of manifests) for (const step of steps) inspect(path, [step], false);
    if (suspects.size === 0) return;
    const { injectionsIn } = await import('./injections.js');
    for (const suspect of suspects.values()) injectionsIn(suspect, unknown).forEach(report);
  },
});

const scriptOf = (step: DataNode): DataNode | undefined =>
  /^actions\/github-script@/i.test(step.get('uses')?.text ?? '') ? step.get('with', 'script') : step.get('run');
