import { truncate } from '../../base/words.js';
import { defineRule, levels, type Problem } from '../../engine/rule.js';
import type { DataNode } from '../../formats/data-node.js';
import { actionManifestsOf, workflowsOf } from '../../project/workflows.js';
import { contextsYieldedBy, type Taint, taintOf } from './untrusted-text.js';

/** Strangers can cause these, and their runs hold secrets and a token that may write. */
const PRIVILEGED_EVENT = /^(pull_request_target|workflow_run|issues|issue_comment|discussion(_comment)?)$/;
const EXPRESSION = /\$\{\{((?:(?!\$\{\{)[^])*?)\}\}/g;

export const scriptInjection = defineRule({
  id: 'workflows/script-injection',
  summary: 'No script has event text pasted into it',
  explanation:
    'GitHub replaces `${{ … }}` before the shell reads a script, so a title, comment, commit message or branch name becomes code. This rule reads `run:` and the `script` of actions/github-script, and follows `${{ env.NAME }}` to where it was set. Numbers, commit ids, logins and text that is only compared are safe. Branch names and commit text are warnings at most, unless the workflow runs with secrets for strangers. Deeper workflow security is the job of [zizmor](https://docs.zizmor.sh).',
  fix: 'Put the expression under `env:`, and read the variable: `"$TITLE"` in a shell, `process.env.TITLE` in github-script.',
  levels: levels('warning', 'error', 'error'),
  needs: 'top-level',
  async check({ project, report, notApplicable }) {
    const [workflows, manifests] = await Promise.all([workflowsOf(project), actionManifestsOf(project)]);
    if (workflows.length + manifests.length === 0) notApplicable();
    const seen = new Set<DataNode>();
    const inspect = (path: string, scopes: [DataNode, ...DataNode[]], privileged: boolean): void => {
      const script = scriptOf(scopes[0]);
      if (!script || seen.has(script)) return;
      seen.add(script);
      for (const problem of injectionsIn(script, scopes, privileged)) report({ path, ...problem });
    };
    for (const { path, root, triggers, jobs } of workflows) {
      const privileged = [...triggers.keys()].some((event) => PRIVILEGED_EVENT.test(event));
      for (const { node, steps } of jobs) for (const step of steps) inspect(path, [step, node, root], privileged);
    }
    for (const { path, steps } of manifests) for (const step of steps) inspect(path, [step], false);
  },
});

const scriptOf = (step: DataNode): DataNode | undefined =>
  /^actions\/github-script@/i.test(step.get('uses')?.text ?? '') ? step.get('with', 'script') : step.get('run');

/** `scopes` are the holders of `env`, nearest first. */
function injectionsIn(script: DataNode, scopes: readonly DataNode[], privileged: boolean): Problem[] {
  const isJavaScript = scopes[0]?.get('run') !== script;
  const { source, start, end } = script;
  const isSingleQuoted = source.text[start - 1] === "'";
  return [...source.text.slice(start, end).matchAll(EXPRESSION)].flatMap(({ 0: whole, 1: written = '', index }) => {
    const expression = (isSingleQuoted ? written.replaceAll("''", "'") : written).trim().replace(/\s+/g, ' ');
    // JSON is a JavaScript literal, whatever it holds.
    if (isJavaScript && /^tojson\([^()]*\)$/i.test(expression)) return [];
    const taints = taintsOf(expression, scopes);
    if (taints.length === 0) return [];
    return {
      ...source.positionAt(start + index),
      length: whole.length,
      subject: expression,
      atMost: privileged || taints.includes('prose') ? undefined : 'warning',
      message: `\`${truncate(expression, 80)}\` pastes text that others write into a script, where it can run as code`,
    };
  });
}

function taintsOf(expression: string, scopes: readonly DataNode[]): Taint[] {
  return contextsYieldedBy(expression).flatMap((context) => {
    if (!context.startsWith('env.')) return taintOf(context) ?? [];
    for (const [depth, scope] of scopes.entries()) {
      const variable = scope.get('env')?.entries.find(({ name }) => `env.${name.toLowerCase()}` === context);
      if (!variable) continue;
      const expressions = [...(variable.value.text ?? '').matchAll(EXPRESSION)];
      return expressions.flatMap(([, inner = '']) => taintsOf(inner, scopes.slice(depth + 1)));
    }
    return [];
  });
}
