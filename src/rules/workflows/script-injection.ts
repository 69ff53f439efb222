import { defineRule, levels } from '../../engine/rule.js';
import { embeddedExpressions } from '../../formats/embedded-expressions.js';
import { actionManifestsOf, workflowsOf } from '../../project/workflows.js';
import { filesOf, scriptsIn } from './places.js';

// The parser is loaded only for a script that reads `env`, the event or the branch, or a value that they may be passed in.
const MAY_BE_UNTRUSTED = /\benv\b|\bgithub\b(?!\.(?!event\b|head_ref)\w)/i;
const MAY_CARRY = /\b(inputs|matrix|needs|steps)\b/i;
const PASSES_ON = /^(?![ \t-]*(if|group|ref):).*(head_ref|github\.event\b(?!\.inputs)|github *[[)])/im;

export const scriptInjection = defineRule({
  id: 'workflows/script-injection',
  summary: 'No script has event text pasted into it',
  explanation:
    "GitHub replaces `${{ … }}` before the shell reads a script, so a title, comment, commit message or branch name becomes code. This rule reads `run:` and the scripts of actions such as actions/github-script and azure/cli. It follows a value back through `env`, the matrix, outputs, and the inputs of the repository's own actions and workflows. An object that holds such text counts too, as in `toJSON(github.event.commits)`, except as a value in JavaScript or in a quoted here-document. Numbers, commit ids, logins and text that is only compared are safe. Branch names and commit text are warnings at most, unless an outsider can start the workflow and it has secrets. Deeper workflow security is the job of [zizmor](https://docs.zizmor.sh).",
  fix: 'Put the expression under `env:`, and read the variable: `"$TITLE"` in a shell, `process.env.TITLE` in github-script.',
  levels: levels('warning', 'error', 'error'),
  needs: 'top-level',
  async check({ project, report, unknown, notApplicable }) {
    const [workflows, manifests] = await Promise.all([workflowsOf(project), actionManifestsOf(project)]);
    if (workflows.length + manifests.length === 0) notApplicable();
    const files = filesOf(workflows, manifests);
    const isPassedOn = files.some(({ root }) => PASSES_ON.test(root.source.text));
    const suspects = scriptsIn(files).filter(({ script }) =>
      embeddedExpressions(script.text ?? '').some(
        ({ source }) => MAY_BE_UNTRUSTED.test(source) || (isPassedOn && MAY_CARRY.test(source)),
      ),
    );
    if (suspects.length === 0) return;
    const { injectionsIn } = await import('./injections.js');
    for (const suspect of suspects) injectionsIn(suspect, unknown).forEach(report);
  },
});
